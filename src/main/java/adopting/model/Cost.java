package adopting.model;

import adopting.expression.Formula;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a constraint adds to the total: an exact decimal, or {@link #FORBIDDEN}. When a problem is
 * maximised the number is a utility. Costs that differ only in trailing zeros are equal.
 */
public final class Cost {

  /** Adds nothing. */
  public static final Cost ZERO = new Cost(BigDecimal.ZERO);

  /** Rules an assignment out, whichever the objective. */
  public static final Cost FORBIDDEN = new Cost(null);

  private static final MathContext DOUBLE_PRECISION =
      new MathContext(Formula.DOUBLE_DIGITS, RoundingMode.HALF_EVEN);

  private final @Nullable BigDecimal value;

  private Cost(@Nullable BigDecimal value) {
    this.value = value;
  }

  /** A whole cost. */
  public static Cost of(long value) {
    return new Cost(BigDecimal.valueOf(value));
  }

  /** Exactly {@code value}. */
  public static Cost of(BigDecimal value) {
    BigDecimal shortest = value.scale() > 0 ? value.stripTrailingZeros() : value;
    return new Cost(shortest.scale() < 0 ? shortest.setScale(0) : shortest);
  }

  /**
   * The decimal that {@code value} prints as, to 15 digits. If that has more than nine significant
   * digits, it is rounded to nine decimal places, so {@code 0.1 + 0.2} costs 0.3. Either infinity
   * is forbidden.
   *
   * @throws InvalidProblemException if the value is NaN
   */
  public static Cost of(double value) {
    if (Double.isNaN(value)) {
      throw new InvalidProblemException("a cost is NaN; return a number, or infinity to forbid");
    }
    if (Double.isInfinite(value)) {
      return FORBIDDEN;
    }
    if (value == Math.rint(value) && Math.abs(value) <= 0x1p53) {
      return of((long) value);
    }
    BigDecimal printed = BigDecimal.valueOf(value).round(DOUBLE_PRECISION);
    boolean isShort = printed.stripTrailingZeros().precision() <= Formula.ROUNDED_PLACES;
    return of(isShort ? printed : printed.setScale(Formula.ROUNDED_PLACES, RoundingMode.HALF_EVEN));
  }

  /** Whether this is {@link #FORBIDDEN}. */
  public boolean isForbidden() {
    return value == null;
  }

  /**
   * The number, without trailing zeros after the point.
   *
   * @throws IllegalStateException if this cost is forbidden
   */
  public BigDecimal value() {
    if (value == null) {
      throw new IllegalStateException("a forbidden cost has no value; check isForbidden() first");
    }
    return value;
  }

  /** The exact sum, forbidden if either term is. */
  public Cost plus(Cost other) {
    return value == null || other.value == null ? FORBIDDEN : of(value.add(other.value));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Cost cost && Objects.equals(value, cost.value);
  }

  @Override
  public int hashCode() {
    return Objects.hashCode(value);
  }

  /** The number in plain notation, or {@code forbidden}. */
  @Override
  public String toString() {
    return value == null ? "forbidden" : value.toPlainString();
  }
}
