package adopting.engine.bounds;

import adopting.engine.cost.Costs;
import adopting.engine.cost.Factor;
import adopting.engine.message.BoundTable;
import adopting.engine.node.Outbox;
import adopting.engine.plan.Guide;
import adopting.engine.plan.Guide.Bucket;
import adopting.engine.plan.Share;
import adopting.engine.plan.SortedInts;
import adopting.engine.table.Elimination;
import adopting.engine.table.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Eliminates a node's variable from each of its mini-buckets, a step at a time.
 *
 * <p>Split buckets lose what they know about each other. Moment matching wins much of it back: it
 * first moves costs between them until they agree on the variables that they share.
 */
final class MiniBuckets {
  private final Share share;
  private final Guide guide;
  private final List<List<Table>> contents = new ArrayList<>();
  private boolean matched;
  private final long[] offsets;
  private int sent;
  private long checks;

  MiniBuckets(Share share, Guide guide, List<Table> inbound) {
    this.share = share;
    this.guide = guide;
    for (Bucket bucket : guide.buckets()) {
      List<Table> tables = new ArrayList<>();
      for (int factor : bucket.factors()) {
        tables.add(tabulate(share.factors().get(factor)));
      }
      for (int table : bucket.tables()) {
        tables.add(inbound.get(table));
      }
      contents.add(tables);
    }
    offsets = new long[contents.size()];
    matched = contents.size() < 2 || !guide.matches();
  }

  boolean isDone() {
    return sent == contents.size();
  }

  long checks() {
    return checks;
  }

  void step(Outbox outbox) {
    if (!matched) {
      matchMoments(outbox);
      matched = true;
      return;
    }
    Bucket bucket = guide.buckets().get(sent);
    Elimination elimination = prepare(sent, bucket.scope());
    if (elimination.chunks() == 1) {
      elimination.run(0);
    } else {
      outbox.inParallel(elimination.chunks(), elimination::run);
    }
    outbox.send(bucket.consumer(), new BoundTable(sent, elimination.result(-offsets[sent])));
    sent++;
  }

  /** Matches the first bucket with each group of others that share the same variables with it. */
  private void matchMoments(Outbox outbox) {
    List<int[]> shared = new ArrayList<>();
    List<int[]> groups = new ArrayList<>();
    for (int bucket = contents.size() - 1; bucket > 0; bucket--) {
      int[] common = SortedInts.intersection(variables(0), variables(bucket));
      int group = 0;
      while (group < groups.size() && !Arrays.equals(shared.get(group), common)) {
        group++;
      }
      if (group == groups.size()) {
        shared.add(common);
        groups.add(new int[] {0});
      }
      groups.set(group, SortedInts.union(groups.get(group), new int[] {bucket}));
    }
    for (int group = 0; group < groups.size(); group++) {
      match(groups.get(group), shared.get(group), outbox);
    }
  }

  private void match(int[] buckets, int[] common, Outbox outbox) {
    List<Elimination> eliminations = new ArrayList<>();
    for (int bucket : buckets) {
      eliminations.add(prepare(bucket, common));
    }
    outbox.inParallel(buckets.length, i -> eliminations.get(i).runAll());
    List<Table> marginals = new ArrayList<>();
    for (int i = 0; i < buckets.length; i++) {
      marginals.add(eliminations.get(i).result(-offsets[buckets[i]]));
    }
    long[] totals = new long[marginals.get(0).entries().length()];
    long offset = 0;
    for (Table marginal : marginals) {
      for (int i = 0; i < totals.length; i++) {
        long cost = marginal.cost(i);
        totals[i] = Costs.add(totals[i], cost);
        offset = Math.max(offset, cost == Costs.INFINITE ? 0 : cost);
      }
    }
    for (int i = 0; i < buckets.length; i++) {
      contents.get(buckets[i]).add(correction(marginals.get(i), totals, i, buckets.length, offset));
      offsets[buckets[i]] += offset;
    }
  }

  /** What turns a bucket's marginal into its even part of the totals; offset, so not negative. */
  private static Table correction(Table marginal, long[] totals, int part, int parts, long offset) {
    long[] costs = new long[totals.length];
    for (int i = 0; i < costs.length; i++) {
      long even = (totals[i] + parts - 1 - part) / parts;
      costs[i] = totals[i] == Costs.INFINITE ? Costs.INFINITE : even - marginal.cost(i) + offset;
    }
    return Table.of(marginal.scope(), marginal.sizes(), costs, 0);
  }

  private Elimination prepare(int bucket, int[] kept) {
    Elimination elimination =
        new Elimination(contents.get(bucket), variables(bucket), kept, share::sizeOf);
    checks += elimination.lookups();
    return elimination;
  }

  private int[] variables(int bucket) {
    return SortedInts.union(guide.buckets().get(bucket).scope(), new int[] {share.node()});
  }

  private Table tabulate(Factor factor) {
    int[] scope = SortedInts.sorted(factor.scope());
    int[] sizes = Elimination.sizesOf(scope, share::sizeOf);
    int[] places = new int[scope.length];
    for (int i = 0; i < scope.length; i++) {
      places[Arrays.binarySearch(scope, factor.scope()[i])] = i;
    }
    long[] costs = new long[Table.count(sizes)];
    int[] tuple = new int[scope.length];
    for (int index = 0; index < costs.length; index++) {
      long cost = factor.function().cost(tuple);
      costs[index] = cost == Costs.INFINITE ? cost : cost * guide.resolution();
      for (int i = scope.length - 1; i >= 0 && ++tuple[places[i]] == sizes[i]; i--) {
        tuple[places[i]] = 0;
      }
    }
    checks += costs.length;
    return Table.of(scope, sizes, costs, 0);
  }
}
