package adopting.expression;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;

/**
 * Every value of a formula is a double. Numbers are Python's floats, which hold integers exactly up
 * to 2^53; false and true are 0 and 1; a string is a code far above every number, in the order of
 * the strings, so that comparing and bounding need no second kind of value.
 */
final class Values {
  /** Every finite number is smaller than this in size. */
  static final double TOO_LARGE = 0x1p53;

  /** The code of the empty string, which is the lowest. */
  static final double EMPTY_TEXT = 0x1p100;

  private static final double TEXT_STEP = Math.ulp(EMPTY_TEXT);
  private static final int MAX_ROUNDED_PLACES = 20;

  private Values() {}

  static double text(long rank) {
    return EMPTY_TEXT + (double) rank * TEXT_STEP;
  }

  static long rank(double text) {
    return (long) ((text - EMPTY_TEXT) / TEXT_STEP);
  }

  static boolean isText(double value) {
    return value >= EMPTY_TEXT && value < Double.POSITIVE_INFINITY;
  }

  static boolean isTrue(double value) {
    return value != 0 && value != EMPTY_TEXT;
  }

  static double of(boolean truth) {
    return truth ? 1 : 0;
  }

  /** The value, if it is a number that can be computed with. */
  static double number(double value) {
    if (Math.abs(value) < TOO_LARGE || Double.isInfinite(value)) {
      return value;
    }
    throw new ExpressionException("a string stands where a number is needed");
  }

  /** The outcome of arithmetic, if it is such a number. */
  static double result(double value) {
    if (Math.abs(value) < TOO_LARGE || Double.isInfinite(value)) {
      return value;
    }
    throw Double.isNaN(value)
        ? new ExpressionException("the result is not a number")
        : ExpressionException.overflow();
  }

  static double apply(Op op, double a) {
    return switch (op) {
      case NOT -> of(!isTrue(a));
      case NEGATE -> -number(a);
      case ABS -> Math.abs(number(a));
      case TRUNCATE -> truncate(number(a));
      default -> throw new IllegalArgumentException(op + " does not take one operand");
    };
  }

  static double apply(Op op, double a, double b) {
    return switch (op) {
      case EQUAL -> of(a == b);
      case LESS -> of(comparable(a, b) < b);
      case AT_MOST -> of(comparable(a, b) <= b);
      case MIN -> Math.min(comparable(a, b), b);
      case MAX -> Math.max(comparable(a, b), b);
      default -> result(compute(op, number(a), number(b)));
    };
  }

  private static double compute(Op op, double a, double b) {
    return switch (op) {
      case ADD -> a + b;
      case MULTIPLY -> a * b;
      case DIVIDE -> a / divisor(b);
      case MODULO -> modulo(a, divisor(b));
      case FLOOR_DIVIDE -> Math.rint((a - modulo(a, divisor(b))) / b);
      case REMAINDER -> modulo(a, Math.abs(hardDivisor(b)));
      case QUOTIENT -> Math.rint((a - a % hardDivisor(b)) / b);
      case POWER -> power(a, b);
      case ROUND -> round(a, b);
      default -> throw new IllegalArgumentException(op + " does not take two operands");
    };
  }

  private static double comparable(double a, double b) {
    if (isText(a) != isText(b)) {
      throw new ExpressionException("a string and a number cannot be put in order");
    }
    return a;
  }

  private static double divisor(double b) {
    if (b == 0) {
      throw new ExpressionException("division by zero");
    }
    return b;
  }

  private static double hardDivisor(double b) {
    if (b == 0) {
      throw ExpressionException.forbidding();
    }
    return b;
  }

  private static double modulo(double a, double b) {
    double rest = a % b;
    return rest != 0 && (rest < 0) != (b < 0) ? rest + b : rest;
  }

  private static double power(double a, double b) {
    // The inverse of an exact power is rounded correctly, as Python's is; pow may be one unit off.
    double inverse = b < 0 ? StrictMath.pow(divisor(a), -b) : Double.NaN;
    boolean exact = a == Math.rint(a) && b == Math.rint(b) && Math.abs(inverse) < TOO_LARGE;
    double power = exact ? 1 / inverse : StrictMath.pow(a, b);
    // An overflow must not pass for the infinity that forbids.
    return Double.isInfinite(power) && Double.isFinite(a) ? TOO_LARGE : power;
  }

  /** How many of the first {@code count} values differ. It sorts them. */
  static int countDistinct(double[] values, int count) {
    Arrays.sort(values, 0, count);
    int distinct = 0;
    for (int i = 0; i < count; i++) {
      distinct += i == 0 || values[i] != values[i - 1] ? 1 : 0;
    }
    return distinct;
  }

  static double truncate(double a) {
    return a < 0 ? Math.ceil(a) : Math.floor(a);
  }

  static double round(double a, double places) {
    if (places == 0 || Double.isInfinite(a)) {
      return Math.rint(a);
    }
    int kept = (int) Math.max(-MAX_ROUNDED_PLACES, Math.min(MAX_ROUNDED_PLACES, places));
    return new BigDecimal(a).setScale(kept, RoundingMode.HALF_EVEN).doubleValue();
  }
}
