package adopting.engine.bnb;

import adopting.engine.core.cost.Costs;
import adopting.engine.core.message.Proposal.Thresholds;
import adopting.engine.core.nogood.Context;
import adopting.engine.core.nogood.ValuedNogood;
import adopting.engine.core.table.CostTable;
import adopting.engine.plan.TablePlan;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * What the bound tables say of each child's subtree in one context, for each of the node's values.
 * Some of those tables are here; those that went higher up come as the proposal's thresholds.
 */
final class TableBounds {
  private final TablePlan plan;
  private final Subtrees subtrees;
  private final List<CostTable> tables;
  private final Thresholds thresholds;
  private final int size;

  /** The tables' entries by table and value, and then the thresholds'. */
  private final long[] entries;

  private final int[] childOf;
  private final long[] sums;

  /** Looks up {@code tables} under {@code view}, which gives the first value for {@code node}. */
  TableBounds(
      TablePlan plan,
      Subtrees subtrees,
      List<CostTable> tables,
      Thresholds thresholds,
      IntUnaryOperator view,
      int size) {
    this.plan = plan;
    this.subtrees = subtrees;
    this.tables = tables;
    this.thresholds = thresholds;
    this.size = size;
    childOf = new int[tables.size() + thresholds.origins().length];
    entries = new long[childOf.length * size];
    sums = new long[subtrees.count() * size];
    for (int i = 0; i < childOf.length; i++) {
      childOf[i] = subtrees.holding(origin(i));
      if (i < tables.size()) {
        lookUp(i, view);
      } else {
        Arrays.fill(entries, i * size, (i + 1) * size, thresholds.entries()[i - tables.size()]);
      }
      for (int value = 0; value < size; value++) {
        int at = childOf[i] * size + value;
        sums[at] = Costs.add(sums[at], entries[i * size + value]);
      }
    }
  }

  long lookups() {
    return (long) tables.size() * size;
  }

  long bound(int child, int value) {
    long sum = sums[child * size + value];
    if (sum == Costs.INFINITE) {
      return sum;
    }
    // Real costs are whole, so a fraction rounds up.
    long whole = (sum + plan.resolution() - 1) / plan.resolution();
    return Math.max(0, whole - plan.children().get(child).discount());
  }

  /** The bound as a nogood, on as few variables as the tables that make it up. */
  ValuedNogood nogood(int child, int value, IntUnaryOperator view) {
    long bound = bound(child, value);
    Context context = Context.EMPTY;
    for (int i = 0; i < childOf.length && bound > 0; i++) {
      long entry = entries[i * size + value];
      if (childOf[i] != child || entry == 0) {
        continue;
      }
      int[] scope = i < tables.size() ? tables.get(i).scope() : subtrees.child(child).separator();
      boolean enough = entry == Costs.INFINITE || i >= tables.size();
      context = enough ? Context.of(scope, view) : context.union(Context.of(scope, view));
      if (enough) {
        break;
      }
    }
    return new ValuedNogood(subtrees.child(child).subtree(), bound, context);
  }

  /** The entries that a child cannot look up itself: those of its descendants' tables. */
  Thresholds thresholds(int child, int value) {
    int[] origins = new int[childOf.length];
    long[] costs = new long[childOf.length];
    int count = 0;
    for (int i = 0; i < childOf.length; i++) {
      long entry = entries[i * size + value];
      if (childOf[i] == child && entry > 0 && origin(i) != subtrees.child(child).node()) {
        origins[count] = origin(i);
        costs[count++] = entry;
      }
    }
    return new Thresholds(Arrays.copyOf(origins, count), Arrays.copyOf(costs, count));
  }

  private void lookUp(int i, IntUnaryOperator view) {
    CostTable table = tables.get(i);
    int first = table.index(view);
    // The consumer's variable is the last of the scope, unless the table is a constant.
    int stride = table.scope().length == 0 ? 0 : 1;
    for (int value = 0; value < size; value++) {
      entries[i * size + value] = table.cost(first + stride * value);
    }
  }

  private int origin(int i) {
    return i < tables.size()
        ? plan.inbound().get(i).origin()
        : thresholds.origins()[i - tables.size()];
  }
}
