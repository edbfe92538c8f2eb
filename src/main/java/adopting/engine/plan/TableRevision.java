package adopting.engine.plan;

import adopting.engine.core.SortedInts;
import adopting.engine.core.cost.Costs;
import adopting.engine.core.cost.Factor;
import adopting.engine.core.nogood.NodeSet;
import adopting.engine.plan.TableLayout.Site;
import adopting.engine.plan.TablePlan.Bucket;
import adopting.engine.plan.Tuning.Parameter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Decides what becomes of the bound tables when constraints change.
 *
 * <p>Tables that a change does not touch always stay. Those that it does touch lie on the way to
 * the root, where the largest are. If rebuilding them would be expensive they stay too. They are
 * still lower bounds once the largest possible saving is subtracted, and search closes the gap.
 */
final class TableRevision {

  private final TableState before;
  private final Partition partition;
  private final PseudoTree tree;
  private final Tuning tuning;

  TableRevision(TableState before, Partition partition, PseudoTree tree, Tuning tuning) {
    this.tuning = tuning;
    this.before = before;
    this.partition = partition;
    this.tree = tree;
  }

  /** Revises the tables; {@code reshaped} are the nodes whose subtrees have grown. */
  TableState apply(Change change, NodeSet reshaped, CostScale scale, MemoryBudget budget) {
    TableLayout layout = TableLayout.of(partition, tree, before.layout().limit(), tuning);
    boolean overflows = before.resolution() > 1 && !scale.leavesHeadroom(before.resolution());
    if (overflows || budget.memoryShare(layout) > 1) {
      int limit = (int) layout.limit();
      return TableState.afresh(budget.tables(partition, tree, limit), scale);
    }
    NodeSet stale = before.stale().union(change.touched()).union(reshaped);
    int[] outdated = outdated(stale, layout);
    double work = 0;
    for (int node : outdated) {
      work += layout.sites().get(node).work();
    }
    long[] slack = new long[tree.size()];
    int changes = before.changes() + change.touched().toArray().length;
    boolean discountable = changes <= tuning.whole(Parameter.REVISION_MOST_CHANGES);
    for (int node = 0; node < slack.length; node++) {
      slack[node] = Costs.add(before.slack()[node], change.savings()[node]);
      discountable &= slack[node] <= tuning.whole(Parameter.REVISION_MOST_CHANGES) * scale.low();
    }
    if (discountable
        && work > tuning.get(Parameter.REVISION_CHEAP_WORK) * outdated.length
        && work > layout.work() / 4) {
      return new TableState(refilled(), before.resolution(), NodeSet.EMPTY, stale, slack, changes);
    }
    return new TableState(
        layout,
        before.resolution(),
        NodeSet.of(outdated),
        NodeSet.EMPTY,
        new long[slack.length],
        0);
  }

  /** The nodes whose tables under {@code layout} are not the ones that they built. */
  private int[] outdated(NodeSet stale, TableLayout layout) {
    boolean[] below = new boolean[tree.size()];
    int[] outdated = new int[tree.size()];
    int count = 0;
    for (int node = tree.size() - 1; node >= 0; node--) {
      if (below[node]
          || stale.contains(node)
          || !sameResults(before.layout().sites().get(node), layout.sites().get(node))) {
        outdated[count++] = node;
        if (tree.parent(node) != Branch.NO_PARENT) {
          below[tree.parent(node)] = true;
        }
      }
    }
    return Arrays.copyOf(outdated, count);
  }

  private static boolean sameResults(Site one, Site other) {
    boolean same = one.buckets().size() == other.buckets().size();
    for (int i = 0; same && i < one.buckets().size(); i++) {
      Bucket bucket = one.buckets().get(i);
      same =
          bucket.consumer() == other.buckets().get(i).consumer()
              && Arrays.equals(bucket.scope(), other.buckets().get(i).scope());
    }
    return same;
  }

  /** The old layout over today's constraints, for nodes that must start afresh after a failure. */
  private TableLayout refilled() {
    List<Site> sites = new ArrayList<>();
    for (int node = 0; node < tree.size(); node++) {
      Site site = before.layout().sites().get(node);
      IntLists factors = new IntLists(site.buckets().size());
      for (int i = 0; i < partition.factors().get(node).size(); i++) {
        int bucket = covering(site, node, partition.factors().get(node).get(i));
        if (bucket >= 0) {
          factors.add(bucket, i);
        }
      }
      List<Bucket> buckets = new ArrayList<>();
      for (Bucket old : site.buckets()) {
        buckets.add(
            new Bucket(factors.get(buckets.size()), old.tables(), old.scope(), old.consumer()));
      }
      sites.add(new Site(site.inbound(), buckets, site.whole(), site.work(), site.entries()));
    }
    return new TableLayout(before.layout().limit(), sites);
  }

  private static int covering(Site site, int node, Factor factor) {
    int[] scope = SortedInts.without(SortedInts.sorted(factor.scope()), node);
    for (int i = 0; i < site.buckets().size(); i++) {
      if (SortedInts.intersection(site.buckets().get(i).scope(), scope).length == scope.length) {
        return i;
      }
    }
    return -1;
  }
}
