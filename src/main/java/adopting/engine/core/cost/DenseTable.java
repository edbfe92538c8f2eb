package adopting.engine.core.cost;

import adopting.model.internal.Tuples;
import java.util.Arrays;

/** A cost for every tuple, the last variable varying fastest. */
public record DenseTable(int[] sizes, long[] costs) implements CostFunction {
  public DenseTable {
    if (Tuples.count(sizes) != costs.length || costs.length == 0) {
      throw new IllegalArgumentException("a dense table needs one cost for each tuple");
    }
    for (long cost : costs) {
      Costs.check(cost);
    }
  }

  @Override
  public long cost(int[] tuple) {
    int index = 0;
    for (int i = 0; i < sizes.length; i++) {
      index = index * sizes[i] + tuple[i];
    }
    return costs[index];
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof DenseTable table
        && Arrays.equals(sizes, table.sizes)
        && Arrays.equals(costs, table.costs);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(sizes) + Arrays.hashCode(costs);
  }

  @Override
  public long ceiling() {
    return Costs.highestFinite(costs);
  }

  @Override
  public boolean mayForbid() {
    for (long cost : costs) {
      if (cost >= Costs.INFINITE) {
        return true;
      }
    }
    return false;
  }
}
