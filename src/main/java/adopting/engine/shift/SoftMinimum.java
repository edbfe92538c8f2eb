package adopting.engine.shift;

import java.util.Arrays;

/**
 * The smoothed minimum {@code -T log(sum of exp(-x / T))}, which is the plain one at temperature 0.
 * Its tables are fast and the same on every machine; their error affects no bound.
 */
final class SoftMinimum {
  static final double FORBIDDEN = Double.POSITIVE_INFINITY;
  static final SoftMinimum EXACT = new SoftMinimum(0);

  /** A term this many temperatures above the least is dropped. */
  private static final int CUT_OFF = 16;

  private static final int STEPS = 256;
  private static final int MANTISSA_BITS = 52;
  private static final double LN_2 = StrictMath.log(2);
  private static final double[] EXP = new double[CUT_OFF * STEPS + 2];
  private static final double[] LOG_1_PLUS_EXP = new double[EXP.length];
  private static final double[] LOG = new double[STEPS + 1];

  static {
    for (int i = 0; i < EXP.length; i++) {
      EXP[i] = StrictMath.exp(-(double) i / STEPS);
      LOG_1_PLUS_EXP[i] = StrictMath.log1p(EXP[i]);
    }
    Arrays.setAll(LOG, i -> StrictMath.log1p((double) i / STEPS));
  }

  private final double temperature;
  private final double stepsPerCost;
  private final double reach;

  SoftMinimum(double temperature) {
    this.temperature = temperature;
    stepsPerCost = STEPS / temperature;
    reach = CUT_OFF * temperature;
  }

  double temperature() {
    return temperature;
  }

  boolean isExact() {
    return temperature == 0;
  }

  /** The weight of a term that is {@code excess} above the least. */
  double weight(double excess) {
    return excess < reach ? EXP[(int) (excess * stepsPerCost + 0.5)] : 0;
  }

  /** The soft minimum of terms whose weights, relative to {@code least}, add up to {@code sum}. */
  double of(double least, double sum) {
    if (!(sum > 0)) {
      return least;
    }
    long bits = Double.doubleToRawLongBits(sum);
    double place = (bits & ((1L << MANTISSA_BITS) - 1)) * (STEPS / 0x1p52);
    int step = (int) place;
    double log =
        ((bits >> MANTISSA_BITS) - Double.MAX_EXPONENT) * LN_2
            + LOG[step]
            + (LOG[step + 1] - LOG[step]) * (place - step);
    return least - temperature * log;
  }

  double ofTwo(double one, double other) {
    double least = one < other ? one : other;
    double excess = Math.abs(one - other);
    return excess < reach
        ? least - temperature * LOG_1_PLUS_EXP[(int) (excess * stepsPerCost + 0.5)]
        : least;
  }
}
