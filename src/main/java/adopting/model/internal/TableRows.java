package adopting.model.internal;

import adopting.model.Constraint;
import adopting.model.Cost;
import adopting.model.Variable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Collects rows for a {@link TableRule}, in memory proportional to the rows, however large the
 * domains.
 */
public final class TableRows {
  /** The most decimal places that totals are added with. */
  public static final int MAX_PLACES = 18;

  private final int[] sizes;
  private int[] rows = new int[0];
  private final TableCosts costs = new TableCosts(0);
  private int count;

  public TableRows(int[] sizes) {
    this.sizes = sizes;
  }

  public static TableRows over(List<? extends Variable<?>> scope) {
    return new TableRows(Tuples.sizes(scope));
  }

  /** Asks a rule for the cost of every tuple. */
  public static TableRule tabulate(int[] sizes, Constraint.Rule rule) {
    TableCosts all = new TableCosts(Math.toIntExact(Tuples.count(sizes)));
    int[] tuple = new int[sizes.length];
    do {
      all.add(rule.cost(tuple));
    } while (Tuples.advance(tuple, sizes));
    return all.table(sizes, null, all.units(), 0);
  }

  /** Adds a row, which replaces any earlier one for the same tuple. */
  public TableRows add(int[] tuple, Cost cost) {
    costs.add(cost);
    if (count * sizes.length == rows.length) {
      rows = Arrays.copyOf(rows, Math.multiplyExact(count + count / 2 + 8, sizes.length));
    }
    System.arraycopy(tuple, 0, rows, count * sizes.length, sizes.length);
    count++;
    return this;
  }

  public TableRule build(Cost otherwise) {
    long rest = costs.unitsOf(otherwise);
    long all = Tuples.count(sizes);
    return all <= 3L * count + 16 ? dense((int) all, rest) : sparse(rest);
  }

  /** Visits the tuple of each row, in the order added. */
  public void forEachTuple(Consumer<int[]> visitor) {
    for (int row = 0; row < count; row++) {
      visitor.accept(Arrays.copyOfRange(rows, row * sizes.length, (row + 1) * sizes.length));
    }
  }

  /** The first tuple without a row, if there is one. */
  public Optional<int[]> firstUnlisted() {
    int arity = sizes.length;
    int[] tuple = new int[arity];
    for (int row : sortedRows()) {
      boolean listed = Arrays.equals(rows, row * arity, (row + 1) * arity, tuple, 0, arity);
      if (listed && !Tuples.advance(tuple, sizes)) {
        return Optional.empty();
      }
    }
    return Optional.of(tuple);
  }

  private int[] sortedRows() {
    int[] order = new int[count];
    Arrays.setAll(order, row -> row);
    sort(order, order.clone(), 0, count);
    return order;
  }

  private TableRule dense(int all, long rest) {
    long[] dense = new long[all];
    Arrays.fill(dense, rest);
    for (int row = 0; row < count; row++) {
      dense[Tuples.rank(rows, row * sizes.length, sizes)] = costs.units()[row];
    }
    return costs.table(sizes, null, dense, rest);
  }

  private TableRule sparse(long rest) {
    int arity = sizes.length;
    int[] order = sortedRows();
    int[] keptRows = new int[count * arity];
    long[] keptUnits = new long[count];
    int kept = 0;
    for (int i = 0; i < count; i++) {
      if (i + 1 == count || compare(order[i], order[i + 1]) != 0) {
        System.arraycopy(rows, order[i] * arity, keptRows, kept * arity, arity);
        keptUnits[kept++] = costs.units()[order[i]];
      }
    }
    return costs.table(
        sizes, Arrays.copyOf(keptRows, kept * arity), Arrays.copyOf(keptUnits, kept), rest);
  }

  /** A stable merge sort, since the JDK cannot sort an int array by a comparator. */
  private void sort(int[] target, int[] source, int from, int to) {
    if (to - from < 2) {
      return;
    }
    int middle = (from + to) >>> 1;
    sort(source, target, from, middle);
    sort(source, target, middle, to);
    int left = from;
    int right = middle;
    for (int i = from; i < to; i++) {
      boolean takeLeft =
          right == to || (left < middle && compare(source[left], source[right]) <= 0);
      target[i] = takeLeft ? source[left++] : source[right++];
    }
  }

  private int compare(int a, int b) {
    int arity = sizes.length;
    return Arrays.compare(rows, a * arity, (a + 1) * arity, rows, b * arity, (b + 1) * arity);
  }
}
