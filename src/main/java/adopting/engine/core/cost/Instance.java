package adopting.engine.core.cost;

import java.util.List;

/**
 * A problem in engine units: minimise the sum of the factors. Their finite costs cannot add up to
 * {@link Costs#INFINITE}.
 *
 * @param sizes each variable's number of values, at least one
 * @param owners each variable's party, or {@link #NOBODY}
 * @param limit a total at or above this is forbidden; {@link Costs#INFINITE} for no such rule
 */
public record Instance(int[] sizes, int[] owners, List<Factor> factors, long limit) {
  public static final int NOBODY = -1;

  /** The total cost of one value for each variable, whatever the limit. */
  public long cost(int[] values) {
    long total = 0;
    for (Factor factor : factors) {
      total = Costs.add(total, factor.cost(values));
    }
    return total;
  }
}
