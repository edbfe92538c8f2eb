package adopting.expression.syntax;

import adopting.expression.Instruction;
import adopting.expression.MathFunction;
import adopting.expression.Op;
import adopting.expression.Program;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Writes a program as a Python expression. */
public record PythonPrinter(List<Instruction> instructions, List<String> names) {
  /** The text over these names of its columns; none if a zero divisor could forbid a tuple. */
  public static Optional<String> print(Program program, List<String> names) {
    List<Instruction> instructions = program.instructions();
    for (Instruction instruction : instructions) {
      if (instruction.op() == Op.QUOTIENT || instruction.op() == Op.REMAINDER) {
        Instruction divisor = instructions.get(instruction.operands()[1]);
        if (divisor.op() != Op.CONSTANT || divisor.constant() == 0) {
          return Optional.empty();
        }
      }
    }
    String text = new PythonPrinter(instructions, names).text(program.root());
    // pyDCOP knows a module only where a body imports it.
    boolean imports = instructions.stream().anyMatch(step -> step.op() == Op.CALL);
    if (imports && names.contains("math")) {
      return Optional.empty();
    }
    return Optional.of(imports ? "import math\nreturn " + text : text);
  }

  private String text(int at) {
    Instruction instruction = instructions.get(at);
    List<String> parts = new ArrayList<>();
    for (int operand : instruction.operands()) {
      parts.add(text(operand));
    }
    return switch (instruction.op()) {
      case CONSTANT -> constant(instruction);
      case VARIABLE -> names.get((int) instruction.bits());
      case FAIL -> "[][0]";
      case ADD -> infix("+", parts);
      case MULTIPLY -> infix("*", parts);
      case DIVIDE -> infix("/", parts);
      case FLOOR_DIVIDE -> infix("//", parts);
      case MODULO -> infix("%", parts);
      case POWER -> infix("**", parts);
      case EQUAL -> infix("==", parts);
      case LESS -> infix("<", parts);
      case AT_MOST -> infix("<=", parts);
      case AND -> infix("and", parts);
      case OR -> infix("or", parts);
      case NEGATE -> "(-" + parts.get(0) + ")";
      case NOT -> "(not " + parts.get(0) + ")";
      case ABS -> "abs(" + parts.get(0) + ")";
      case TRUNCATE -> "int(" + parts.get(0) + ")";
      case QUOTIENT -> "int" + infix("/", parts);
      case REMAINDER -> "(" + parts.get(0) + " % abs(" + parts.get(1) + "))";
      case LARGE -> "(" + instruction.text() + ")";
      case CALL -> call(MathFunction.named(instruction.text()), parts);
      case ROUND -> "round(" + String.join(", ", parts) + ")";
      case MIN -> "min([" + String.join(", ", parts) + "])";
      case MAX -> "max([" + String.join(", ", parts) + "])";
      case DISTINCT -> "len({" + String.join(", ", parts) + "})";
      case CASE -> cases(parts);
    };
  }

  private static String call(MathFunction function, List<String> parts) {
    return switch (function) {
      case BIT_AND -> infix("&", parts);
      case BIT_OR -> infix("|", parts);
      case BIT_XOR -> infix("^", parts);
      default -> "math." + function.label() + "(" + String.join(", ", parts) + ")";
    };
  }

  private static String constant(Instruction instruction) {
    double value = instruction.constant();
    if (instruction.isString()) {
      String escaped =
          instruction.text().replace("\\", "\\\\").replace("'", "\\'").replace("\n", "\\n");
      return "'" + escaped + "'";
    } else if (Double.isInfinite(value)) {
      return value > 0 ? "float('inf')" : "float('-inf')";
    }
    String digits = BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    return value < 0 ? "(" + digits + ")" : digits;
  }

  private static String infix(String sign, List<String> parts) {
    return "(" + String.join(" " + sign + " ", parts) + ")";
  }

  private static String cases(List<String> parts) {
    StringBuilder text = new StringBuilder("(");
    for (int i = 0; i + 1 < parts.size(); i += 2) {
      text.append(parts.get(i + 1)).append(" if ").append(parts.get(i)).append(" else ");
    }
    return text.append(parts.get(parts.size() - 1)).append(')').toString();
  }
}
