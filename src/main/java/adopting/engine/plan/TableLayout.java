package adopting.engine.plan;

import adopting.engine.core.SortedInts;
import adopting.engine.core.cost.DenseTable;
import adopting.engine.core.cost.Factor;
import adopting.engine.plan.TablePlan.Bucket;
import adopting.engine.plan.Tuning.Parameter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Which tables every node builds and where they go, worked out from scopes alone.
 *
 * @param limit the most entries in one table
 */
record TableLayout(long limit, List<Site> sites) {

  /** A table on its way to its consumer. */
  record Inbound(int origin, int bucket, int[] scope) {}

  /**
   * The tables at one node.
   *
   * @param whole whether one bucket holds everything that the node enforces and receives
   * @param work the entries that it computes
   * @param entries the entries that it sends
   */
  record Site(
      List<Inbound> inbound, List<Bucket> buckets, boolean whole, double work, double entries) {
    /** A table skips the parent when the constraint that tied them has been removed. */
    boolean isExactFor(int parent) {
      return whole && (buckets.isEmpty() || buckets.get(0).consumer() == parent);
    }
  }

  /** Something to put in a bucket: a factor, or else an inbound table, by its position. */
  private record Item(boolean factor, int position, int[] scope, double entries)
      implements Comparable<Item> {
    @Override
    public int compareTo(Item other) {
      if (factor != other.factor) {
        return factor ? -1 : 1;
      }
      int bySize = Double.compare(other.entries, entries);
      return bySize != 0 ? bySize : Arrays.compare(scope, other.scope);
    }
  }

  static TableLayout of(Partition partition, PseudoTree tree, long limit, Tuning tuning) {
    int[] rootOf = tree.roots();
    List<List<Inbound>> inbound = new ArrayList<>();
    for (int node = 0; node < tree.size(); node++) {
      inbound.add(new ArrayList<>());
    }
    Site[] sites = new Site[tree.size()];
    for (int node = tree.size() - 1; node >= 0; node--) {
      sites[node] = site(partition, node, rootOf[node], inbound.get(node), limit, tuning);
      for (int i = 0; i < sites[node].buckets().size(); i++) {
        Bucket bucket = sites[node].buckets().get(i);
        inbound.get(bucket.consumer()).add(new Inbound(node, i, bucket.scope()));
      }
    }
    return new TableLayout(limit, List.of(sites));
  }

  double work() {
    double work = 0;
    for (Site site : sites) {
      work += site.work();
    }
    return work;
  }

  double entries() {
    double entries = 0;
    for (Site site : sites) {
      entries += site.entries();
    }
    return entries;
  }

  /** The most entries that one node sends. */
  double mostEntries() {
    return sites.stream().mapToDouble(Site::entries).max().orElse(0);
  }

  int tables() {
    return sites.stream().mapToInt(site -> site.buckets().size()).sum();
  }

  /** The number of constraints that are narrow enough to count in the tables. */
  int factors() {
    int factors = 0;
    for (Site site : sites) {
      for (Bucket bucket : site.buckets()) {
        factors += bucket.factors().length;
      }
    }
    return factors;
  }

  boolean isExact() {
    return inexactNodes() == 0;
  }

  /** The number of nodes at which the bounds lose something. */
  int inexactNodes() {
    int inexact = 0;
    for (Site site : sites) {
      inexact += site.whole() ? 0 : 1;
    }
    return inexact;
  }

  private static Site site(
      Partition partition, int node, int root, List<Inbound> inbound, long limit, Tuning tuning) {
    if (node == root) {
      return new Site(inbound, List.of(), true, 0, 0);
    }
    int[] sizes = partition.sizes();
    List<Factor> factors = partition.factors().get(node);
    List<Item> items = new ArrayList<>();
    double evaluations = 0;
    for (int i = 0; i < factors.size(); i++) {
      int[] scope = SortedInts.without(SortedInts.sorted(factors.get(i).scope()), node);
      double entries = PseudoTree.entries(scope, sizes);
      boolean lazy = !(factors.get(i).function() instanceof DenseTable);
      if (entries <= limit
          && (!lazy || entries * sizes[node] <= tuning.get(Parameter.TABLE_MOST_EVALUATIONS))) {
        items.add(new Item(true, i, scope, entries));
        evaluations += lazy ? entries : 0;
      }
    }
    boolean allFactors = items.size() == factors.size();
    for (int i = 0; i < inbound.size(); i++) {
      int[] scope = SortedInts.without(inbound.get(i).scope(), node);
      items.add(new Item(false, i, scope, PseudoTree.entries(scope, sizes)));
    }
    List<Bucket> buckets = fill(items, sizes, root, limit);
    double entries = 0;
    for (Bucket bucket : buckets) {
      entries += PseudoTree.entries(bucket.scope(), sizes);
    }
    // Moment matching reads a split bucket twice.
    double work =
        entries * Math.min(2, buckets.size())
            + evaluations * tuning.get(Parameter.TABLE_EVALUATION_WORK);
    return new Site(
        inbound, buckets, allFactors && buckets.size() <= 1, work * sizes[node], entries);
  }

  /**
   * Puts each item into the bucket that it enlarges least. The node's own constraints go first, so
   * that they stay together, and then the larger and the higher-priority scopes.
   */
  private static List<Bucket> fill(List<Item> items, int[] sizes, int root, long limit) {
    items.sort(null);
    List<int[]> scopes = new ArrayList<>();
    IntLists factors = new IntLists(items.size());
    IntLists tables = new IntLists(items.size());
    for (Item item : items) {
      int bucket = bestFit(item.scope(), scopes, sizes, limit);
      if (bucket == scopes.size()) {
        scopes.add(item.scope());
      }
      scopes.set(bucket, SortedInts.union(scopes.get(bucket), item.scope()));
      (item.factor() ? factors : tables).add(bucket, item.position());
    }
    List<Bucket> buckets = new ArrayList<>();
    for (int i = 0; i < scopes.size(); i++) {
      int consumer = Math.max(root, SortedInts.last(scopes.get(i)));
      buckets.add(new Bucket(factors.get(i), tables.get(i), scopes.get(i), consumer));
    }
    return buckets;
  }

  private static int bestFit(int[] scope, List<int[]> buckets, int[] sizes, long limit) {
    int best = buckets.size();
    double leastGrowth = Double.POSITIVE_INFINITY;
    for (int i = 0; i < buckets.size(); i++) {
      double joined = PseudoTree.entries(SortedInts.union(buckets.get(i), scope), sizes);
      double growth = joined / PseudoTree.entries(buckets.get(i), sizes);
      if (joined <= limit && growth < leastGrowth) {
        best = i;
        leastGrowth = growth;
      }
    }
    return best;
  }
}
