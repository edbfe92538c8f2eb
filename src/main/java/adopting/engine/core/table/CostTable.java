package adopting.engine.core.table;

import adopting.engine.core.cost.Costs;
import java.util.function.IntUnaryOperator;

/**
 * A cost for each assignment to some variables, the last varying fastest.
 *
 * @param scope node ids in increasing order
 * @param sizes their numbers of values
 * @param least the least finite cost, which the entries leave out so that they pack tighter
 */
public record CostTable(int[] scope, int[] sizes, long least, Entries entries) {
  public CostTable {
    if (scope.length != sizes.length || entries.length() != count(sizes) || least < 0) {
      throw new IllegalArgumentException("a table's entries do not match its scope");
    }
  }

  /** A table of {@code costs}, with {@code shift} added to the finite ones. */
  public static CostTable of(int[] scope, int[] sizes, long[] costs, long shift) {
    long least = Costs.INFINITE;
    long most = 0;
    for (long cost : costs) {
      if (cost < least) {
        least = cost;
      }
      if (cost > most && cost != Costs.INFINITE) {
        most = cost;
      }
    }
    return least == Costs.INFINITE
        ? new CostTable(scope, sizes, 0, Entries.pack(costs, 0, 0))
        : new CostTable(scope, sizes, least + shift, Entries.pack(costs, least, most));
  }

  /** The number of assignments to variables of these sizes. */
  public static int count(int[] sizes) {
    int count = 1;
    for (int size : sizes) {
      count = Math.multiplyExact(count, size);
    }
    return count;
  }

  public long cost(int index) {
    return Costs.add(least, entries.get(index));
  }

  /** Where the entry for each variable's value in {@code view} lies. */
  public int index(IntUnaryOperator view) {
    int index = 0;
    for (int i = 0; i < scope.length; i++) {
      index = index * sizes[i] + view.applyAsInt(scope[i]);
    }
    return index;
  }
}
