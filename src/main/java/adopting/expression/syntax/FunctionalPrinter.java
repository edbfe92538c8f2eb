package adopting.expression.syntax;

import adopting.expression.ExpressionException;
import adopting.expression.Instruction;
import adopting.expression.Op;
import adopting.expression.Program;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Writes a program in XCSP's functional notation, over parameters X0, X1, ... That notation has
 * integers and booleans only, and keeps the two apart.
 *
 * <p>FRODO 2.18.1 has special cases for {@code eq} and {@code le} with a sum or a product on the
 * left, which fail inside other operators, and its {@code min} may take the wrong side. So none of
 * the three is written. It also loses a cost that comes from an {@code if}, so a cost is stated by
 * arithmetic alone where it can be.
 *
 * @param usesIf whether {@code if} may be written
 */
public record FunctionalPrinter(List<Instruction> instructions, boolean usesIf) {
  private static final int MAX_LENGTH = 100_000;
  private static final int MAX_WEIGHTED_OPERANDS = 201;

  /** Whether the program costs nothing where a condition holds, and forbids elsewhere. */
  public static boolean isPredicate(Program program) {
    List<Instruction> instructions = program.instructions();
    Instruction root = instructions.get(program.root());
    return root.op() == Op.CASE
        && root.operands().length == 3
        && instructions.get(root.operands()[1]).op() == Op.CONSTANT
        && instructions.get(root.operands()[1]).constant() == 0
        && Double.isInfinite(instructions.get(root.operands()[2]).constant());
  }

  /** A predicate's condition or a function's value; empty if the notation cannot express it. */
  public static Optional<String> print(Program program) {
    List<Instruction> instructions = program.instructions();
    // Arithmetic evaluates every branch, and so cannot guard a division.
    boolean guards =
        instructions.stream()
            .anyMatch(
                step ->
                    (step.op() == Op.QUOTIENT || step.op() == Op.REMAINDER || step.op() == Op.POWER)
                        && instructions.get(step.operands()[1]).op() != Op.CONSTANT);
    FunctionalPrinter printer = new FunctionalPrinter(instructions, guards || isPredicate(program));
    try {
      return Optional.of(
          isPredicate(program)
              ? printer.condition(program.instructions().get(program.root()).operands()[0])
              : printer.integer(program.root()));
    } catch (ExpressionException e) {
      return Optional.empty();
    }
  }

  private String condition(int at) {
    int[] operands = instructions.get(at).operands();
    return switch (instructions.get(at).op()) {
      case EQUAL -> "not(" + chain("ne", integers(operands)) + ")";
      case LESS -> chain("lt", integers(operands));
      case AT_MOST -> "ge(" + integer(operands[1]) + "," + integer(operands[0]) + ")";
      case NOT ->
          instructions.get(operands[0]).op() == Op.EQUAL
              ? chain("ne", integers(instructions.get(operands[0]).operands()))
              : "not(" + condition(operands[0]) + ")";
      case AND -> chain("and", Arrays.stream(operands).mapToObj(this::condition).toList());
      case OR -> chain("or", Arrays.stream(operands).mapToObj(this::condition).toList());
      default -> "ne(" + integer(at) + ",0)";
    };
  }

  private boolean isBoolean(int at) {
    return switch (instructions.get(at).op()) {
      case EQUAL, LESS, AT_MOST, NOT -> true;
      case AND, OR -> Arrays.stream(instructions.get(at).operands()).allMatch(this::isBoolean);
      default -> false;
    };
  }

  private String integer(int at) {
    Instruction instruction = instructions.get(at);
    int[] operands = instruction.operands();
    if (isBoolean(at)) {
      return usesIf ? "if(" + condition(at) + ",1,0)" : indicator(at);
    }
    return switch (instruction.op()) {
      case CONSTANT -> whole(instruction);
      case VARIABLE -> "X" + instruction.bits();
      case NEGATE -> "neg(" + integer(operands[0]) + ")";
      case ABS -> "abs(" + integer(operands[0]) + ")";
      case ADD -> chain("add", integers(operands));
      case MULTIPLY -> chain("mul", integers(operands));
      case QUOTIENT -> chain("div", integers(operands));
      case REMAINDER -> chain("mod", integers(operands));
      case MIN ->
          "neg("
              + chain("max", integers(operands).stream().map(part -> "neg(" + part + ")").toList())
              + ")";
      case MAX -> chain("max", integers(operands));
      case POWER -> power(instruction, instructions.get(operands[1]));
      case MODULO -> modulo(integers(operands), instructions.get(operands[1]));
      case FLOOR_DIVIDE -> floorDivision(integers(operands), instructions.get(operands[1]));
      case TRUNCATE -> truncated(operands[0]);
      case CASE -> usesIf ? cases(operands) : weightedCases(operands);
      default -> throw inexpressible();
    };
  }

