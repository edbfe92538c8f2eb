package adopting.testing;

import adopting.engine.core.NodeCounters;
import adopting.engine.core.cost.Costs;
import adopting.engine.core.message.Notice;
import adopting.engine.core.nogood.NodeSet;
import adopting.engine.plan.Plan;
import adopting.run.AgentRuntime;
import adopting.run.SearchListener;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;

/** What one search on a runtime came to. */
public record Run(
    boolean quiescent, long bound, NodeSet references, long cost, List<NodeCounters> tallies) {
  /**
   * Far more events than any problem of the tests needs, so that a loop fails instead of hanging.
   */
  private static final long MOST_EVENTS = 5_000_000;

  public static Run of(Plan plan, AgentRuntime runtime) {
    return of(plan, runtime, false, MOST_EVENTS);
  }

  public static Run revising(Plan plan, AgentRuntime runtime) {
    return of(plan, runtime, true, MOST_EVENTS);
  }

  public static Run of(Plan plan, AgentRuntime runtime, boolean revision, long mostEvents) {
    Listener listener = new Listener(mostEvents);
    boolean quiescent = runtime.search(plan, revision, listener) == AgentRuntime.Ending.QUIESCENT;
    long bound = 0;
    NodeSet references = NodeSet.EMPTY;
    for (Notice.Bound next : listener.bounds.values()) {
      if (!references.intersects(next.references())) {
        bound = Costs.add(bound, next.cost());
        references = references.union(next.references());
      }
    }
    long cost = runtime.cost(listener.answer.filledFrom(runtime, plan)).orElseThrow();
    return new Run(quiescent, bound, references, cost, runtime.traffic().nodes());
  }

  public boolean proves(long optimum) {
    return quiescent && bound == optimum && cost == optimum;
  }

  public long cycles() {
    return tallies.stream().mapToLong(NodeCounters::depth).max().orElse(0);
  }

  public long messages() {
    return tallies.stream().flatMapToLong(tally -> Arrays.stream(tally.sent())).sum();
  }

  public long checks() {
    return tallies.stream().mapToLong(NodeCounters::checks).sum();
  }

  private static final class Listener implements SearchListener {
    private final TreeMap<Integer, Notice.Bound> bounds = new TreeMap<>();
    private final Announced answer = new Announced();
    private long eventsLeft;

    Listener(long mostEvents) {
      eventsLeft = mostEvents;
    }

    @Override
    public void notice(Notice notice) {
      answer.add(notice);
      if (notice instanceof Notice.Bound bound) {
        bounds.put(bound.node(), bound);
      }
    }

    @Override
    public void restarted() {
      throw new AssertionError("the simulator loses no host");
    }

    @Override
    public boolean shouldStop() {
      return eventsLeft-- <= 0;
    }
  }
}
