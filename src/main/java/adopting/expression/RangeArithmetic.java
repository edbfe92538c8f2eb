package adopting.expression;

import java.util.function.DoubleBinaryOperator;

/**
 * Arithmetic on ranges of numbers. Rounding a double never reverses an order, so the same operation
 * on the ends bounds what {@link Values} computes between them.
 */
final class RangeArithmetic {
  private RangeArithmetic() {}

  static Range apply(Op op, Range a) {
    if (a.isEmpty()) {
      return a;
    }
    return switch (op) {
      case NEGATE -> new Range(-a.high(), -a.low(), a.places(), a.infinite());
      case ABS ->
          new Range(
              Math.max(0, Math.max(a.low(), -a.high())), a.magnitude(), a.places(), a.infinite());
      default -> new Range(Values.truncate(a.low()), Values.truncate(a.high()), 0, a.infinite());
    };
  }

  static Range apply(Op op, Range a, Range b) {
    boolean infinite = a.infinite() || b.infinite();
    if (infinite && op != Op.ADD && op != Op.MULTIPLY && !(op == Op.DIVIDE && !b.infinite())) {
      return Range.anyNumber(Range.ENDLESS).orInfinite(true);
    }
    if (a.isEmpty() || b.isEmpty()) {
      return Range.NOTHING.orInfinite(infinite);
    }
    int places = places(op, a, b);
    if (a.isPoint() && b.isPoint()) {
      return exactly(op, a.low(), b.low(), places);
    }
    Range finite =
        switch (op) {
          case ADD -> new Range(a.low() + b.low(), a.high() + b.high(), 0, false);
          case MULTIPLY -> corners(a, b, (x, y) -> x * y);
          case DIVIDE -> divided(a, b);
          case FLOOR_DIVIDE, QUOTIENT -> wholeQuotient(divided(a, b));
          case MODULO -> withinDivisor(b.low() < 0, b.high() > 0, b.magnitude(), places);
          case REMAINDER -> withinDivisor(a.low() < 0, a.high() > 0, b.magnitude(), places);
          case POWER -> power(a, b);
          default -> rounded(a, b);
        };
    // A division by a tiny number can overflow to infinity.
    boolean overflows = op == Op.DIVIDE && finite.magnitude() >= Values.TOO_LARGE;
    return new Range(finite.low(), finite.high(), places, infinite || overflows);
  }

  private static Range exactly(Op op, double a, double b, int places) {
    try {
      return Range.point(Values.apply(op, a, b), places);
    } catch (ExpressionException e) {
      return Range.NOTHING;
    }
  }

  private static int places(Op op, Range a, Range b) {
    return switch (op) {
      case MULTIPLY -> a.places() + b.places();
      case FLOOR_DIVIDE, QUOTIENT -> 0;
      case DIVIDE -> a.places() + placesOfInverse(b);
      case POWER ->
          b.low() >= 0 && b.places() == 0
              ? (int) Math.min(Range.ENDLESS, a.places() * b.high())
              : Range.ENDLESS;
      case ROUND -> (int) Math.max(0, Math.min(a.places(), b.high()));
      default -> Math.max(a.places(), b.places());
    };
  }

  private static int placesOfInverse(Range divisor) {
    if (divisor.isPoint() && divisor.places() == 0) {
      for (int places = 0; places <= Formula.EXACT_PLACES; places++) {
        if (Math.pow(10, places) % divisor.low() == 0) {
          return places;
        }
      }
    }
    return Range.ENDLESS;
  }

  private static Range corners(Range a, Range b, DoubleBinaryOperator op) {
    double p = op.applyAsDouble(a.low(), b.low());
    double q = op.applyAsDouble(a.low(), b.high());
    double r = op.applyAsDouble(a.high(), b.low());
    double s = op.applyAsDouble(a.high(), b.high());
    return new Range(
        Math.min(Math.min(p, q), Math.min(r, s)),
        Math.max(Math.max(p, q), Math.max(r, s)),
        0,
        false);
  }

  private static Range divided(Range a, Range b) {
    if (!b.contains(0)) {
      return corners(a, b, (x, y) -> x / y);
    }
    if (b.places() > 0) {
      return Range.anyNumber(0);
    }
    // A whole divisor that is not zero is at least 1 in size.
    Range negative = new Range(b.low(), -1, 0, false);
    Range positive = new Range(1, b.high(), 0, false);
    return (negative.isEmpty() ? Range.NOTHING : divided(a, negative))
        .or(positive.isEmpty() ? Range.NOTHING : divided(a, positive));
  }

  /** The quotient may have been rounded up to a whole number that the true one falls short of. */
  private static Range wholeQuotient(Range quotient) {
    double low = Math.floor(Math.nextDown(quotient.low()));
    return quotient.isEmpty()
        ? quotient
        : new Range(
            quotient.low() >= 0 ? Math.max(0, low) : low, Math.ceil(quotient.high()), 0, false);
  }

  private static Range withinDivisor(boolean negative, boolean positive, double size, int places) {
    double most = places == 0 ? Math.max(0, size - 1) : size;
    return new Range(negative ? -most : 0, positive ? most : 0, 0, false);
  }

  private static Range power(Range a, Range b) {
    Range base = apply(Op.ABS, a);
    if (b.low() < 0 && base.low() == 0) {
      if (a.places() > 0) {
        return Range.anyNumber(0);
      }
      return power(a, new Range(0, Math.max(0, b.high()), b.places(), false))
          .or(new Range(a.low() < 0 ? -1 : 0, 1, 0, false));
    }
    Range size = corners(base, b, StrictMath::pow);
    boolean whole = a.places() == 0 && b.places() == 0 && b.low() >= 0;
    // Other powers are right only to within a unit in the last place.
    double low = whole ? size.low() : Math.max(0, size.low() - 2 * Math.ulp(size.low()));
    double high = whole ? size.high() : size.high() + 2 * Math.ulp(size.high());
    boolean neverNegative = a.low() >= 0 || (b.isPoint() && b.low() % 2 == 0);
    return Double.isInfinite(size.low())
        ? Range.NOTHING
        : new Range(neverNegative ? low : -high, high, 0, false);
  }

  private static Range rounded(Range a, Range places) {
    return places.isPoint()
        ? new Range(
            Values.round(a.low(), places.low()), Values.round(a.high(), places.low()), 0, false)
        : new Range(-2 * a.magnitude(), 2 * a.magnitude(), 0, false);
  }
}
