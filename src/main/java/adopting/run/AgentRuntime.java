package adopting.run;

import adopting.compile.CompiledProblem;
import adopting.engine.plan.Plan;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * The agents of one job, as a runtime offers them. One thread calls it, and each call blocks. A
 * call throws {@link RunFailure} when the run cannot go on.
 */
public interface AgentRuntime extends AutoCloseable {
  /** Why a search ended. */
  enum Ending {
    /** No message is in flight, no node has work, and the listener has had every notice. */
    QUIESCENT,
    /** The listener asked to stop. */
    STOPPED
  }

  /** Says which problem the next plans are of, so that agents can be named after its parts. */
  default void introduce(CompiledProblem problem) {}

  /**
   * Deals out the shares, and lets the nodes search. It may be called again with another plan.
   *
   * @param revision whether {@code plan} revises the last one, which ended quiescent and had the
   *     same nodes: each node is then made from its predecessor, unless any of them was lost, in
   *     which case all start afresh
   */
  Ending search(Plan plan, boolean revision, SearchListener listener);

  /**
   * Each node's value once a search has ended; empty if a stopped one cannot tell promptly. A
   * listener may ask too, and gets the values last heard of.
   */
  Optional<int[]> values();

  /** What the owners say one value for each node costs; empty as for {@link #values}. */
  OptionalLong cost(int[] nodeValues);

  /** What the last search has cost so far. A listener may ask this too. */
  RunStatistics traffic();

  /** Ends the agents, without waiting for them. */
  @Override
  void close();
}
