package adopting.engine.adopt;

import static adopting.engine.adopt.BruteForceCampaign.WILD;
import static adopting.engine.adopt.BruteForceCampaign.randomSettings;
import static adopting.testing.Colourings.edge;
import static org.assertj.core.api.Assertions.assertThat;

import adopting.engine.core.cost.Factor;
import adopting.engine.core.cost.Instance;
import adopting.engine.core.nogood.ValuedNogood;
import adopting.engine.plan.Plan;
import adopting.engine.plan.Planner;
import adopting.engine.plan.Variant;
import adopting.simulation.SimulatedRuntime;
import adopting.testing.Colourings;
import adopting.testing.Instances;
import adopting.testing.Run;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** What must hold of every message, checked while the search runs. */
class InvariantsTest {
  @Property(tries = 500, seed = "1")
  void everyNogoodIsATrueLowerBoundOnItsReferences(@ForAll long seed, @ForAll Variant variant) {
    Instance instance = Instances.random(seed, 6);
    Plan plan = Planner.plan(instance, randomSettings(variant, seed));
    Run run = Run.of(plan, new SimulatedRuntime(WILD, seed, new SoundNogoods(plan)));
    assertThat(run.proves(Instances.optimum(instance))).isTrue();
  }

  /** Constraint k weighs 4 to the k, so a cost's digits in base 4 count the uses of each. */
  @Property(tries = 300, seed = "2")
  void noSumCountsAConstraintTwice(@ForAll long seed, @ForAll Variant variant) {
    Colourings.Edge[] edges =
        Colourings.random(seed, 7, 2, 0.5, 1).factors().stream()
            .map(factor -> edge(factor.scope()[0], factor.scope()[1], 1L << (2 * factor.id())))
            .toArray(Colourings.Edge[]::new);
    Instance instance = Colourings.of(new int[] {2, 1, 2, 2, 1, 2, 2}, edges);
    Plan plan = Planner.plan(instance, randomSettings(variant, seed));
    SimulatedRuntime runtime =
        new SimulatedRuntime(
            WILD,
            seed,
            envelope ->
                SoundNogoods.carriedBy(envelope, plan)
                    .ifPresent(
                        nogood -> assertThat(nogood.cost() & ~onceEach(nogood, plan)).isZero()));
    assertThat(Run.of(plan, runtime).proves(Instances.optimum(instance))).isTrue();
  }

  private static long onceEach(ValuedNogood nogood, Plan plan) {
    long digits = 0;
    for (int node : nogood.references().toArray()) {
      for (Factor factor : plan.shares().get(node).factors()) {
        digits |= 1L << (2 * factor.id());
      }
    }
    return digits;
  }
}
