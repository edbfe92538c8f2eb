package adopting.engine.plan;

import static org.assertj.core.api.Assertions.assertThat;

import adopting.Backend;
import adopting.Options;
import adopting.generate.Generators;
import adopting.model.Problem;
import adopting.run.Driver;
import adopting.simulation.SimulatedRuntime;
import adopting.testing.TestSettings;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class PlacementTest {
  private static final Placement.Rule BY_VARIABLE = new Placement.Rule(false, 1000, 1000);

  @Property(tries = 40, seed = "1")
  void usesEveryAgentAndEveryHostThatItCan(
      @ForAll @IntRange(min = 3, max = 30) int size,
      @ForAll @IntRange(min = 1, max = 12) int agents,
      @ForAll @IntRange(min = 1, max = 6) int hosts) {
    Plan plan = plan(Generators.colouring(size, size, 3, size));
    Placement placement =
        Placement.of(plan, new Placement.Rule(false, agents, agents), Set.of(), hosts);
    int used = Math.min(agents, size);
    assertThat(Arrays.stream(placement.agentOf()).distinct()).hasSize(used).allMatch(a -> a < used);
    assertThat(Arrays.stream(placement.hostOf()).distinct()).hasSize(Math.min(hosts, used));
  }

  @Test
  void bandIsCutIntoEvenRunsWithFewLinksBetweenThem() {
    Plan plan = plan(Generators.band(120, 3, 10, 1));
    Placement placement = Placement.of(plan, BY_VARIABLE, Set.of(), 4);
    assertThat(crossing(plan, node -> placement.hostOf()[placement.agentOf()[node]]))
        .isLessThan(crossing(plan, node -> node % 4) / 8);
    for (int host = 0; host < 4; host++) {
      int which = host;
      assertThat(Arrays.stream(placement.hostOf()).filter(h -> h == which).count())
          .isBetween(10L, 50L);
    }
  }

  @Test
  void ownersStayWholeAndAFixedPartyStaysApart() {
    Plan plan = plan(Generators.meetings(8, 5, 3, 3, 1));
    int fixed = plan.ownerOf()[0];
    Placement placement = Placement.of(plan, new Placement.Rule(true, 3, 3), Set.of(fixed), 2);
    assertThat(placement.agents()).isEqualTo(4);
    for (int node = 0; node < plan.size(); node++) {
      int owner = plan.ownerOf()[node];
      int agent = placement.agentOf()[node];
      assertThat(placement.hostOf()[agent] == Placement.FIXED).isEqualTo(owner == fixed);
      assertThat(IntStream.range(0, plan.size()).filter(other -> plan.ownerOf()[other] == owner))
          .allMatch(other -> placement.agentOf()[other] == agent);
    }
  }

  @Test
  void lostNodesEvenOutTheHostsThatAreLeft() {
    Plan plan = plan(Generators.band(30, 3, 10, 1));
    List<Integer> lost = IntStream.range(0, 12).boxed().toList();

    List<List<Integer>> parts = Placement.spread(plan, BY_VARIABLE, lost, new int[] {10, 14, 6});

    assertThat(parts).extracting(List::size).containsExactly(4, 0, 8);
    assertThat(parts.stream().flatMap(List::stream)).containsExactlyElementsOf(lost);
  }

  @Test
  void lostOwnersAreSpreadWhole() {
    Plan plan = plan(Generators.meetings(8, 5, 3, 3, 1));
    List<Integer> lost = IntStream.range(0, plan.size()).boxed().toList();

    List<List<Integer>> parts =
        Placement.spread(plan, new Placement.Rule(true, 3, 3), lost, new int[] {5, 5});

    assertThat(parts.stream().flatMap(List::stream)).containsExactlyInAnyOrderElementsOf(lost);
    assertThat(parts.get(0).stream().map(node -> plan.ownerOf()[node]))
        .isNotEmpty()
        .doesNotContainAnyElementsOf(
            parts.get(1).stream().map(node -> plan.ownerOf()[node]).toList());
  }

  private static int crossing(Plan plan, IntUnaryOperator hostOf) {
    int count = 0;
    for (Share share : plan.shares()) {
      for (int later : share.links()) {
        count += hostOf.applyAsInt(later) == hostOf.applyAsInt(share.node()) ? 0 : 1;
      }
    }
    return count;
  }

  private static Plan plan(Problem problem) {
    Options options = Options.builder().runtime(Backend.SIMULATOR).build();
    return new Driver(new SimulatedRuntime(TestSettings.ROUNDS, 0), options)
        .solve(problem, () -> false)
        .plan()
        .orElseThrow();
  }
}
