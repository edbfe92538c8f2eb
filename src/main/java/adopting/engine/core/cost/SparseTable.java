package adopting.engine.core.cost;

import adopting.model.internal.Tuples;
import java.util.Arrays;

/**
 * Costs for a few tuples, and one for all the rest.
 *
 * @param rows the listed tuples, in ascending order and laid end to end
 */
public record SparseTable(int[] sizes, int[] rows, long[] costs, long otherwise)
    implements CostFunction {
  public SparseTable {
    int arity = sizes.length;
    if (arity == 0 || rows.length != (long) arity * costs.length) {
      throw new IllegalArgumentException("a sparse table needs one cost for each row");
    }
    for (int at = arity; at < rows.length; at += arity) {
      if (Arrays.compare(rows, at - arity, at, rows, at, at + arity) >= 0) {
        throw new IllegalArgumentException("the rows of a sparse table must ascend");
      }
    }
    for (int at = 0; at < rows.length; at++) {
      if (rows[at] < 0 || rows[at] >= sizes[at % arity]) {
        throw new IllegalArgumentException("a row of a sparse table lies outside its domains");
      }
    }
    Costs.check(otherwise);
    Arrays.stream(costs).forEach(Costs::check);
  }

  @Override
  public long cost(int[] tuple) {
    int row = Tuples.find(rows, tuple);
    return row < 0 ? otherwise : costs[row];
  }

  /** Exact: the least listed completion, or the default if some completion is not listed. */
  @Override
  public long lowerBound(int[] partial) {
    long completions = 1;
    for (int i = 0; i < sizes.length && completions <= costs.length; i++) {
      completions *= partial[i] == UNASSIGNED ? sizes[i] : 1;
    }
    if (completions == 1) {
      return cost(Arrays.stream(partial).map(value -> Math.max(value, 0)).toArray());
    }
    if (otherwise == 0 && completions > costs.length) {
      return 0;
    }
    long least = Costs.INFINITE;
    for (int row = 0; row < costs.length && least > 0; row++) {
      if (completes(row, partial)) {
        least = Math.min(least, costs[row]);
        completions--;
      }
    }
    return completions > 0 ? Math.min(least, otherwise) : least;
  }

  private boolean completes(int row, int[] partial) {
    for (int i = 0; i < partial.length; i++) {
      if (partial[i] != UNASSIGNED && partial[i] != rows[row * partial.length + i]) {
        return false;
      }
    }
    return true;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof SparseTable table
        && otherwise == table.otherwise
        && Arrays.equals(sizes, table.sizes)
        && Arrays.equals(rows, table.rows)
        && Arrays.equals(costs, table.costs);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(rows) + Arrays.hashCode(costs);
  }

  @Override
  public long ceiling() {
    return Math.max(Costs.highestFinite(costs), otherwise < Costs.INFINITE ? otherwise : 0);
  }

  @Override
  public boolean mayForbid() {
    return otherwise >= Costs.INFINITE || Arrays.stream(costs).anyMatch(c -> c >= Costs.INFINITE);
  }
}
