package adopting.engine.bucket;

import adopting.engine.core.Outbox;
import adopting.engine.core.SortedInts;
import adopting.engine.core.cost.Costs;
import adopting.engine.core.cost.Factor;
import adopting.engine.core.message.BoundTable;
import adopting.engine.core.table.CostTable;
import adopting.engine.core.table.Elimination;
import adopting.engine.plan.Share;
import adopting.engine.plan.TablePlan;
import adopting.engine.plan.TablePlan.Bucket;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/** Eliminates a node's variable from each of its mini-buckets, a short step at a time. */
final class MiniBuckets {
  private final Share share;
  private final TablePlan plan;
  private final int level;
  private final List<List<CostTable>> contents = new ArrayList<>();
  private final List<int[]> variables = new ArrayList<>();
  private final Deque<MomentMatching> matchings = new ArrayDeque<>(0);
  private final List<Elimination> running = new ArrayList<>();
  private final List<BoundTable> results = new ArrayList<>();
  private final long[] offsets;
  private int sent;
  private long checks;

  MiniBuckets(Share share, TablePlan plan, int level, List<CostTable> inbound) {
    this.share = share;
    this.plan = plan;
    this.level = level;
    for (Bucket bucket : plan.buckets()) {
      List<CostTable> tables = new ArrayList<>();
      for (int factor : bucket.factors()) {
        tables.add(tabulate(share.factors().get(factor)));
      }
      for (int table : bucket.tables()) {
        tables.add(inbound.get(table));
      }
      contents.add(tables);
      variables.add(SortedInts.union(bucket.scope(), new int[] {share.node()}));
    }
    offsets = new long[contents.size()];
    if (plan.matches() && contents.size() > 1) {
      matchings.addAll(MomentMatching.among(variables));
    }
  }

  boolean isDone() {
    return sent == contents.size();
  }

  List<BoundTable> results() {
    return results;
  }

  long checks() {
    return checks;
  }

  void step(Outbox outbox) {
    if (matchings.isEmpty()) {
      eliminate(plan.buckets().get(sent), outbox);
    } else {
      match(matchings.element(), outbox);
    }
  }

  private void eliminate(Bucket bucket, Outbox outbox) {
    if (running.isEmpty()) {
      start(sent, bucket.scope());
    }
    running.get(0).advance(outbox);
    if (running.get(0).isDone()) {
      CostTable table = running.remove(0).result(-offsets[sent]);
      results.add(new BoundTable(level, sent++, table));
      outbox.send(bucket.consumer(), results.get(sent - 1));
    }
  }

  private void match(MomentMatching matching, Outbox outbox) {
    int[] buckets = matching.buckets();
    if (running.isEmpty()) {
      for (int bucket : buckets) {
        start(bucket, matching.common());
      }
    }
    outbox.inParallel(buckets.length, i -> running.get(i).advance(outbox));
    if (!running.stream().allMatch(Elimination::isDone)) {
      return;
    }
    List<CostTable> minima = new ArrayList<>();
    for (int i = 0; i < buckets.length; i++) {
      minima.add(running.get(i).result(-offsets[buckets[i]]));
    }
    MomentMatching.Corrections corrections = MomentMatching.evenOut(minima);
    for (int i = 0; i < buckets.length; i++) {
      contents.get(buckets[i]).add(corrections.tables().get(i));
      offsets[buckets[i]] += corrections.offset();
    }
    running.clear();
    matchings.remove();
  }

  private void start(int bucket, int[] kept) {
    Elimination elimination =
        new Elimination(contents.get(bucket), variables.get(bucket), kept, share::sizeOf);
    checks += elimination.lookups();
    running.add(elimination);
  }

  private CostTable tabulate(Factor factor) {
    int[] scope = SortedInts.sorted(factor.scope());
    int[] sizes = Elimination.sizesOf(scope, share::sizeOf);
    int[] places = new int[scope.length];
    for (int i = 0; i < scope.length; i++) {
      places[Arrays.binarySearch(scope, factor.scope()[i])] = i;
    }
    long[] costs = new long[CostTable.count(sizes)];
    int[] tuple = new int[scope.length];
    for (int index = 0; index < costs.length; index++) {
      long cost = factor.function().cost(tuple);
      costs[index] = cost == Costs.INFINITE ? cost : cost * plan.resolution();
      for (int i = scope.length - 1; i >= 0 && ++tuple[places[i]] == sizes[i]; i--) {
        tuple[places[i]] = 0;
      }
    }
    checks += costs.length;
    return CostTable.of(scope, sizes, costs, 0);
  }
}
