package adopting.engine.plan;

import adopting.engine.core.cost.Factor;
import java.util.Arrays;
import java.util.List;

/**
 * What a node is told of the phases that run in sweeps: simplifying, cost shifting and local
 * search.
 *
 * @param root the root of the node's pseudo-tree
 * @param treeNodes the number of nodes in that tree; 0 if its exact tables need no upper bound
 * @param factors the positions of the node's constraints, without those that others imply
 * @param links the nodes that enforce such a constraint on this variable
 */
public record SweepPlan(int root, int treeNodes, int[] factors, int[] links, Overview overview) {
  /** The constraints of this plan's share that sweeps use. */
  public List<Factor> factorsOf(Share share) {
    return Arrays.stream(factors).mapToObj(share.factors()::get).toList();
  }

  /**
   * What holds for the whole problem.
   *
   * @param hard whether any constraint may forbid
   * @param limit a total at or above this is forbidden
   * @param penalty costs from here on are first tried as forbidden; infinite if none stand out
   * @param resolution these phases count in this fraction of a cost
   * @param largestShift the most that one constraint may shift to one value without an overflow; 0
   *     if costs are too large or unknown, and are not shifted
   * @param size the work of one sweep of local search in which every variable moves
   * @param workRatio the most work that these phases may do for each unit of the proof's, in
   *     hundredths
   * @param tableWork the steps that the tables of each level take
   * @param first whether they start before the tables
   * @param alone whether there are no tables and no tree search at all
   * @param masked whether agents reveal their costs only as masked terms of sums
   */
  public record Overview(
      int nodes,
      int trees,
      boolean hard,
      long limit,
      long penalty,
      long resolution,
      long largestShift,
      long size,
      int workRatio,
      long[] tableWork,
      boolean first,
      boolean alone,
      boolean masked) {}
}
