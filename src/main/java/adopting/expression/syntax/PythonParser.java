package adopting.expression.syntax;

import adopting.expression.Expression;
import adopting.expression.ExpressionException;
import adopting.expression.Op;
import adopting.expression.StringCodes;
import adopting.expression.syntax.Operand.Scalar;
import adopting.expression.syntax.PythonTokens.Kind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reads a Python expression, or a body of assignments, ifs and returns, as one expression. Nothing
 * is run: a local is replaced by what was assigned to it, and each return becomes a case.
 */
public final class PythonParser {
  private static final int MAX_LOCALS = 250;
  private static final Set<String> ASSIGNMENTS =
      Set.of("=", "+=", "-=", "*=", "/=", "//=", "%=", "**=");

  private final PythonTokens tokens;
  private final PythonExpressions expressions;
  private final Function<String, Expression> variables;
  private final List<Expression> returns = new ArrayList<>();
  private Map<String, Operand> locals = new HashMap<>();

  /** A branch of an if statement that does not return. The last one needs no condition. */
  private record Branch(Optional<Expression> condition, Map<String, Operand> locals) {}

  private PythonParser(
      PythonTokens tokens, StringCodes strings, Function<String, Expression> variables) {
    this.tokens = tokens;
    this.variables = variables;
    this.expressions =
        new PythonExpressions(tokens, strings.literals(tokens.strings()), this::lookUp);
  }

  /** Parses {@code text}; {@code variables} gives the meaning of any other name, or throws. */
  public static Expression parse(
      String text, StringCodes strings, Function<String, Expression> variables) {
    PythonTokens tokens = new PythonTokens(text);
    try {
      Expression whole = new PythonParser(tokens, strings, variables).whole();
      if (tokens.peek().kind() != Kind.END) {
        throw tokens.unexpected("the end");
      }
      return whole;
    } catch (ExpressionException e) {
      throw new ExpressionException(String.valueOf(e.getMessage()), tokens.peek().offset());
    }
  }

  /** Whether a variable with this name can be written in an expression. */
  public static boolean isName(String name) {
    return !PythonExpressions.KEYWORDS.contains(name)
        && !name.equals("True")
        && !name.equals("False")
        && (name.startsWith("_") || Character.isUnicodeIdentifierStart(name.codePointAt(0)))
        && name.codePoints()
            .allMatch(
                c -> Character.isUnicodeIdentifierPart(c) && !Character.isIdentifierIgnorable(c));
  }

  private Expression whole() {
    if (!tokens.isBody()) {
      return expressions.conditional().scalar();
    }
    if (block(Optional.empty())) {
      // Every path returns, so the last return is the default and needs no condition.
      returns.remove(returns.size() - 2);
    } else {
      returns.add(Expression.failure("the body ends without `return`"));
    }
    return Expression.of(Op.CASE, returns);
  }

  private Operand lookUp(String name) {
    Operand local = locals.get(name);
    if (local != null) {
      return local;
    }
    return new Scalar(
        switch (name) {
          case "True" -> Expression.number(1);
          case "False" -> Expression.number(0);
          default -> variables.apply(name);
        });
  }

  /** Reads the statements of one indentation, and says whether every path through them returns. */
  private boolean block(Optional<Expression> path) {
    int indent = tokens.peek().indent();
    boolean returned = false;
    while (tokens.peek().kind() != Kind.END && tokens.peek().indent() >= indent) {
      if (tokens.peek().indent() > indent) {
        throw new ExpressionException(
            "`" + tokens.peek().text() + "` is indented unlike any line before it");
      }
      returned |= tokens.accept("if") ? ifStatement(path, indent) : line(path);
    }
    return returned;
  }

  private boolean line(Optional<Expression> path) {
    boolean returned = false;
    do {
      returned |= statement(path);
    } while (tokens.accept(";") && !tokens.is("\n") && tokens.peek().kind() != Kind.END);
    if (tokens.peek().kind() != Kind.END && !tokens.accept("\n")) {
      throw tokens.unexpected("the end of the line");
    }
    return returned;
  }

