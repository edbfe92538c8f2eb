package adopting.engine.bucket;

import adopting.engine.core.SortedInts;
import adopting.engine.core.cost.Costs;
import adopting.engine.core.table.CostTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Moment matching (Ihler, Flerova, Dechter and Otten, 2012) tightens the bound of split buckets. It
 * moves costs between them, leaving their sum as it was, until they have the same minima over the
 * variables that they share.
 *
 * @param buckets the positions of the buckets to match
 * @param common the variables that all of them have
 */
record MomentMatching(int[] buckets, int[] common) {
  /**
   * One table to add to each bucket.
   *
   * @param offset added to every entry so that none is negative, and to be taken off the result
   */
  record Corrections(List<CostTable> tables, long offset) {}

  /** Pairs the first bucket with each group of others that share the same variables with it. */
  static List<MomentMatching> among(List<int[]> variablesByBucket) {
    List<MomentMatching> groups = new ArrayList<>();
    for (int bucket = variablesByBucket.size() - 1; bucket > 0; bucket--) {
      int[] common =
          SortedInts.intersection(variablesByBucket.get(0), variablesByBucket.get(bucket));
      int group = 0;
      while (group < groups.size() && !Arrays.equals(groups.get(group).common, common)) {
        group++;
      }
      if (group == groups.size()) {
        groups.add(new MomentMatching(new int[] {0}, common));
      }
      int[] members = SortedInts.union(groups.get(group).buckets, new int[] {bucket});
      groups.set(group, new MomentMatching(members, common));
    }
    return groups;
  }

  /** What turns each bucket's minima into an even part of their sum. */
  static Corrections evenOut(List<CostTable> minima) {
    long[] totals = new long[minima.get(0).entries().length()];
    long offset = 0;
    for (CostTable table : minima) {
      for (int i = 0; i < totals.length; i++) {
        long cost = table.cost(i);
        totals[i] = Costs.add(totals[i], cost);
        offset = Math.max(offset, cost == Costs.INFINITE ? 0 : cost);
      }
    }
    List<CostTable> corrections = new ArrayList<>();
    for (CostTable table : minima) {
      int roundUp = minima.size() - 1 - corrections.size();
      long[] costs = new long[totals.length];
      for (int i = 0; i < costs.length; i++) {
        long even = (totals[i] + roundUp) / minima.size();
        costs[i] = totals[i] == Costs.INFINITE ? Costs.INFINITE : even - table.cost(i) + offset;
      }
      corrections.add(CostTable.of(table.scope(), table.sizes(), costs, 0));
    }
    return new Corrections(corrections, offset);
  }
}
