package adopting.engine.plan;

import adopting.engine.core.cost.CostFunction;
import adopting.engine.core.cost.Costs;
import adopting.engine.core.cost.DenseTable;
import adopting.engine.core.cost.Factor;
import adopting.engine.core.cost.PiecewiseLinear;
import adopting.engine.core.cost.SparseTable;
import adopting.engine.core.cost.SumCost;
import adopting.model.internal.Tuples;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Finds the binary exclusions that a sum of the same constraint already makes, as in an
 * all-different. The tree search prunes with them, but in sweeps they would only join more agents
 * and slow the shifts.
 */
final class ImpliedPairs {
  private record Choice(int constraint, int node, int value) {}

  private record Term(int sum, PiecewiseLinear costs, long weight) {}

  private final int[] sizes;
  private final Map<Choice, List<Term>> terms = new HashMap<>();
  private final BitSet withSums = new BitSet();
  private final IdentityHashMap<CostFunction, Optional<List<int[]>>> exclusions =
      new IdentityHashMap<>();
  private int sums;

  ImpliedPairs(Partition partition) {
    sizes = partition.sizes();
    BitSet withPairs = new BitSet();
    List<Factor> factors = partition.factors().stream().flatMap(List::stream).toList();
    factors.stream()
        .filter(ImpliedPairs::isPairTable)
        .forEach(factor -> withPairs.set(factor.id()));
    for (Factor factor : factors) {
      if (factor.function() instanceof SumCost sum && withPairs.get(factor.id())) {
        withSums.set(factor.id());
        index(factor, sum);
      }
    }
  }

  private static boolean isPairTable(Factor factor) {
    return factor.scope().length == 2
        && (factor.function() instanceof DenseTable || factor.function() instanceof SparseTable);
  }

  private void index(Factor factor, SumCost sum) {
    sums++;
    for (int place = 0; place < factor.scope().length; place++) {
      long[] weights = sum.weights().get(place);
      for (int value = 0; value < weights.length; value++) {
        if (weights[value] > 0) {
          terms
              .computeIfAbsent(
                  new Choice(factor.id(), factor.scope()[place], value),
                  unused -> new ArrayList<>())
              .add(new Term(sums, sum.ofTotal(), weights[value]));
        }
      }
    }
  }

  boolean contains(Factor factor) {
    if (!withSums.get(factor.id()) || !isPairTable(factor)) {
      return false;
    }
    Optional<List<int[]>> tuples =
        exclusions.computeIfAbsent(factor.function(), function -> forbiddenTuples(factor));
    return tuples.isPresent() && tuples.get().stream().allMatch(tuple -> isExcluded(factor, tuple));
  }

  /** Empty if the factor also has finite costs. */
  private Optional<List<int[]>> forbiddenTuples(Factor factor) {
    if (factor.function().ceiling() > 0) {
      return Optional.empty();
    }
    List<int[]> tuples = new ArrayList<>();
    int[] shape = Tuples.pick(sizes, factor.scope());
    int[] tuple = new int[2];
    do {
      if (factor.function().cost(tuple) == Costs.INFINITE) {
        tuples.add(tuple.clone());
      }
    } while (Tuples.advance(tuple, shape));
    return Optional.of(tuples);
  }

  private boolean isExcluded(Factor factor, int[] tuple) {
    for (Term one :
        terms.getOrDefault(new Choice(factor.id(), factor.scope()[0], tuple[0]), List.of())) {
      for (Term other :
          terms.getOrDefault(new Choice(factor.id(), factor.scope()[1], tuple[1]), List.of())) {
        PiecewiseLinear costs = one.costs();
        if (one.sum() == other.sum()
            && costs.least(one.weight() + other.weight(), costs.most()) == Costs.INFINITE) {
          return true;
        }
      }
    }
    return false;
  }
}
