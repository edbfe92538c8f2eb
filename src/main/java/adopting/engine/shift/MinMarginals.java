package adopting.engine.shift;

import adopting.engine.core.cost.Costs;

/**
 * The least cost of a sum or table with each value of a variable, under offsets that the caller
 * sets. An infinite offset deletes its value. The results are never above the true ones.
 */
public final class MinMarginals {
  private final ShiftedConstraint constraint;
  private final int[] order;
  private final double[] marginals;

  /** Higher offsets count as this one, so that their sums are exact as doubles. */
  private final long largestOffset;

  /** By place: the least offset, which the constraint's own offsets leave out. */
  private final long[] bases;

  private long base;

  MinMarginals(ShiftedConstraint constraint) {
    this.constraint = constraint;
    order = constraint.placesInOrder();
    largestOffset = (1L << 52) / order.length;
    bases = new long[order.length];
    int largest = 0;
    for (double[] offsets : constraint.offsets) {
      largest = Math.max(largest, offsets.length);
    }
    marginals = new double[largest];
  }

  /** The order in which a pass must ask for the places. */
  public int[] order() {
    return order;
  }

  /** During a pass, only the place that was last asked for may get new offsets. */
  public void setOffsets(int place, long[] byValue) {
    double[] offsets = constraint.offsets[place];
    long least = Costs.INFINITE;
    for (int value = 0; value < offsets.length; value++) {
      least = Math.min(least, byValue[value]);
    }
    base += least - bases[place];
    bases[place] = least;
    for (int value = 0; value < offsets.length; value++) {
      offsets[value] =
          byValue[value] == Costs.INFINITE
              ? SoftMinimum.FORBIDDEN
              : (double) Math.min(largestOffset, byValue[value] - least);
    }
  }

  /** Writes the least cost with each live value at {@code place}. */
  public void compute(int place, long[] byValue) {
    constraint.marginals(place, SoftMinimum.EXACT, marginals);
    for (int value : constraint.problem.liveValues(constraint.scope[place])) {
      byValue[value] = toCost(marginals[value]);
    }
  }

  /** The least cost of any tuple. */
  public long least() {
    return toCost(constraint.least(marginals));
  }

  private long toCost(double marginal) {
    return marginal == SoftMinimum.FORBIDDEN ? Costs.INFINITE : (long) marginal + base;
  }
}
