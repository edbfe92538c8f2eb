package adopting.engine.plan;

/**
 * A node's part in local search. The nodes of one pseudo-tree also form a shallow reporting tree,
 * through which its root starts each episode and learns what the assignment costs.
 *
 * @param above the node that this one reports to, or {@link Branch#NO_PARENT}
 * @param below the nodes that report to this one
 * @param mentions the number of constraints on this node's variable, whoever enforces them
 */
public record LocalSearchRole(int root, int above, int[] below, int mentions, Schedule schedule) {
  /**
   * How hard a tree searches locally.
   *
   * @param lowCost a typical highest cost among the cheap constraints
   * @param highCost the highest cost in any one constraint
   * @param sweepEffort the steps of the proof that earn one sweep over the variables
   * @param early whether to find an assignment before the tables are ready
   */
  public record Schedule(long lowCost, long highCost, long sweepEffort, boolean early) {}
}
