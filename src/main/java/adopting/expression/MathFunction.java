package adopting.expression;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/**
 * Python's bit operators, and the functions of its math module that no other operations make up.
 */
public enum MathFunction {
  BIT_AND(2),
  BIT_OR(2),
  BIT_XOR(2),
  GCD(2),
  COMB(2),
  FACTORIAL(1),
  FLOOR(1),
  SQRT(1),
  CBRT(1),
  EXP(1),
  EXPM1(1),
  LOG(1),
  LOG1P(1),
  LOG2(1),
  LOG10(1),
  SIN(1),
  COS(1),
  TAN(1),
  ASIN(1),
  ACOS(1),
  ATAN(1),
  ATAN2(2),
  SINH(1),
  COSH(1),
  TANH(1);

  private static final Map<String, MathFunction> BY_NAME =
      Arrays.stream(values()).collect(Collectors.toUnmodifiableMap(MathFunction::label, f -> f));

  /** The factorial of this overflows a double. */
  private static final int MAX_FACTORS = 171;

  private final int arity;

  MathFunction(int arity) {
    this.arity = arity;
  }

  public static boolean exists(String name, int arguments) {
    MathFunction function = BY_NAME.get(name);
    return function != null && function.arity == arguments;
  }

  public static MathFunction named(String name) {
    return Objects.requireNonNull(BY_NAME.get(name), name);
  }

  /** The name in the math module. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  boolean isWhole() {
    return compareTo(FLOOR) <= 0;
  }

  /** The value, which may be 2^53 or more. A function of one argument ignores {@code b}. */
  double apply(double a, double b) {
    double value =
        switch (this) {
          case BIT_AND -> (double) (whole(a) & whole(b));
          case BIT_OR -> (double) (whole(a) | whole(b));
          case BIT_XOR -> (double) (whole(a) ^ whole(b));
          case GCD -> BigInteger.valueOf(whole(a)).gcd(BigInteger.valueOf(whole(b))).doubleValue();
          case COMB, FACTORIAL -> count(whole(a), whole(b)).doubleValue();
          case FLOOR -> Math.floor(a);
          case SQRT -> Math.sqrt(a);
          case EXP -> a == 1 ? Math.E : StrictMath.exp(a);
          case CBRT -> StrictMath.cbrt(a);
          case EXPM1 -> StrictMath.expm1(a);
          case LOG1P -> StrictMath.log1p(a);
          case LOG -> StrictMath.log(a);
          case LOG2 ->
              a == Math.scalb(1.0, Math.getExponent(a))
                  ? Math.getExponent(a)
                  : StrictMath.log(a) / StrictMath.log(2);
          case LOG10 -> StrictMath.log10(a);
          case SIN -> StrictMath.sin(a);
          case COS -> StrictMath.cos(a);
          case TAN -> StrictMath.tan(a);
          case ASIN -> StrictMath.asin(a);
          case ACOS -> StrictMath.acos(a);
          case ATAN -> StrictMath.atan(a);
          // A whole zero has no sign in Python.
          case ATAN2 -> StrictMath.atan2(a + 0.0, b + 0.0);
          case SINH -> StrictMath.sinh(a);
          case COSH -> StrictMath.cosh(a);
          case TANH -> StrictMath.tanh(a);
        };
    if (Double.isNaN(value) || (Double.isInfinite(value) && Double.isFinite(a))) {
      throw noValue(a);
    }
    return value;
  }

  /** The exact factorial of {@code n}, or the ways to choose {@code k} of {@code n}. */
  BigInteger count(long n, long k) {
    long factors = this == FACTORIAL ? n : Math.min(k, n - k);
    if (n < 0 || k < 0 || factors >= MAX_FACTORS) {
      throw noValue((double) Math.min(n, k));
    }
    BigInteger product = factors < 0 ? BigInteger.ZERO : BigInteger.ONE;
    for (long i = 1; i <= factors; i++) {
      product = product.multiply(BigInteger.valueOf(n - i + 1));
      product = this == COMB ? product.divide(BigInteger.valueOf(i)) : product;
    }
    return product;
  }

  private ExpressionException noValue(double argument) {
    return new ExpressionException(
        "`math." + label() + "` has no value for " + Decimals.text(argument));
  }

  private long whole(double value) {
    if (value != Math.rint(value) || Math.abs(value) >= Values.TOO_LARGE) {
      String what = compareTo(BIT_XOR) <= 0 ? "a bit operator" : "`math." + label() + "`";
      throw new ExpressionException(
          what + " needs integers below 2^53, not " + Decimals.text(value));
    }
    return (long) value;
  }

  /** An interval that holds every value for arguments in these. */
  Interval range(Interval a, Interval b) {
    int places = isWhole() ? 0 : Interval.INEXACT;
    if (a.infinite() || b.infinite()) {
      return Interval.anyNumber(places).orInfinite(true);
    } else if (a.isEmpty() || b.isEmpty()) {
      return Interval.EMPTY;
    }
    try {
      return a.isPoint() && b.isPoint()
          ? Interval.point(apply(a.low(), b.low()), places).numbers()
          : between(a, b).numbers();
    } catch (ExpressionException e) {
      return Interval.anyNumber(places);
    }
  }

  private Interval between(Interval a, Interval b) {
    double size = Math.max(a.magnitude(), b.magnitude());
    double bits = Math.scalb(2.0, Math.getExponent(Math.max(1, size)));
    return switch (this) {
      case BIT_AND, BIT_OR, BIT_XOR ->
          new Interval(a.low() < 0 || b.low() < 0 ? -bits : 0, bits - 1, 0, false);
      case GCD -> new Interval(0, size, 0, false);
      case COMB ->
          new Interval(0, Math.pow(Math.max(1, a.high()), Math.max(0, b.high())) + 1, 0, false);
      case FACTORIAL -> new Interval(1, apply(Math.floor(a.high()), 0), 0, false);
      case FLOOR -> new Interval(Math.floor(a.low()), Math.floor(a.high()), 0, false);
      case SIN, COS -> widened(-1, 1);
      case ASIN, ACOS, ATAN2 -> widened(-Math.PI, Math.PI);
      case TAN -> Interval.anyNumber(Interval.INEXACT);
      case COSH -> widened(1, apply(size, 0));
      case SQRT ->
          new Interval(
              Math.sqrt(Math.max(0, a.low())), apply(a.high(), 0), Interval.INEXACT, false);
      case LOG, LOG2, LOG10 ->
          widened(
              apply(Math.max(a.places() == 0 ? 1 : Double.MIN_VALUE, a.low()), 0),
              apply(a.high(), 0));
      case CBRT, EXP, EXPM1, LOG1P, ATAN, SINH, TANH ->
          widened(apply(a.low(), 0), apply(a.high(), 0));
    };
  }

  /** These functions are right only to within a few units in the last place. */
  private static Interval widened(double low, double high) {
    return new Interval(
        low - 4 * Math.ulp(low), high + 4 * Math.ulp(high), Interval.INEXACT, false);
  }
}
