package adopting.expression.python;

import adopting.expression.Expression;
import adopting.expression.ExpressionException;
import adopting.expression.Op;
import adopting.expression.StringCodes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Reads a Python expression, or a function's body, as one expression. Nothing is run. Where a
 * construct has no formula, as {@code sorted([x, y])} has not, the body is unrolled once for each
 * value of the variables that it needs.
 */
public final class PythonParser {
  private static final long MAX_CASES = 1 << 16;
  private static final long MAX_STEPS_OF_ALL_CASES = 20_000_000;

  /** New strings can only arise from how earlier ones compare, so they soon stop. */
  private static final int MAX_PASSES = 4;

  private final PythonStatements.Body body;
  private final PythonScope scope;
  private final boolean loops;

  private final Map<Integer, Integer> positions = new HashMap<>();
  private StringCodes.Constants strings;
  private long steps;

  private PythonParser(PythonTokens tokens, StringCodes.Constants strings, PythonScope scope) {
    this.body = PythonStatements.parse(tokens);
    this.scope = scope;
    this.strings = strings;
    this.loops = tokens.has("for");
  }

  /**
   * Parses and unrolls {@code text}.
   *
   * @throws ExpressionException with the offset of the fault
   */
  public static Expression parse(String text, StringCodes codes, PythonScope scope) {
    PythonTokens tokens = new PythonTokens(text);
    PythonParser parser = new PythonParser(tokens, codes.constants(tokens.strings()), scope);
    for (int pass = 0; pass < MAX_PASSES; pass++) {
      Expression whole = parser.unroll(1);
      if (parser.strings.areOrdered()) {
        return whole;
      }
      parser.strings = codes.constants(parser.strings.all());
    }
    throw new ExpressionException(
        "strings that are built from how other built strings compare are not supported");
  }

  /** Whether a variable with this name can be written in an expression. */
  public static boolean isName(String name) {
    return !PythonExpressions.KEYWORDS.contains(name)
        && !Set.of("True", "False", "None").contains(name)
        && (name.startsWith("_") || Character.isUnicodeIdentifierStart(name.codePointAt(0)))
        && name.codePoints()
            .allMatch(
                c -> Character.isUnicodeIdentifierPart(c) && !Character.isIdentifierIgnorable(c));
  }

  /** Unrolls the body in one of so many cases, which {@code positions} describes. */
  private Expression unroll(long cases) {
    Unrolling run = new Unrolling(scope, strings, positions);
    int variable;
    String refusal;
    try {
      Expression whole = BodyUnroller.unroll(body, run);
      if (whole.op() == Op.FAIL && positions.isEmpty() && strings.areOrdered()) {
        throw new ExpressionException(whole.text());
      }
      count(run);
      return whole;
    } catch (ValueNeeded e) {
      variable = e.variable();
      refusal =
          e.getMessage()
              + " is supported only where the variables that it reads have at most 65,536 tuples";
    } catch (ExpressionException e) {
      variable = run.firstVariable();
      refusal = String.valueOf(e.getMessage());
      // A loop can double a formula in each round, and still be short for fixed values.
      if (!e.isTooComplex() || !loops || variable < 0) {
        throw new ExpressionException(refusal, run.offset());
      }
    }
    count(run);
    long more = cases * scope.values(variable).size();
    if (more > MAX_CASES || positions.size() >= Expression.MAX_DEPTH / 2) {
      throw new ExpressionException(refusal, run.offset());
    }
    return byValue(variable, more, run);
  }

  private Expression byValue(int variable, long cases, Unrolling run) {
    List<Expression> branches = new ArrayList<>();
    int size = scope.values(variable).size();
    long operations = 0;
    for (int position = 0; position < size; position++) {
      positions.put(variable, position);
      if (position < size - 1) {
        branches.add(run.takes(variable, position));
      }
      branches.add(unroll(cases));
      operations += branches.get(branches.size() - 1).size();
      Expression.checkLimits(operations, 0);
    }
    positions.remove(variable);
    return Expression.of(Op.CASE, branches);
  }

  private void count(Unrolling run) {
    steps += run.steps();
    if (steps > MAX_STEPS_OF_ALL_CASES) {
      throw new ExpressionException(
          "past the limit of 20,000,000 steps to unroll an expression for each tuple",
          run.offset());
    }
    scope.spend(run.steps());
  }
}
