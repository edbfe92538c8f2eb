package adopting.expression;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;

/** Turns the doubles that formulas give into decimals. */
final class Decimals {
  private static final MathContext SHORT = new MathContext(Formula.ROUNDED_PLACES);

  /** What a few operations may be off by, as a part of their result. */
  private static final double RELATIVE_NOISE = 1e-12;

  /** Up to this many digits, a decimal is unlikely to lie within that noise by chance. */
  private static final int FEW_DIGITS = 6;

  /** The noise allowed around a longer decimal, in units of the last place. */
  private static final int NOISE_ULPS = 8;

  /** What is left of terms that should cancel, as a part of their size. */
  private static final double RESIDUE = 1e-14;

  private Decimals() {}

  /**
   * The short decimal that a result stands for, as 0.30000000000000004 does for 0.3.
   *
   * @param typical the size of the formula's other results
   */
  static Optional<BigDecimal> meant(double value, double typical) {
    if (Math.abs(value) <= RESIDUE * Math.min(1, typical)) {
      return Optional.of(BigDecimal.ZERO);
    }
    BigDecimal printed = BigDecimal.valueOf(value).stripTrailingZeros();
    if (printed.precision() < Formula.DOUBLE_DIGITS - 1 || value == Math.rint(value)) {
      return Optional.of(printed);
    }
    BigDecimal near = printed.round(SHORT);
    double distance = Math.abs(near.doubleValue() - value);
    double noise =
        near.stripTrailingZeros().precision() <= FEW_DIGITS
            ? RELATIVE_NOISE * Math.min(Math.abs(value), 100)
            : 0;
    return distance <= Math.max(noise, NOISE_ULPS * Math.ulp(value))
        ? Optional.of(near)
        : Optional.empty();
  }

  /** The 15 digits that a double always holds, and at least nine decimal places. */
  static BigDecimal significant(double value) {
    BigDecimal printed = BigDecimal.valueOf(value);
    int places = Formula.DOUBLE_DIGITS - (printed.precision() - printed.scale());
    return printed.setScale(Math.max(places, Formula.ROUNDED_PLACES), RoundingMode.HALF_EVEN);
  }

  static String text(double value) {
    return value == Math.rint(value) && Math.abs(value) < Values.TOO_LARGE
        ? Long.toString((long) value)
        : Double.toString(value);
  }
}
