package adopting.engine.core.message;

import adopting.engine.core.nogood.NodeSet;
import java.util.List;

/** What a node tells the launcher while it searches. */
public sealed interface Notice {
  /**
   * The constraints in {@code references} cost at least {@code cost}, whatever the assignment. It
   * replaces any lower bound from the same node.
   */
  record Bound(int node, long cost, NodeSet references) implements Notice {}

  /** For a checkpoint: a root has raised its budget, or moved to another level of tables. */
  record RootRound(int root, int level, Budget budget) implements Notice {}

  /** For a checkpoint: a node has received a nogood that took long to prove. */
  record Learnt(int node, Feedback feedback) implements Notice {}

  /** For a checkpoint: what is left of the dives' pass, and what each search has gained. */
  record ScheduleAt(ScheduleState state) implements Notice {}

  /** A phase runs for the first time. */
  record Started(Stage stage) implements Notice {}

  /** Masked sweeps have had their time to prove an answer, and masked tables may take over. */
  record TablesDue() implements Notice {}

  /** No assignment to the whole problem costs less. */
  record TotalBound(long cost) implements Notice {}

  /** The optimum of the tree under {@code root}, whose nodes each announce a {@link FinalValue}. */
  record TreeOptimum(int root, long cost) implements Notice {}

  /** One node's value in the optimum of its tree. */
  record FinalValue(int node, int value) implements Notice {}

  /**
   * For each of one agent's nodes, the values that an assignment may have if it costs less than
   * {@code below}. The agents announce this at most once, to ask for a new plan.
   */
  record Domains(long below, int[] nodes, List<int[]> values) implements Notice {}

  /**
   * One agent's part of an assignment that local search found. It may be forbidden.
   *
   * @param costs what the agent's constraints cost in the tree under each of {@code roots}
   */
  record Candidate(int assignment, int[] nodes, int[] values, int[] roots, long[] costs)
      implements Notice {}
}
