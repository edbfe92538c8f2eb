package adopting.engine.sweep;

import adopting.engine.core.cost.CostFunction;
import adopting.engine.core.cost.Costs;
import adopting.engine.core.cost.DenseTable;
import adopting.engine.core.table.CostTable;
import adopting.engine.plan.Tuning;
import adopting.engine.plan.Tuning.Parameter;
import adopting.model.internal.Tuples;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Turns an agent's cost functions into tables in the sweeps' units, once each and within a budget.
 */
public final class Tabulator {
  private final long resolution;
  private final long mostTuples;
  private final WorkCounter counter;
  private final IdentityHashMap<CostFunction, PairTable> pairs = new IdentityHashMap<>();
  private final IdentityHashMap<CostFunction, long[]> tables = new IdentityHashMap<>();
  private final Map<List<PairTable>, PairTable> sums = new HashMap<>();
  private long tuplesLeft;

  public Tabulator(long resolution, Tuning tuning, WorkCounter counter) {
    this.resolution = resolution;
    this.counter = counter;
    mostTuples = tuning.whole(Parameter.SWEEP_TABLE_TUPLES);
    tuplesLeft = tuning.whole(Parameter.SWEEP_ALL_TUPLES);
  }

  public long scaled(long cost) {
    return cost == Costs.INFINITE ? cost : cost * resolution;
  }

  public long resolution() {
    return resolution;
  }

  /** Whether a table of these sizes may be made. If so it is charged to the budget. */
  public boolean reserve(int[] sizes) {
    long tuples = Tuples.count(sizes);
    boolean fits = tuples <= Math.min(mostTuples, tuplesLeft);
    tuplesLeft -= fits ? tuples : 0;
    return fits;
  }

  /** The costs of all tuples, the last variable varying fastest; null if they are too many. */
  long @Nullable [] table(CostFunction function, int[] sizes) {
    if (!tables.containsKey(function) && affords(function, sizes)) {
      tables.put(function, tabulate(function, sizes));
    }
    return tables.get(function);
  }

  @Nullable PairTable pair(CostFunction function, int[] sizes) {
    if (!pairs.containsKey(function) && affords(function, sizes)) {
      long[] flat = tabulate(function, sizes);
      long[][] rows = new long[sizes[0]][];
      Arrays.setAll(rows, a -> Arrays.copyOfRange(flat, a * sizes[1], (a + 1) * sizes[1]));
      pairs.put(function, new PairTable(rows));
    }
    return pairs.get(function);
  }

  /** The tables added up; null if the budget has no room for another of this shape. */
  @Nullable PairTable sum(List<PairTable> terms, int rows, int columns) {
    if (terms.size() == 1) {
      return terms.get(0);
    } else if (!sums.containsKey(terms) && reserve(new int[] {rows, columns})) {
      long[][] costs = new long[rows][columns];
      for (PairTable term : terms) {
        for (int a = 0; a < rows; a++) {
          long[] row = term.row(a);
          for (int b = 0; b < columns; b++) {
            costs[a][b] = Costs.add(costs[a][b], row[b]);
          }
        }
      }
      counter.checks((long) terms.size() * rows * columns);
      sums.put(terms, new PairTable(costs));
    }
    return sums.get(terms);
  }

  private boolean affords(CostFunction function, int[] sizes) {
    return sizes.length == 1 || function instanceof DenseTable || reserve(sizes);
  }

  private long[] tabulate(CostFunction function, int[] sizes) {
    long[] costs = new long[CostTable.count(sizes)];
    int[] tuple = new int[sizes.length];
    for (int i = 0; i < costs.length; i++) {
      if (function instanceof DenseTable dense) {
        costs[i] = scaled(dense.costs()[i]);
      } else {
        costs[i] = scaled(function.cost(tuple));
        Tuples.advance(tuple, sizes);
      }
    }
    counter.checks(costs.length);
    return costs;
  }
}
