package adopting.engine.plan;

/**
 * What a node is told of the phases that run in sweeps: simplifying, cost shifting and local
 * search.
 *
 * @param root the root of the node's pseudo-tree
 * @param treeNodes the number of nodes in that tree; 0 if its exact tables need no upper bound
 */
public record SweepPlan(int root, int treeNodes, Overview overview) {
  /**
   * What holds for the whole problem.
   *
   * @param hard whether any constraint may forbid
   * @param penalty costs from here on are first tried as forbidden; infinite if none stand out
   * @param resolution these phases count in this fraction of a cost
   * @param largestShift the most that one constraint may shift to one value without an overflow; 0
   *     if costs are too large or unknown, and are not shifted
   * @param size the work of one sweep of local search in which every variable moves
   * @param workRatio the work that these phases may do for each unit of the proof's, in hundredths
   * @param first whether they start before the tables
   */
  public record Overview(
      int nodes,
      int trees,
      boolean hard,
      long penalty,
      long resolution,
      long largestShift,
      long size,
      int workRatio,
      boolean first) {}
}
