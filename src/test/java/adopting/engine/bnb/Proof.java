package adopting.engine.bnb;

import static org.assertj.core.api.Assertions.assertThat;

import adopting.engine.core.cost.Costs;
import adopting.engine.core.cost.Instance;
import adopting.engine.core.message.Notice;
import adopting.engine.plan.Plan;
import adopting.run.AgentRuntime;
import adopting.run.SearchListener;
import adopting.testing.Announced;
import java.util.HashMap;
import java.util.Map;

/** One search run to its end, and what its nodes announced. */
final class Proof implements SearchListener {
  private static final int MOST_STEPS = 2_000_000;

  private final Map<Integer, Long> bounds = new HashMap<>();
  private final Announced answer = new Announced();
  private int steps;

  /** Searches, and checks that the bound and the final values both give {@code optimum}. */
  static Proof of(
      AgentRuntime runtime, Plan plan, boolean revision, Instance instance, long optimum) {
    Proof proof = new Proof();
    assertThat(runtime.search(plan, revision, proof)).isEqualTo(AgentRuntime.Ending.QUIESCENT);
    long bound = proof.bounds.values().stream().reduce(0L, Costs::add);
    if (optimum >= instance.limit()) {
      assertThat(bound).isBetween(instance.limit(), optimum);
    } else {
      assertThat(bound).isEqualTo(optimum);
      assertThat(instance.cost(plan.variableValues(proof.answer.filledFrom(runtime, plan))))
          .isEqualTo(optimum);
    }
    return proof;
  }

  @Override
  public void notice(Notice notice) {
    answer.add(notice);
    if (notice instanceof Notice.Bound bound) {
      bounds.put(bound.node(), bound.cost());
    }
  }

  @Override
  public void restarted() {
    throw new AssertionError("the simulator loses no host");
  }

  @Override
  public boolean shouldStop() {
    return ++steps > MOST_STEPS;
  }
}