  /** 1 where an instruction is true, and 0 elsewhere. */
  private String indicator(int at) {
    int[] operands = instructions.get(at).operands();
    return switch (instructions.get(at).op()) {
      case EQUAL -> "max(sub(1,abs(" + excess(operands) + ")),0)";
      case LESS -> "min(max(" + excess(operands) + ",0),1)";
      case AT_MOST -> "min(max(add(" + excess(operands) + ",1),0),1)";
      case NOT -> "sub(1," + indicator(operands[0]) + ")";
      case AND -> "max(sub(" + count(operands) + "," + (operands.length - 1) + "),0)";
      case OR -> "min(" + count(operands) + ",1)";
      default -> "min(abs(" + integer(at) + "),1)";
    };
  }

  /** The right side less the left. */
  private String excess(int[] sides) {
    return "add(" + integer(sides[1]) + ",neg(" + integer(sides[0]) + "))";
  }

  private String count(int[] conditions) {
    return chain("add", Arrays.stream(conditions).mapToObj(this::indicator).toList());
  }

  private String weightedCases(int[] operands) {
    String rest = integer(operands[operands.length - 1]);
    for (int i = operands.length - 3; i >= 0; i -= 2) {
      String holds = indicator(operands[i]);
      String value = integer(operands[i + 1]);
      List<String> terms = new ArrayList<>();
      if (!value.equals("0")) {
        terms.add("mul(" + holds + "," + value + ")");
      }
      if (!rest.equals("0")) {
        terms.add("mul(sub(1," + holds + ")," + rest + ")");
      }
      rest = terms.isEmpty() ? "0" : chain("add", terms);
      // Each case nests twice and repeats its condition, and the text must stay readable.
      if (rest.length() > MAX_LENGTH || operands.length > MAX_WEIGHTED_OPERANDS) {
        return new FunctionalPrinter(instructions, true).cases(operands);
      }
    }
    return rest;
  }

  private List<String> integers(int[] operands) {
    return Arrays.stream(operands).mapToObj(this::integer).toList();
  }

  private static String whole(Instruction constant) {
    if (constant.isString() || constant.places() > 0 || Double.isInfinite(constant.constant())) {
      throw inexpressible();
    }
    return Long.toString((long) constant.constant());
  }

  private String truncated(int at) {
    Instruction instruction = instructions.get(at);
    return instruction.op() == Op.POWER
        ? chain("pow", integers(instruction.operands()))
        : integer(at);
  }

  private String power(Instruction power, Instruction exponent) {
    if (exponent.op() != Op.CONSTANT || exponent.constant() < 0) {
      throw inexpressible();
    }
    return chain("pow", integers(power.operands()));
  }

  /** Python's remainder takes the sign of the divisor, and FRODO's is never negative. */
  private static String modulo(List<String> sides, Instruction divisor) {
    if (divisor.op() != Op.CONSTANT || divisor.constant() == 0) {
      throw inexpressible();
    }
    return divisor.constant() > 0
        ? chain("mod", sides)
        : "neg(mod(neg(" + sides.get(0) + ")," + sides.get(1) + "))";
  }

  private static String floorDivision(List<String> sides, Instruction divisor) {
    return "div(sub(" + sides.get(0) + "," + modulo(sides, divisor) + ")," + sides.get(1) + ")";
  }

  private String cases(int[] operands) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i + 1 < operands.length; i += 2) {
      text.append("if(" + condition(operands[i]) + "," + integer(operands[i + 1]) + ",");
    }
    return text + integer(operands[operands.length - 1]) + ")".repeat(operands.length / 2);
  }

  /** A binary operator over any number of parts, balanced so that it nests little. */
  private static String chain(String operator, List<String> parts) {
    int half = parts.size() / 2;
    if (half == 0) {
      return parts.get(0);
    }
    String left = chain(operator, parts.subList(0, half));
    return operator + "(" + left + "," + chain(operator, parts.subList(half, parts.size())) + ")";
  }

  private static ExpressionException inexpressible() {
    return new ExpressionException("the functional notation cannot say this");
  }
}
