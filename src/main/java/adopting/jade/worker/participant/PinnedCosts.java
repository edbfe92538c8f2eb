package adopting.jade.worker.participant;

import adopting.engine.core.cost.CostFunction;
import adopting.engine.core.cost.DenseTable;
import adopting.engine.core.cost.Factor;
import adopting.engine.core.cost.Instance;
import adopting.engine.core.cost.LambdaCost;
import adopting.engine.core.cost.SparseTable;
import adopting.engine.core.cost.SumCost;
import adopting.model.internal.Tuples;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToLongFunction;

/** A party's costs in a round in which each pinned variable has only its pinned value, as 0. */
final class PinnedCosts {
  private static final int MOST_TABULATED = 1 << 20;

  private PinnedCosts() {}

  /**
   * The costs of one of the factors of {@code instance}.
   *
   * @param pinned for each variable of {@code instance}, the position of its value, or -1
   */
  static CostFunction of(Instance instance, Factor factor, int[] pinned) {
    CostFunction whole = factor.function();
    int[] pins = Tuples.pick(pinned, factor.scope());
    if (Arrays.stream(pins).allMatch(position -> position < 0)) {
      return whole;
    } else if (whole instanceof SumCost sum) {
      return restrictSum(sum, pins);
    }
    ToLongFunction<int[]> restricted =
        tuple -> {
          int[] values = new int[pins.length];
          Arrays.setAll(values, place -> pins[place] < 0 ? tuple[place] : pins[place]);
          return whole.cost(values);
        };
    int[] sizes = new int[pins.length];
    Arrays.setAll(sizes, place -> pins[place] < 0 ? instance.sizes()[factor.scope()[place]] : 1);
    boolean isTable = whole instanceof DenseTable || whole instanceof SparseTable;
    return isTable && Tuples.count(sizes) <= MOST_TABULATED
        ? tabulate(restricted, sizes)
        : new LambdaCost(restricted, whole.ceiling(), whole.mayForbid());
  }

  private static SumCost restrictSum(SumCost sum, int[] pins) {
    List<long[]> weights = new ArrayList<>();
    for (int place = 0; place < pins.length; place++) {
      long[] byValue = sum.weights().get(place);
      weights.add(pins[place] < 0 ? byValue : new long[] {byValue[pins[place]]});
    }
    return new SumCost(weights, sum.ofTotal());
  }

  private static DenseTable tabulate(ToLongFunction<int[]> function, int[] sizes) {
    long[] costs = new long[(int) Tuples.count(sizes)];
    int[] tuple = new int[sizes.length];
    for (int at = 0; at < costs.length; at++, Tuples.advance(tuple, sizes)) {
      costs[at] = function.applyAsLong(tuple);
    }
    return new DenseTable(sizes, costs);
  }
}
