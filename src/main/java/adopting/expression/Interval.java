package adopting.expression;

/**
 * The interval in which a value lies.
 *
 * @param low no finite value is lower; above {@code high} if there is no finite value
 * @param places the decimal places that exact arithmetic would need; 0 only for true integers
 * @param infinite whether the value can also be one of the infinities
 */
record Interval(double low, double high, int places, boolean infinite) {
  /** The {@code places} of a value that has no exact decimal form. */
  static final int INEXACT = 99;

  static final Interval EMPTY =
      new Interval(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, 0, false);

  Interval {
    places = Math.min(places, INEXACT);
  }

  static Interval point(double value, int places) {
    return Double.isInfinite(value)
        ? EMPTY.orInfinite(true)
        : new Interval(value, value, places, false);
  }

  static Interval anyNumber(int places) {
    return new Interval(-Values.TOO_LARGE, Values.TOO_LARGE, places, false);
  }

  static Interval truth(boolean canBeFalse, boolean canBeTrue) {
    return new Interval(canBeFalse ? 0 : 1, canBeTrue ? 1 : 0, 0, false);
  }

  boolean isEmpty() {
    return low > high;
  }

  boolean isPoint() {
    return low == high && !infinite;
  }

  boolean contains(double value) {
    return low <= value && value <= high;
  }

  boolean canBeTrue() {
    return infinite || (!isEmpty() && (low != 0 || high != 0));
  }

  boolean canBeFalse() {
    return contains(0) || contains(Values.EMPTY_TEXT);
  }

  /** The range of {@code not} this. */
  Interval negated() {
    return new Interval(canBeTrue() ? 0 : 1, canBeFalse() ? 1 : 0, 0, false);
  }

  double magnitude() {
    return Math.max(Math.abs(low), Math.abs(high));
  }

  Interval or(Interval other) {
    return new Interval(
        Math.min(low, other.low),
        Math.max(high, other.high),
        Math.max(places, other.places),
        infinite || other.infinite);
  }

  Interval orInfinite(boolean also) {
    return new Interval(low, high, places, infinite || also);
  }

  /** Without strings and outsized numbers, on which arithmetic fails. */
  Interval numbers() {
    return low > Values.TOO_LARGE || high < -Values.TOO_LARGE || isEmpty()
        ? EMPTY.orInfinite(infinite)
        : new Interval(
            Math.max(low, -Values.TOO_LARGE), Math.min(high, Values.TOO_LARGE), places, infinite);
  }
}
