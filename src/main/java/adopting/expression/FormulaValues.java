package adopting.expression;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A formula's results as decimals, for a table. Unlike {@link Formula#units} they share no number
 * of places, so a huge penalty can stand beside a square root.
 */
public final class FormulaValues {
  private final Formula formula;
  private final Interval range;
  private double error;

  /** The most by which a result was moved to the short decimal that it seems to stand for. */
  private double noise;

  public FormulaValues(Formula formula) {
    this.formula = formula;
    this.range = IntervalAnalysis.ofAll(formula.program(), formula.axes()).numbers();
  }

  /**
   * The result, or null if the tuple is forbidden.
   *
   * @throws ExpressionException if there is none, as after a division by zero
   */
  public @Nullable BigDecimal at(int[] tuple) {
    try {
      return decimal(formula.value(formula.program().root(), tuple), range.places());
    } catch (ExpressionException e) {
      if (e.forbids()) {
        return null;
      } else if (!e.overflows()) {
        throw e;
      }
    }
    try {
      Number value = new LargeNumbers(formula, tuple).value(formula.program().root());
      return value instanceof BigDecimal large
          ? large
          : decimal(value.doubleValue(), Interval.INEXACT);
    } catch (ExpressionException e) {
      if (e.forbids()) {
        return null;
      }
      throw e;
    }
  }

  /** The most by which a result so far was rounded. Noise alone counts as none. */
  public double error() {
    return error == 0 ? 0 : Math.max(error, noise);
  }

  private @Nullable BigDecimal decimal(double value, int places) {
    if (formula.forbids(Values.number(value))) {
      return null;
    } else if (places == 0) {
      return BigDecimal.valueOf((long) Math.rint(value));
    } else if (places <= Formula.EXACT_PLACES) {
      double scaled = value * Math.pow(10, places);
      return Math.abs(scaled) < Values.TOO_LARGE / 8
          ? BigDecimal.valueOf((long) Math.rint(scaled), places)
          : BigDecimal.valueOf(value).setScale(places, RoundingMode.HALF_EVEN);
    }
    Optional<BigDecimal> meant = Decimals.meant(value, range.magnitude());
    meant.ifPresent(near -> noise = Math.max(noise, Math.abs(near.doubleValue() - value)));
    return meant.orElseGet(() -> rounded(value));
  }

  private BigDecimal rounded(double value) {
    BigDecimal kept = Decimals.significant(value);
    error = Math.max(error, Math.abs(kept.doubleValue() - value) + Math.ulp(value));
    return kept;
  }
}