  private boolean statement(Optional<Expression> path) {
    if (tokens.accept("return")) {
      returns.add(path.orElse(Expression.number(1)));
      returns.add(expressions.conditional().scalar());
      return true;
    }
    if (!tokens.accept("pass")) {
      assignment();
    }
    return false;
  }

  private void assignment() {
    boolean named = tokens.peek().kind() == Kind.NAME && isName(tokens.peek().text());
    if (!named
        || tokens.peek(1).kind() != Kind.SIGN
        || !ASSIGNMENTS.contains(tokens.peek(1).text())) {
      throw tokens.unexpected("an assignment, `if` or `return`");
    }
    String name = tokens.next().text();
    String sign = tokens.next().text().replace("=", "");
    Operand value = expressions.conditional();
    locals.put(
        name,
        sign.isEmpty()
            ? value
            : new Scalar(
                PythonExpressions.arithmetic(sign, lookUp(name).scalar(), value.scalar())));
    if (locals.size() > MAX_LOCALS) {
      throw new ExpressionException("past the limit of " + MAX_LOCALS + " local names in a body");
    }
  }

  private boolean ifStatement(Optional<Expression> path, int indent) {
    Map<String, Operand> before = locals;
    List<Branch> branches = new ArrayList<>();
    // The condition of a branch that returned need not be negated, since its case comes first.
    Optional<Expression> rest = path;
    do {
      Expression condition = expressions.conditional().scalar();
      locals = new HashMap<>(before);
      if (!suite(both(rest, condition), indent)) {
        branches.add(new Branch(Optional.of(condition), locals));
        rest = both(rest, Expression.of(Op.NOT, condition));
      }
      locals = before;
    } while (tokens.peek().indent() == indent && tokens.accept("elif"));
    locals = new HashMap<>(before);
    if (!(tokens.peek().indent() == indent && tokens.accept("else") && suite(rest, indent))) {
      branches.add(new Branch(Optional.empty(), locals));
    }
    locals = branches.isEmpty() ? before : merge(branches);
    return branches.isEmpty();
  }

  private static Optional<Expression> both(Optional<Expression> path, Expression condition) {
    return Optional.of(path.isEmpty() ? condition : Expression.of(Op.AND, path.get(), condition));
  }

  private boolean suite(Optional<Expression> path, int indent) {
    tokens.expect(":");
    if (!tokens.accept("\n")) {
      return line(path);
    }
    if (tokens.peek().indent() <= indent) {
      throw tokens.unexpected("an indented block");
    }
    return expressions.nested(() -> block(path));
  }

  private static Map<String, Operand> merge(List<Branch> branches) {
    Set<String> names = new TreeSet<>();
    branches.forEach(branch -> names.addAll(branch.locals().keySet()));
    Map<String, Operand> merged = new HashMap<>();
    for (String name : names) {
      Operand first = branches.get(0).locals().get(name);
      boolean unchanged =
          first != null
              && branches.stream().allMatch(branch -> isSame(branch.locals().get(name), first));
      merged.put(name, first != null && unchanged ? first : new Scalar(chosen(name, branches)));
    }
    return merged;
  }

  // Lists can share their items, so comparing them by content could take exponential time.
  @SuppressWarnings("ReferenceEquality")
  private static boolean isSame(@Nullable Operand a, Operand b) {
    return a == b;
  }

  private static Expression chosen(String name, List<Branch> branches) {
    List<Expression> cases = new ArrayList<>();
    for (int i = 0; i < branches.size(); i++) {
      Operand value = branches.get(i).locals().get(name);
      if (i < branches.size() - 1) {
        cases.add(branches.get(i).condition().orElseThrow());
      }
      cases.add(
          value == null
              ? Expression.failure("`" + name + "` is read before it is assigned")
              : value.scalar());
    }
    return Expression.of(Op.CASE, cases);
  }
}
