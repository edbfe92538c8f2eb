package adopting.engine.adopt;

import static adopting.engine.adopt.BruteForceCampaign.WILD;
import static adopting.engine.core.cost.Costs.INFINITE;
import static adopting.testing.Colourings.edge;
import static org.assertj.core.api.Assertions.assertThat;

import adopting.engine.core.cost.Instance;
import adopting.engine.core.nogood.NodeSet;
import adopting.engine.plan.Ordering;
import adopting.engine.plan.Plan;
import adopting.engine.plan.Planner;
import adopting.engine.plan.Variant;
import adopting.simulation.SimulatedRuntime;
import adopting.testing.Colourings;
import adopting.testing.Instances;
import adopting.testing.Run;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Section 3.9: on hard constraints alone, the search is asynchronous backtracking. */
class BacktrackingTest {
  @Property(tries = 300, seed = "1")
  void itFindsASolutionOrProvesThatThereIsNone(@ForAll long seed, @ForAll Variant variant) {
    Instance instance = Colourings.random(seed, 7, 3, 0.6, INFINITE);
    Plan plan = Planner.plan(instance, BruteForceCampaign.randomSettings(variant, seed));
    SimulatedRuntime runtime =
        new SimulatedRuntime(
            WILD,
            seed,
            envelope ->
                SoundNogoods.carriedBy(envelope, plan)
                    .ifPresent(nogood -> assertThat(nogood.cost()).isEqualTo(INFINITE)));
    assertThat(Run.of(plan, runtime).proves(Instances.optimum(instance))).isTrue();
  }

  @Example
  void aDeadEndBlamesOneCulpritForEachValueAndJumpsBackToTheLast() {
    Instance instance =
        Colourings.of(5, 2, edge(0, 4, INFINITE), edge(1, 4, INFINITE), edge(2, 4, INFINITE));
    Probe last = new Probe(instance, Variant.YOS, 4);
    last.ok(2, 0, 0);
    last.ok(0, 0, 0);
    assertThat(last.ok(1, 1, 0)).containsExactly("nogood [4] " + INFINITE + " <x0,0><x1,1> to 1");
  }

  @Example
  void theFinalNogoodNamesOnlyTheOwnersOfTheConflict() {
    Instance instance =
        Colourings.of(
            5,
            2,
            edge(0, 1, INFINITE),
            edge(0, 2, INFINITE),
            edge(1, 2, INFINITE),
            edge(2, 3, INFINITE),
            edge(0, 4, 7),
            edge(3, 4, 7));
    for (Variant variant : Variant.values()) {
      Plan plan = Colourings.plan(instance, variant, Ordering.GIVEN);
      Run run = Run.of(plan, new SimulatedRuntime(WILD, 0));
      assertThat(run.bound()).isEqualTo(INFINITE);
      assertThat(run.references())
          .isEqualTo(variant.hasReferences() ? NodeSet.of(1, 2) : NodeSet.range(0, 5));
    }
  }
}
