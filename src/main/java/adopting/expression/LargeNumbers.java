package adopting.expression;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * Evaluates a formula in which a number reaches 2^53, such as a penalty of 10^20. Such a number is
 * a {@link BigDecimal}, and is added and multiplied exactly. Every other value is a {@link Double}.
 */
record LargeNumbers(Formula formula, int[] tuple) {
  /** About the range of Python's floats. */
  private static final int MAX_DIGITS = 309;

  private static final BigDecimal LEAST = new BigDecimal(Values.TOO_LARGE);

  static boolean isLarge(BigDecimal number) {
    return number.abs().compareTo(LEAST) >= 0;
  }

  static boolean isSpelt(String text) {
    try {
      return text.length() <= 2 * MAX_DIGITS
          && text.indexOf('E') < 0
          && text.indexOf('e') < 0
          && isLarge(new BigDecimal(text));
    } catch (NumberFormatException e) {
      return false;
    }
  }

  /** The number as a value: a double if it is small enough. */
  static Number of(BigDecimal number) {
    if (number.precision() - number.scale() > MAX_DIGITS) {
      throw tooLarge();
    } else if (!isLarge(number)) {
      return Values.result(number.doubleValue());
    }
    return number.setScale(
        Math.min(Math.max(0, number.scale()), Formula.DOUBLE_DIGITS), RoundingMode.HALF_EVEN);
  }

  private static ExpressionException tooLarge() {
    return new ExpressionException("a number is larger than any float; to forbid, write `inf`");
  }

  Number value(int at) {
    Instruction step = formula.program().instructions().get(at);
    int[] operands = step.operands();
    return switch (step.op()) {
      case CONSTANT, VARIABLE, FAIL, DISTINCT -> formula.value(at, tuple);
      case LARGE -> new BigDecimal(step.text());
      case NOT, NEGATE, ABS, TRUNCATE -> unary(step.op(), value(operands[0]));
      case AND, OR -> firstThatIs(step.op() == Op.OR, operands);
      case CASE -> chosen(operands);
      case CALL -> call(MathFunction.named(step.text()), operands);
      default -> folded(step.op(), operands);
    };
  }

  private static boolean isTrue(Number value) {
    return value instanceof BigDecimal || Values.isTrue(value.doubleValue());
  }

  private Number firstThatIs(boolean truth, int[] operands) {
    Number result = value(operands[0]);
    for (int i = 1; i < operands.length && isTrue(result) != truth; i++) {
      result = value(operands[i]);
    }
    return result;
  }

  private Number chosen(int[] operands) {
    for (int i = 0; i + 1 < operands.length; i += 2) {
      if (isTrue(value(operands[i]))) {
        return value(operands[i + 1]);
      }
    }
    return value(operands[operands.length - 1]);
  }

  private static Number unary(Op op, Number value) {
    if (!(value instanceof BigDecimal large)) {
      return Values.apply(op, value.doubleValue());
    }
    return switch (op) {
      case NOT -> Double.valueOf(0);
      case NEGATE -> large.negate();
      case ABS -> large.abs();
      default -> large.setScale(0, RoundingMode.DOWN);
    };
  }

  private Number call(MathFunction function, int[] operands) {
    double a = plain(value(operands[0]));
    double b = operands.length == 1 ? a : plain(value(operands[1]));
    double result = function.apply(a, b);
    boolean counts = function == MathFunction.FACTORIAL || function == MathFunction.COMB;
    return counts ? of(new BigDecimal(function.count((long) a, (long) b))) : ofFloat(result);
  }

  private Number folded(Op op, int[] operands) {
    Number result = value(operands[0]);
    for (int i = 1; i < operands.length; i++) {
      result = binary(op, result, value(operands[i]));
    }
    return result;
  }

  private static Number binary(Op op, Number a, Number b) {
    if (a instanceof Double x && b instanceof Double y) {
      try {
        return Values.apply(op, x, y);
      } catch (ExpressionException e) {
        if (!e.overflows()) {
          throw e;
        }
      }
    } else if (!isFinite(a) || !isFinite(b) || (isDivision(op) && !isTrue(b))) {
      // Beside an infinity, a string or a zero divisor, only the large number's sign matters.
      double result = Values.apply(op, standIn(a), standIn(b));
      return Math.abs(result) != Values.TOO_LARGE - 1
          ? (Number) result
          : a instanceof BigDecimal ? a : b;
    }
    return exactly(op, exact(a), exact(b));
  }

  private static boolean isDivision(Op op) {
    return op.compareTo(Op.DIVIDE) >= 0 && op.compareTo(Op.REMAINDER) <= 0;
  }

  private static Number exactly(Op op, BigDecimal a, BigDecimal b) {
    return switch (op) {
      case ADD -> of(a.add(b));
      case MULTIPLY -> of(a.multiply(b));
      case DIVIDE -> ofFloat(a.divide(b, MathContext.DECIMAL128).doubleValue());
      case FLOOR_DIVIDE -> of(a.divide(b, 0, RoundingMode.FLOOR));
      case MODULO -> of(modulo(a, b));
      case QUOTIENT -> of(a.divide(b, 0, RoundingMode.DOWN));
      case REMAINDER -> of(modulo(a, b.abs()));
      case POWER -> power(a, b);
      case ROUND ->
          of(
              a.setScale(
                  (int) Math.max(-MAX_DIGITS, Math.min(MAX_DIGITS, b.doubleValue())),
                  RoundingMode.HALF_EVEN));
      case MIN -> of(a.min(b));
      case MAX -> of(a.max(b));
      case EQUAL -> Values.of(a.compareTo(b) == 0);
      case LESS -> Values.of(a.compareTo(b) < 0);
      default -> Values.of(a.compareTo(b) <= 0);
    };
  }

  private static BigDecimal modulo(BigDecimal a, BigDecimal b) {
    return a.subtract(a.divide(b, 0, RoundingMode.FLOOR).multiply(b));
  }

  private static Number power(BigDecimal base, BigDecimal exponent) {
    Number near = ofFloat(StrictMath.pow(base.doubleValue(), exponent.doubleValue()));
    boolean whole =
        base.stripTrailingZeros().scale() <= 0 && exponent.stripTrailingZeros().scale() <= 0;
    return whole && near instanceof BigDecimal
        ? of(base.stripTrailingZeros().pow(exponent.intValue()))
        : near;
  }

  private static Number ofFloat(double value) {
    if (Double.isInfinite(value)) {
      throw tooLarge();
    }
    return Double.isNaN(value) ? Values.result(value) : of(BigDecimal.valueOf(value));
  }

  private static boolean isFinite(Number value) {
    return value instanceof BigDecimal || Math.abs(value.doubleValue()) < Values.TOO_LARGE;
  }

  private static double standIn(Number value) {
    return value instanceof BigDecimal large
        ? large.signum() * (Values.TOO_LARGE - 1)
        : value.doubleValue();
  }

  private static double plain(Number value) {
    return value instanceof BigDecimal ? value.doubleValue() : Values.number(value.doubleValue());
  }

  private static BigDecimal exact(Number value) {
    return value instanceof BigDecimal large ? large : BigDecimal.valueOf(value.doubleValue());
  }
}
