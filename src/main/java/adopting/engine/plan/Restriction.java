package adopting.engine.plan;

import adopting.engine.core.cost.CostFunction;
import adopting.engine.core.cost.Costs;
import adopting.engine.core.cost.DenseTable;
import adopting.engine.core.cost.Factor;
import adopting.engine.core.cost.Instance;
import adopting.engine.core.cost.SparseTable;
import adopting.engine.core.cost.SumCost;
import adopting.model.internal.Tuples;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * A problem on some of each variable's values. A variable with one value left goes, as does a
 * constraint that now always costs the same. The problem is then narrower as well as smaller.
 */
public final class Restriction {
  private final int[][] domains;

  /** The variables that stay. */
  private final int[] free;

  private final Instance instance;
  private long offset;

  /**
   * Restricts a problem that {@link #isPossible} accepts.
   *
   * @param domains for each variable, its values in their new order; the first ones together must
   *     be allowed
   */
  public Restriction(Instance whole, int[][] domains) {
    this.domains = domains;
    free = IntStream.range(0, domains.length).filter(each -> domains[each].length > 1).toArray();
    List<Factor> factors = new ArrayList<>();
    for (Factor factor : whole.factors()) {
      int[] places =
          IntStream.range(0, factor.scope().length)
              .filter(place -> domains[factor.scope()[place]].length > 1)
              .toArray();
      if (places.length == 0) {
        offset += factor.function().cost(firstTuple(factor));
        continue;
      }
      CostFunction function = restrict(factor, places);
      if (function.ceiling() > 0 || function.mayForbid()) {
        int[] scope =
            Arrays.stream(places)
                .map(place -> Arrays.binarySearch(free, factor.scope()[place]))
                .toArray();
        factors.add(new Factor(factor.id(), scope, factor.owner(), function));
      }
    }
    instance =
        new Instance(
            Arrays.stream(free).map(variable -> domains[variable].length).toArray(),
            Tuples.pick(whole.owners(), free),
            factors,
            whole.limit() == Costs.INFINITE ? Costs.INFINITE : whole.limit() - offset);
  }

  /**
   * Whether every constraint is a table or a sum, and the dense tables would have at most {@code
   * mostEntries} in all. Constraints that shared a table each get their own.
   */
  public static boolean isPossible(Instance whole, int[][] domains, double mostEntries) {
    double entries = 0;
    for (Factor factor : whole.factors()) {
      if (factor.function() instanceof DenseTable) {
        entries +=
            Arrays.stream(factor.scope())
                .mapToDouble(variable -> domains[variable].length)
                .reduce(1, (one, other) -> one * other);
      } else if (factor.function() instanceof SparseTable table) {
        entries += table.costs().length;
      } else if (!(factor.function() instanceof SumCost)) {
        return false;
      }
    }
    return entries <= mostEntries;
  }

  public Instance instance() {
    return instance;
  }

  /** What every assignment costs in the whole problem beyond its cost here. */
  public long offset() {
    return offset;
  }

  /** The variable of the whole problem that one here stands for. */
  public int wholeVariable(int variable) {
    return free[variable];
  }

  /** The assignment to the whole problem that one here stands for. */
  public int[] wholeValues(int[] values) {
    int[] whole = Arrays.stream(domains).mapToInt(domain -> domain[0]).toArray();
    for (int variable = 0; variable < free.length; variable++) {
      whole[free[variable]] = domains[free[variable]][values[variable]];
    }
    return whole;
  }

  private int[] firstTuple(Factor factor) {
    return Arrays.stream(factor.scope()).map(variable -> domains[variable][0]).toArray();
  }

  private CostFunction restrict(Factor factor, int[] places) {
    int[] sizes = Arrays.stream(places).map(at -> domains[factor.scope()[at]].length).toArray();
    if (factor.function() instanceof SumCost sum) {
      return restrictSum(factor, sum, places);
    } else if (factor.function() instanceof SparseTable table) {
      return restrictRows(factor, table, places, sizes);
    }
    long[] costs = new long[(int) Tuples.count(sizes)];
    int[] tuple = new int[places.length];
    int[] whole = firstTuple(factor);
    for (int at = 0; at < costs.length; at++, Tuples.advance(tuple, sizes)) {
      for (int i = 0; i < places.length; i++) {
        whole[places[i]] = domains[factor.scope()[places[i]]][tuple[i]];
      }
      costs[at] = factor.function().cost(whole);
    }
    long least = Arrays.stream(costs).min().orElseThrow();
    offset += least;
    return new DenseTable(
        sizes,
        Arrays.stream(costs).map(cost -> cost == Costs.INFINITE ? cost : cost - least).toArray());
  }

  private CostFunction restrictRows(Factor factor, SparseTable table, int[] places, int[] sizes) {
    int arity = factor.scope().length;
    int[][] positions = new int[arity][];
    for (int place = 0; place < arity; place++) {
      int[] domain = domains[factor.scope()[place]];
      positions[place] = new int[table.sizes()[place]];
      Arrays.fill(positions[place], -1);
      for (int position = 0; position < domain.length; position++) {
        positions[place][domain[position]] = position;
      }
    }
    Map<int[], Long> rows = new TreeMap<>(Arrays::compare);
    for (int row = 0; row < table.costs().length; row++) {
      int start = row * arity;
      int[] tuple = new int[arity];
      Arrays.setAll(tuple, place -> positions[place][table.rows()[start + place]]);
      if (Arrays.stream(tuple).allMatch(position -> position >= 0)) {
        rows.put(Tuples.pick(tuple, places), table.costs()[row]);
      }
    }
    return new SparseTable(
        sizes,
        rows.keySet().stream().flatMapToInt(Arrays::stream).toArray(),
        rows.values().stream().mapToLong(Long::longValue).toArray(),
        rows.size() == Tuples.count(sizes) ? 0 : table.otherwise());
  }

  /** The weights of the variables that go are added to those of the first that stays. */
  private CostFunction restrictSum(Factor factor, SumCost sum, int[] places) {
    List<long[]> weights = new ArrayList<>();
    long fixed = 0;
    for (int place = 0; place < factor.scope().length; place++) {
      long[] whole = sum.weights().get(place);
      long[] left =
          Arrays.stream(domains[factor.scope()[place]]).mapToLong(v -> whole[v]).toArray();
      if (Arrays.binarySearch(places, place) >= 0) {
        weights.add(left);
      } else {
        fixed += left[0];
      }
    }
    for (int value = 0; value < weights.get(0).length; value++) {
      weights.get(0)[value] += fixed;
    }
    return new SumCost(weights, sum.ofTotal());
  }
}
