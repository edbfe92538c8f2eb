package adopting.engine.adopt;

import static adopting.engine.adopt.Probe.claim;
import static adopting.testing.Colourings.edge;
import static org.assertj.core.api.Assertions.assertThat;

import adopting.engine.core.NodeCounters;
import adopting.engine.core.cost.Factor;
import adopting.engine.core.cost.Instance;
import adopting.engine.core.cost.SparseTable;
import adopting.engine.core.nogood.NodeSet;
import adopting.engine.plan.Ordering;
import adopting.engine.plan.Plan;
import adopting.engine.plan.Planner;
import adopting.engine.plan.Settings;
import adopting.engine.plan.Variant;
import adopting.simulation.SimulatedRuntime;
import adopting.testing.Colourings;
import adopting.testing.Run;
import adopting.testing.TestSettings;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What {@code tuned} adds to {@code Dos} when it has no tables. */
class TunedSearchTest {
  @Test
  void aStoredNogoodIsUsedAgainWhenItsContextReturns() {
    assertThat(answerToAReturn(10)).containsExactly("nogood [2] 5 <x0,0> to 0");
    assertThat(answerToAReturn(0)).isEmpty();
  }

  private static List<String> answerToAReturn(int nogoodLimit) {
    Instance path = Colourings.of(new int[] {2, 1, 1}, edge(0, 1, 0), edge(1, 2, 0), edge(0, 2, 0));
    Probe middle =
        new Probe(path, TestSettings.of(Variant.TUNED, true, Ordering.DFS, 0, nogoodLimit, 0), 1);
    middle.nogood(2, claim(NodeSet.of(2), 5, 0, 0, 0));
    middle.nogood(2, claim(NodeSet.of(2), 3, 0, 1, 1));
    return middle.ok(0, 0, 2);
  }

  @Test
  void aNogoodLeavesOutWhatItsCostDoesNotNeed() {
    Instance instance = Colourings.of(4, 2, edge(0, 3, 1), edge(1, 3, 1), edge(2, 3, 1));
    for (Variant variant : List.of(Variant.TUNED, Variant.TARGETED_DOS)) {
      Probe last = new Probe(instance, variant, 3);
      last.ok(0, 0, 0);
      last.ok(1, 0, 0);
      String context = variant == Variant.TUNED ? "<x0,0><x2,1>" : "<x0,0><x1,0><x2,1>";
      assertThat(last.ok(2, 1, 0)).containsExactly("nogood [3] 1 " + context + " to 2");
    }
  }

  @Test
  void aWideConstraintBlamesOnlyTheVariablesThatItsCostNeeds() {
    int[] sizes = {2, 2, 2, 1};
    int[] x1EqualsX2 = {0, 0, 0, 0, 0, 1, 1, 0, 1, 0, 0, 0, 1, 1, 1, 0};
    SparseTable table = new SparseTable(sizes, x1EqualsX2, new long[4], 9);
    Factor wide = new Factor(0, new int[] {0, 1, 2, 3}, Instance.NOBODY, table);
    Probe last = new Probe(Colourings.instance(sizes, List.of(wide)), Variant.TUNED, 3);
    last.ok(0, 0, 0);
    last.ok(1, 0, 0);
    assertThat(last.ok(2, 1, 0)).containsExactly("nogood [3] 9 <x1,0><x2,1> to 2");
  }

  @Test
  void aSearchAfterAChangeKeepsMostOfItsWork() {
    Instance before = Colourings.random(3, 14, 3, 0.5, 1);
    Settings settings =
        TestSettings.of(Variant.TUNED, true, Ordering.AUTO, 0, Settings.AUTOMATIC, 0);
    Plan plan = Planner.plan(before, settings);
    SimulatedRuntime runtime = new SimulatedRuntime(TestSettings.ROUNDS, 0);
    Run first = Run.of(plan, runtime);

    int[] previousIds = IntStream.range(0, before.factors().size()).toArray();
    previousIds[plan.shares().get(1).factors().get(0).id()] = -1;
    Run second =
        Run.revising(Planner.revise(plan, before, previousIds, settings).orElseThrow(), runtime);
    assertThat(second.proves(first.cost())).isTrue();
    assertThat(second.checks()).isLessThan(first.checks() / 3);
  }

  /** Every other edge costs, so exact references would grow with the length of the path. */
  @Test
  void messagesStaySmallInADeepTree() {
    assertThat(largestMessage(600)).isLessThan(2 * largestMessage(100));
  }

  private static long largestMessage(int length) {
    Colourings.Edge[] path =
        IntStream.range(1, length)
            .mapToObj(i -> edge(i - 1, i, i % 2))
            .toArray(Colourings.Edge[]::new);
    Plan plan = Colourings.plan(Colourings.of(length, 1, path), Variant.TUNED, Ordering.GIVEN);
    Run run = Run.of(plan, new SimulatedRuntime(TestSettings.ROUNDS, 0));
    assertThat(run.proves(length / 2)).isTrue();
    return run.tallies().stream().mapToLong(NodeCounters::largestBytes).max().orElseThrow();
  }
}
