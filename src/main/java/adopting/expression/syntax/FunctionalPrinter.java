package adopting.expression.syntax;

import adopting.expression.ExpressionException;
import adopting.expression.Op;
import adopting.expression.Program;
import adopting.expression.Step;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Writes a program in XCSP's functional notation, over parameters X0, X1, ... That notation has
 * integers and booleans only, and keeps the two apart.
 */
public final class FunctionalPrinter {
  private final List<Step> steps;

  private FunctionalPrinter(List<Step> steps) {
    this.steps = steps;
  }

  /** Whether the program costs nothing where a condition holds, and forbids elsewhere. */
  public static boolean isPredicate(Program program) {
    List<Step> steps = program.steps();
    Step root = steps.get(program.root());
    return root.op() == Op.CASE
        && root.operands().length == 3
        && steps.get(root.operands()[1]).op() == Op.CONSTANT
        && steps.get(root.operands()[1]).constant() == 0
        && Double.isInfinite(steps.get(root.operands()[2]).constant());
  }

  /** A predicate's condition or a function's value; none if the notation cannot say it. */
  public static Optional<String> print(Program program) {
    FunctionalPrinter printer = new FunctionalPrinter(program.steps());
    try {
      return Optional.of(
          isPredicate(program)
              ? printer.condition(program.steps().get(program.root()).operands()[0])
              : printer.integer(program.root()));
    } catch (ExpressionException e) {
      return Optional.empty();
    }
  }

  private String condition(int at) {
    int[] operands = steps.get(at).operands();
    return switch (steps.get(at).op()) {
      case EQUAL -> chain("eq", integers(operands));
      case LESS -> chain("lt", integers(operands));
      case AT_MOST -> chain("le", integers(operands));
      case NOT -> "not(" + condition(operands[0]) + ")";
      case AND -> chain("and", Arrays.stream(operands).mapToObj(this::condition).toList());
      case OR -> chain("or", Arrays.stream(operands).mapToObj(this::condition).toList());
      default -> "ne(" + integer(at) + ",0)";
    };
  }

  private boolean isBoolean(int at) {
    return switch (steps.get(at).op()) {
      case EQUAL, LESS, AT_MOST, NOT -> true;
      case AND, OR -> Arrays.stream(steps.get(at).operands()).allMatch(this::isBoolean);
      default -> false;
    };
  }

  private String integer(int at) {
    Step step = steps.get(at);
    int[] operands = step.operands();
    if (isBoolean(at)) {
      return "if(" + condition(at) + ",1,0)";
    }
    return switch (step.op()) {
      case CONSTANT -> whole(step);
      case VARIABLE -> "X" + step.bits();
      case NEGATE -> "neg(" + integer(operands[0]) + ")";
      case ABS -> "abs(" + integer(operands[0]) + ")";
      case ADD -> chain("add", integers(operands));
      case MULTIPLY -> chain("mul", integers(operands));
      case QUOTIENT -> chain("div", integers(operands));
      case REMAINDER -> chain("mod", integers(operands));
      case MIN -> chain("min", integers(operands));
      case MAX -> chain("max", integers(operands));
      case POWER -> power(step, steps.get(operands[1]));
      case MODULO -> modulo(integers(operands), steps.get(operands[1]));
      case FLOOR_DIVIDE -> floorDivision(integers(operands), steps.get(operands[1]));
      case TRUNCATE -> truncated(operands[0]);
      case CASE -> cases(operands);
      default -> throw beyond();
    };
  }

  private List<String> integers(int[] operands) {
    return Arrays.stream(operands).mapToObj(this::integer).toList();
  }

  private static String whole(Step constant) {
    if (constant.isString() || constant.places() > 0 || Double.isInfinite(constant.constant())) {
      throw beyond();
    }
    return Long.toString((long) constant.constant());
  }

  private String truncated(int at) {
    Step step = steps.get(at);
    return step.op() == Op.POWER ? chain("pow", integers(step.operands())) : integer(at);
  }

  private String power(Step power, Step exponent) {
    if (exponent.op() != Op.CONSTANT || exponent.constant() < 0) {
      throw beyond();
    }
    return chain("pow", integers(power.operands()));
  }

  /** Python's remainder takes the sign of the divisor, and XCSP's that of the dividend. */
  private static String modulo(List<String> sides, Step divisor) {
    if (divisor.op() != Op.CONSTANT || divisor.constant() == 0) {
      throw beyond();
    }
    return "mod(add(" + chain("mod", sides) + "," + sides.get(1) + ")," + sides.get(1) + ")";
  }

  private static String floorDivision(List<String> sides, Step divisor) {
    return "div(sub(" + sides.get(0) + "," + modulo(sides, divisor) + ")," + sides.get(1) + ")";
  }

  private String cases(int[] operands) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i + 1 < operands.length; i += 2) {
      text.append("if(")
          .append(condition(operands[i]))
          .append(',')
          .append(integer(operands[i + 1]))
          .append(',');
    }
    return text + integer(operands[operands.length - 1]) + ")".repeat(operands.length / 2);
  }

  /** A binary operator over any number of parts, balanced so that it nests little. */
  private static String chain(String operator, List<String> parts) {
    int half = parts.size() / 2;
    return half == 0
        ? parts.get(0)
        : operator
            + "("
            + chain(operator, parts.subList(0, half))
            + ","
            + chain(operator, parts.subList(half, parts.size()))
            + ")";
  }

  private static ExpressionException beyond() {
    return new ExpressionException("the functional notation cannot say this");
  }
}
