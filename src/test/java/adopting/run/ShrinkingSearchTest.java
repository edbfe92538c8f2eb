package adopting.run;

import static org.assertj.core.api.Assertions.assertThat;

import adopting.Backend;
import adopting.Options;
import adopting.Status;
import adopting.compile.CompiledProblem;
import adopting.engine.core.cost.Instance;
import adopting.engine.core.message.Stage;
import adopting.engine.plan.Plan;
import adopting.jade.compat.platform.EmbeddedPlatform;
import adopting.simulation.Latency;
import adopting.simulation.SimulatedRuntime;
import adopting.testing.Allocations;
import adopting.testing.HardInstances;
import adopting.testing.Instances;
import java.util.Optional;
import java.util.function.LongFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class ShrinkingSearchTest {
  @Test
  void provesTheOptimumOnTheSimulatorUnderRandomDelays() {
    int plannedAgain =
        solveEach(
            300,
            seed ->
                new SimulatedRuntime(new Latency(1, 1000), seed)
                    .groupedBy(plan -> HardInstances.groups(plan, seed)));
    assertThat(plannedAgain).isGreaterThan(10);
  }

  @Test
  void provesTheOptimumOnTwoContainers() {
    Options options = Options.builder().runtime(Backend.JADE).containers(2).build();
    assertThat(
            solveEach(40, seed -> EmbeddedPlatform.shared().newRuntime(options, Optional.empty())))
        .isPositive();
  }

  /** Returns how many of the problems were planned more than once. */
  private static int solveEach(int problems, LongFunction<AgentRuntime> runtimes) {
    int plannedAgain = 0;
    for (long seed = 0; seed < problems; seed++) {
      try (AgentRuntime runtime = runtimes.apply(seed)) {
        plannedAgain += solve(seed, runtime) ? 1 : 0;
      }
    }
    return plannedAgain;
  }

  private static boolean solve(long seed, AgentRuntime runtime) {
    CompiledProblem problem = CompiledProblem.of(Allocations.small(seed));
    Instance instance = problem.instance();
    long optimum = Instances.optimum(instance);
    Plan plan = HardInstances.plan(instance, seed, Allocations.EAGER);
    long[] messages = {0};
    runtime.introduce(problem);
    ShrinkingSearch search =
        new ShrinkingSearch(
            runtime,
            new PlannedProblem(problem, plan, false, Optional.empty()),
            new Deadline(Optional.empty(), () -> false),
            () -> false,
            running -> {
              assertThat(optimum).as("seed %d", seed).isBetween(running.bound(), running.cost());
              messages[0] = Math.max(messages[0], running.traffic().messages());
              return false;
            });

    SearchResult result = search.run(false);

    assertThat(result.status()).as("seed %d", seed).isIn(Status.OPTIMAL, Status.INFEASIBLE);
    assertThat(result.cost()).as("seed %d", seed).isEqualTo(optimum);
    result.values().ifPresent(values -> assertThat(instance.cost(values)).isEqualTo(optimum));
    assertThat(search.traffic().messages()).isGreaterThanOrEqualTo(messages[0]);
    return search.stages().contains(Stage.PLANNING_AGAIN);
  }
}
