package adopting.expression;

import java.math.BigDecimal;

/**
 * How far floating point may take a value of a formula from the exact decimal that it stands for.
 * Its operations throw {@link ArithmeticException} when a value may come near 2^53.
 *
 * @param magnitude no exact value is larger in size
 * @param places no exact value has more decimal places
 * @param error no double is further from its exact value
 */
record Accuracy(double magnitude, int places, double error) {
  static final Accuracy ZERO = new Accuracy(0, 0, 0);
  static final Accuracy TRUTH = new Accuracy(1, 0, 0);

  static Accuracy of(double value, BigDecimal exact) {
    boolean same =
        exact.scale() == 0
            ? exact.doubleValue() == value
            : new BigDecimal(value).compareTo(exact) == 0;
    double error = same ? 0 : Math.abs(exact.doubleValue() - value) + Math.ulp(value);
    return new Accuracy(Math.abs(value) + error, Math.max(0, exact.scale()), error);
  }

  Accuracy plus(Accuracy other) {
    return rounded(
        magnitude + other.magnitude, Math.max(places, other.places), error + other.error);
  }

  Accuracy times(Accuracy other) {
    return rounded(
        magnitude * other.magnitude,
        places + other.places,
        error * other.magnitude + other.error * (magnitude + error));
  }

  Accuracy or(Accuracy other) {
    return new Accuracy(
        Math.max(magnitude, other.magnitude),
        Math.max(places, other.places),
        Math.max(error, other.error));
  }

  /** Whether rounding the double to this many decimal places gives the exact value. */
  boolean roundsExactly(int kept) {
    return (error == 0 && kept == 0) || (error + Math.ulp(magnitude)) * Math.pow(10, kept) < 0.25;
  }

  /** A double that equals a decimal of n places has n binary places, so small results are exact. */
  private static Accuracy rounded(double magnitude, int places, double error) {
    if (magnitude + error >= Values.TOO_LARGE / 2) {
      throw new ArithmeticException("a value is too large");
    }
    boolean exact = error == 0 && Math.scalb(magnitude, places) < Values.TOO_LARGE / 2;
    return new Accuracy(magnitude, places, exact ? 0 : error + 2 * Math.ulp(magnitude + error));
  }
}
