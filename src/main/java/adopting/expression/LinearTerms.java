package adopting.expression;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Finds the parts of a formula that are sums of terms that each read one variable, and adds them up
 * in exact decimals. Throws {@link ArithmeticException} where that cannot be done.
 */
final class LinearTerms {
  private static final int NONE = -1;
  private static final int SEVERAL = -2;

  /** One digit less than a double holds, so that {@code 3 * 0.1} is taken for 0.3. */
  private static final MathContext DIGITS = new MathContext(Formula.DOUBLE_DIGITS - 1);

  private final Formula formula;
  private final List<Instruction> instructions;
  private final int[] sizes;
  private final int[] tuple;
  private final int[] columns;
  private final boolean[] linear;

  /** An exact decimal, and the accuracy of the double that stands for it. */
  record Constant(BigDecimal value, Accuracy accuracy) {}

  LinearTerms(Formula formula, int[] sizes) {
    this.formula = formula;
    this.instructions = formula.program().instructions();
    this.sizes = sizes;
    this.tuple = new int[sizes.length];
    this.columns = new int[instructions.size()];
    this.linear = new boolean[instructions.size()];
    for (int at = 0; at < columns.length; at++) {
      Instruction instruction = instructions.get(at);
      int column = instruction.op() == Op.VARIABLE ? (int) instruction.bits() : NONE;
      for (int operand : instruction.operands()) {
        int other = columns[operand];
        column = column == NONE ? other : other == NONE || other == column ? column : SEVERAL;
      }
      columns[at] = column;
      linear[at] = column != SEVERAL || keepsLinear(instruction);
    }
  }

  private boolean keepsLinear(Instruction instruction) {
    int[] operands = instruction.operands();
    return Arrays.stream(operands).allMatch(this::isLinear)
        && switch (instruction.op()) {
          case ADD, NEGATE -> true;
          case MULTIPLY -> isConstant(operands[0]) || isConstant(operands[1]);
          case DIVIDE -> isConstant(operands[1]);
          default -> false;
        };
  }

  boolean isLinear(int at) {
    return linear[at];
  }

  boolean isConstant(int at) {
    return columns[at] == NONE;
  }

  /** Whether an instruction reads at most one variable, and gives only 0 and 1. */
  boolean isUnaryTruth(int at) {
    return columns[at] != SEVERAL && Arrays.stream(values(at)).allMatch(v -> v == 0 || v == 1);
  }

  /** The value of an instruction that reads at most one variable, for each of its values. */
  double[] values(int at) {
    int column = Math.max(0, columns[at]);
    double[] values = new double[isConstant(at) ? 1 : sizes[column]];
    for (int value = 0; value < values.length; value++) {
      tuple[column] = value;
      values[value] = Values.number(formula.value(at, tuple));
    }
    return values;
  }

  Constant constant(int at) {
    return exact(values(at)[0]);
  }

  /** Dividing by a constant is as accurate as multiplying by this. */
  Constant inverse(int at) {
    Constant divisor = constant(at);
    BigDecimal inverse = BigDecimal.ONE.divide(divisor.value());
    Accuracy accuracy = Accuracy.of(1 / values(at)[0], inverse);
    double error = divisor.accuracy().error() == 0 ? 0 : Math.ulp(accuracy.magnitude());
    return new Constant(inverse, accuracy.or(new Accuracy(0, 0, error)));
  }

  private static Constant exact(double value) {
    if (Double.isInfinite(value)) {
      throw new ArithmeticException("a term is infinite");
    }
    BigDecimal exact =
        value == Math.rint(value)
            ? BigDecimal.valueOf((long) value)
            : new BigDecimal(value, DIGITS).stripTrailingZeros();
    if (exact.scale() > Formula.EXACT_PLACES) {
      throw new ArithmeticException("a term has no short decimal form");
    }
    return new Constant(exact, Accuracy.of(value, exact));
  }

  /** A sum that starts at zero. */
  final class Sum {
    private final List<BigDecimal[]> terms = new ArrayList<>();

    Sum() {
      for (int size : sizes) {
        BigDecimal[] term = new BigDecimal[size];
        Arrays.fill(term, BigDecimal.ZERO);
        terms.add(term);
      }
    }

    /** Adds a multiple of a linear instruction, and returns the accuracy of that instruction. */
    Accuracy add(int at, BigDecimal factor) {
      if (columns[at] != SEVERAL) {
        return addUnary(at, factor);
      }
      int[] operands = instructions.get(at).operands();
      return switch (instructions.get(at).op()) {
        case NEGATE -> add(operands[0], factor.negate());
        case DIVIDE -> addScaled(operands[0], factor, inverse(operands[1]));
        case MULTIPLY -> {
          int side = isConstant(operands[0]) ? 0 : 1;
          yield addScaled(operands[1 - side], factor, constant(operands[side]));
        }
        default -> addAll(operands, factor);
      };
    }

    Accuracy addAll(int[] operands, BigDecimal factor) {
      Accuracy accuracy = Accuracy.ZERO;
      for (int operand : operands) {
        accuracy = accuracy.plus(add(operand, factor));
      }
      return accuracy;
    }

    private Accuracy addScaled(int at, BigDecimal factor, Constant scale) {
      return add(at, factor.multiply(scale.value())).times(scale.accuracy());
    }

    /** A constant is added to every value of the first variable. */
    private Accuracy addUnary(int at, BigDecimal factor) {
      BigDecimal[] term = terms.get(Math.max(0, columns[at]));
      double[] values = values(at);
      Accuracy accuracy = Accuracy.ZERO;
      for (int value = 0; value < term.length; value++) {
        double amount = values[isConstant(at) ? 0 : value];
        if (amount != 0) {
          Constant exact = exact(amount);
          term[value] = term[value].add(exact.value().multiply(factor));
          accuracy = accuracy.or(exact.accuracy());
        }
      }
      return accuracy;
    }

    Total total() {
      return Total.of(terms);
    }
  }
}
