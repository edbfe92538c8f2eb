package adopting.expression;

import java.util.function.DoubleBinaryOperator;

/**
 * Interval arithmetic. Rounding a double is monotonic, so the same operation on the ends bounds
 * what {@link Values} computes between them.
 */
final class IntervalArithmetic {
  private IntervalArithmetic() {}

  static Interval apply(Op op, Interval a) {
    if (a.isEmpty()) {
      return a;
    }
    return switch (op) {
      case NEGATE -> new Interval(-a.high(), -a.low(), a.places(), a.infinite());
      case ABS ->
          new Interval(
              Math.max(0, Math.max(a.low(), -a.high())), a.magnitude(), a.places(), a.infinite());
      default -> new Interval(Values.truncate(a.low()), Values.truncate(a.high()), 0, a.infinite());
    };
  }

  static Interval apply(Op op, Interval a, Interval b) {
    boolean infinite = a.infinite() || b.infinite();
    if (infinite && op != Op.ADD && op != Op.MULTIPLY && !(op == Op.DIVIDE && !b.infinite())) {
      return Interval.anyNumber(Interval.INEXACT).orInfinite(true);
    }
    if (a.isEmpty() || b.isEmpty()) {
      return Interval.EMPTY.orInfinite(infinite);
    }
    int places = places(op, a, b);
    if (a.isPoint() && b.isPoint()) {
      return exactly(op, a.low(), b.low(), places);
    }
    Interval finite =
        switch (op) {
          case ADD -> new Interval(a.low() + b.low(), a.high() + b.high(), 0, false);
          case MULTIPLY -> corners(a, b, (x, y) -> x * y);
          case DIVIDE -> divided(a, b);
          case FLOOR_DIVIDE, QUOTIENT -> wholeQuotient(divided(a, b));
          case MODULO -> withinDivisor(b.low() < 0, b.high() > 0, b.magnitude(), places);
          case REMAINDER -> withinDivisor(false, true, b.magnitude(), places);
          case POWER -> power(a, b);
          default -> rounded(a, b);
        };
    // A division by a tiny number can overflow to infinity.
    boolean overflows = op == Op.DIVIDE && finite.magnitude() >= Values.TOO_LARGE;
    return new Interval(finite.low(), finite.high(), places, infinite || overflows);
  }

  private static Interval exactly(Op op, double a, double b, int places) {
    try {
      return Interval.point(Values.apply(op, a, b), places);
    } catch (ExpressionException e) {
      return Interval.EMPTY;
    }
  }

  private static int places(Op op, Interval a, Interval b) {
    return switch (op) {
      case MULTIPLY -> a.places() + b.places();
      case FLOOR_DIVIDE, QUOTIENT -> 0;
      case DIVIDE -> a.places() + placesOfInverse(b);
      case POWER ->
          b.low() >= 0 && b.places() == 0
              ? (int) Math.min(Interval.INEXACT, a.places() * b.high())
              : Interval.INEXACT;
      case ROUND -> (int) Math.max(0, Math.min(a.places(), b.high()));
      default -> Math.max(a.places(), b.places());
    };
  }

  private static int placesOfInverse(Interval divisor) {
    if (divisor.isPoint() && divisor.places() == 0) {
      for (int places = 0; places <= Formula.EXACT_PLACES; places++) {
        if (Math.pow(10, places) % divisor.low() == 0) {
          return places;
        }
      }
    }
    return Interval.INEXACT;
  }

  private static Interval corners(Interval a, Interval b, DoubleBinaryOperator op) {
    double p = op.applyAsDouble(a.low(), b.low());
    double q = op.applyAsDouble(a.low(), b.high());
    double r = op.applyAsDouble(a.high(), b.low());
    double s = op.applyAsDouble(a.high(), b.high());
    return new Interval(
        Math.min(Math.min(p, q), Math.min(r, s)),
        Math.max(Math.max(p, q), Math.max(r, s)),
        0,
        false);
  }

  private static Interval divided(Interval a, Interval b) {
    if (!b.contains(0)) {
      return corners(a, b, (x, y) -> x / y);
    }
    if (b.places() > 0) {
      return Interval.anyNumber(0);
    }
    // A whole divisor that is not zero is at least 1 in size.
    Interval negative = new Interval(b.low(), -1, 0, false);
    Interval positive = new Interval(1, b.high(), 0, false);
    return (negative.isEmpty() ? Interval.EMPTY : divided(a, negative))
        .or(positive.isEmpty() ? Interval.EMPTY : divided(a, positive));
  }

  /** The quotient may have been rounded up to a whole number that the true one falls short of. */
  private static Interval wholeQuotient(Interval quotient) {
    double low = Math.floor(Math.nextDown(quotient.low()));
    return quotient.isEmpty()
        ? quotient
        : new Interval(
            quotient.low() >= 0 ? Math.max(0, low) : low, Math.ceil(quotient.high()), 0, false);
  }

  private static Interval withinDivisor(
      boolean negative, boolean positive, double size, int places) {
    double most = places == 0 ? Math.max(0, size - 1) : size;
    return new Interval(negative ? -most : 0, positive ? most : 0, 0, false);
  }

  private static Interval power(Interval a, Interval b) {
    Interval base = apply(Op.ABS, a);
    if (b.low() < 0 && base.low() == 0) {
      if (a.places() > 0) {
        return Interval.anyNumber(0);
      }
      return power(a, new Interval(0, Math.max(0, b.high()), b.places(), false))
          .or(new Interval(a.low() < 0 ? -1 : 0, 1, 0, false));
    }
    Interval size = corners(base, b, StrictMath::pow);
    boolean whole = a.places() == 0 && b.places() == 0 && b.low() >= 0;
    // Other powers are right only to within a unit in the last place.
    double low = whole ? size.low() : Math.max(0, size.low() - 2 * Math.ulp(size.low()));
    double high = whole ? size.high() : size.high() + 2 * Math.ulp(size.high());
    boolean neverNegative = a.low() >= 0 || (b.isPoint() && b.low() % 2 == 0);
    return Double.isInfinite(size.low())
        ? Interval.EMPTY
        : new Interval(neverNegative ? low : -high, high, 0, false);
  }

  private static Interval rounded(Interval a, Interval places) {
    return places.isPoint()
        ? new Interval(
            Values.round(a.low(), places.low()), Values.round(a.high(), places.low()), 0, false)
        : new Interval(-2 * a.magnitude(), 2 * a.magnitude(), 0, false);
  }
}
