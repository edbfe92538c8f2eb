package adopting.engine.core.cost;

import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;

/** Finds the huge costs by which many files mean "forbidden", and forbids them. */
public final class Penalties {
  private Penalties() {}

  /**
   * The least penalty: the highest costs count as penalties if they lie within a factor of {@code
   * gap} of each other, and at least that far above all others. Infinite if there are none.
   */
  public static long least(List<Factor> factors, double gap) {
    long[] lowest = new long[Long.SIZE];
    long[] highest = new long[Long.SIZE];
    Arrays.fill(lowest, Costs.INFINITE);
    Set<CostFunction> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Factor factor : factors) {
      for (long cost : seen.add(factor.function()) ? listed(factor.function()) : new long[0]) {
        if (cost > 0 && cost != Costs.INFINITE) {
          int magnitude = Long.numberOfLeadingZeros(cost);
          lowest[magnitude] = Math.min(lowest[magnitude], cost);
          highest[magnitude] = Math.max(highest[magnitude], cost);
        }
      }
    }
    double top = (double) Arrays.stream(highest).max().orElse(0);
    long least = Costs.INFINITE;
    for (int magnitude = 0; magnitude < Long.SIZE; magnitude++) {
      if (highest[magnitude] > 0) {
        if (least != Costs.INFINITE && (double) least >= gap * (double) highest[magnitude]) {
          return top <= gap * (double) least ? least : Costs.INFINITE;
        }
        least = lowest[magnitude];
      }
    }
    return Costs.INFINITE;
  }

  private static long[] listed(CostFunction function) {
    if (function instanceof DenseTable table) {
      return table.costs();
    } else if (function instanceof SparseTable table) {
      return LongStream.concat(Arrays.stream(table.costs()), LongStream.of(table.otherwise()))
          .toArray();
    }
    return function instanceof SumCost sum ? sum.ofTotal().bases() : new long[0];
  }

  /** The function with every listed cost of at least {@code least} forbidden. */
  public static CostFunction forbid(CostFunction function, long least) {
    if (function instanceof DenseTable table) {
      return new DenseTable(table.sizes(), forbid(table.costs(), least));
    } else if (function instanceof SparseTable table) {
      long otherwise = table.otherwise() < least ? table.otherwise() : Costs.INFINITE;
      return new SparseTable(table.sizes(), table.rows(), forbid(table.costs(), least), otherwise);
    } else if (function instanceof SumCost sum) {
      PiecewiseLinear old = sum.ofTotal();
      long[] bases = old.bases().clone();
      // A sloping piece already shows the way out, and may fall below the penalty.
      Arrays.setAll(
          bases, k -> old.slopes()[k] == 0 && bases[k] >= least ? Costs.INFINITE : bases[k]);
      return new SumCost(
          sum.weights(), new PiecewiseLinear(old.starts(), bases, old.slopes(), old.most()));
    }
    return function;
  }

  private static long[] forbid(long[] costs, long least) {
    return Arrays.stream(costs).map(cost -> cost < least ? cost : Costs.INFINITE).toArray();
  }
}
