package adopting.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.anyBoolean;
import static org.mockito.Mockito.doAnswer;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import adopting.Options;
import adopting.Order;
import adopting.Solution;
import adopting.Status;
import adopting.compile.CompiledProblem;
import adopting.engine.core.message.Notice;
import adopting.engine.core.nogood.NodeSet;
import adopting.model.Constraint;
import adopting.model.Problem;
import adopting.model.Variable;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** The driver's judgement of a team that says what the test scripts, on two one-node trees. */
class DriverTest {
  private static final Options GIVEN = Options.builder().order(Order.GIVEN).build();

  private final Problem.Builder model = Problem.builder();
  private final Variable<Integer> x = model.variable(Variable.range("x", 0, 3));
  private final Variable<Integer> y = model.variable(Variable.range("y", 0, 3));
  private final AgentRuntime team = mock(AgentRuntime.class);

  DriverTest() {
    model.add(Constraint.soft(x, value -> value)).add(Constraint.soft(y, value -> value));
    when(team.traffic()).thenReturn(RunStatistics.NONE);
  }

  @Test
  void silenceWithoutAProofIsAFailure() {
    script(AgentRuntime.Ending.QUIESCENT, watcher -> {});
    holds(1, 0);
    assertThat(solve().error().orElseThrow()).contains("costs 1", "bound of 0");
  }

  @Test
  void ownersWhoDisagreeWithTheModelAreAFailure() {
    script(AgentRuntime.Ending.QUIESCENT, watcher -> {});
    holds(1, 0);
    when(team.cost(any())).thenReturn(OptionalLong.of(0));
    assertThat(solve().error().orElseThrow()).contains("costs 1, but they said 0");
  }

  @Test
  void boundAboveAnAssignmentIsAFailure() {
    script(AgentRuntime.Ending.STOPPED, watcher -> watcher.notice(bound(0, 5, 0)));
    holds(1, 1);
    assertThat(solve().status()).isEqualTo(Status.FAILED);
  }

  @Test
  void boundsAddOnlyWhereTheirReferencesAreDisjoint() {
    holds(3, 3);
    script(
        AgentRuntime.Ending.STOPPED,
        w -> List.of(bound(0, 2, 0), bound(1, 3, 1)).forEach(w::notice));
    assertThat(solve().bound()).contains(BigDecimal.valueOf(5));
    script(
        AgentRuntime.Ending.STOPPED,
        w -> List.of(bound(0, 2, 0, 1), bound(1, 3, 1)).forEach(w::notice));
    assertThat(solve().bound()).contains(BigDecimal.valueOf(3));
  }

  @Test
  void eachTreeKeepsTheBetterOfItsIncumbentAndTheSnapshot() {
    script(
        AgentRuntime.Ending.STOPPED,
        watcher -> {
          improve(watcher, 0, 1);
          improve(watcher, 1, 3);
        });
    holds(2, 2);
    assertThat(solve()).hasToString("FEASIBLE 3 {x=1, y=2}");
  }

  @Test
  void partsOfAnAssignmentFromBeforeARestartAreNotMixedIn() {
    script(
        AgentRuntime.Ending.STOPPED,
        watcher -> {
          watcher.notice(new Notice.FinalValue(0, 3));
          watcher.restarted();
          watcher.notice(new Notice.TreeOptimum(0, 1));
        });
    holds(2, 2);
    assertThat(solve()).hasToString("FEASIBLE 4 {x=2, y=2}");
  }

  @Test
  void busyOwnersOfPrivateConstraintsAreTakenAtTheirWord() {
    model.add(CompiledProblem.withheld(List.of(x), BigDecimal.TEN));
    script(
        AgentRuntime.Ending.STOPPED,
        watcher -> {
          improve(watcher, 0, 1);
          improve(watcher, 1, 3);
        });
    assertThat(solve()).hasToString("FEASIBLE 4 {x=1, y=3}");
  }

  @Test
  void timeLimitHoldsWhileALambdaBlocks() {
    Semaphore answer = new Semaphore(0);
    model.add(
        Constraint.hard(
            x,
            value -> {
              answer.acquireUninterruptibly();
              return true;
            }));
    Options hurried = GIVEN.toBuilder().timeout(Duration.ofMillis(1)).build();
    SolveResult outcome = new Driver(team, hurried).solve(model.build(), () -> false);
    answer.release(x.values().size());
    assertThat(outcome.solution().status()).isEqualTo(Status.UNKNOWN);
  }

  private Solution solve() {
    return new Driver(team, GIVEN).solve(model.build(), () -> false).solution();
  }

  private void script(AgentRuntime.Ending ending, Consumer<SearchListener> notices) {
    doAnswer(
            call -> {
              notices.accept(call.getArgument(2));
              return ending;
            })
        .when(team)
        .search(any(), anyBoolean(), any());
  }

  private void holds(int... values) {
    when(team.values()).thenReturn(Optional.of(values));
    when(team.cost(any()))
        .thenAnswer(
            call -> {
              int[] asked = call.getArgument(0);
              return OptionalLong.of(asked == null ? 0 : asked[0] + asked[1]);
            });
  }

  private static void improve(SearchListener watcher, int node, int value) {
    watcher.notice(new Notice.FinalValue(node, value));
    watcher.notice(new Notice.TreeOptimum(node, value));
  }

  private static Notice bound(int node, long cost, int... references) {
    return new Notice.Bound(node, cost, NodeSet.of(references));
  }
}
