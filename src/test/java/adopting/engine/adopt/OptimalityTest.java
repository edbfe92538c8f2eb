package adopting.engine.adopt;

import static adopting.engine.adopt.BruteForceCampaign.WILD;
import static adopting.engine.adopt.BruteForceCampaign.randomSettings;
import static org.assertj.core.api.Assertions.assertThat;

import adopting.engine.core.cost.Costs;
import adopting.engine.core.cost.Factor;
import adopting.engine.core.cost.Instance;
import adopting.engine.core.cost.SparseTable;
import adopting.engine.plan.Ordering;
import adopting.engine.plan.Plan;
import adopting.engine.plan.Planner;
import adopting.engine.plan.Settings;
import adopting.engine.plan.Variant;
import adopting.simulation.SimulatedRuntime;
import adopting.testing.Changed;
import adopting.testing.Colourings;
import adopting.testing.Instances;
import adopting.testing.Run;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Every variant against enumeration, under wild delays. */
class OptimalityTest {
  @Property(tries = 200, seed = "1")
  void everyVariantProvesTheOptimum(@ForAll long seed) {
    assertThat(BruteForceCampaign.faults(seed)).isEmpty();
  }

  /** Idle variables between the real ones put these beyond each other's window. */
  @Property(tries = 150, seed = "2")
  void soDoNodesThatAreFarApart(@ForAll long seed, @ForAll Variant variant) {
    Instance small = Colourings.random(seed, 6, 2, 0.6, 1);
    int gap = 13 + new Random(seed).nextInt(20);
    int[] sizes = IntStream.range(0, 6 * gap).map(i -> i % gap == 0 ? 2 : 1).toArray();
    List<Factor> factors = new ArrayList<>();
    for (Factor factor : small.factors()) {
      int[] scope = IntStream.of(factor.scope()).map(variable -> variable * gap).toArray();
      factors.add(new Factor(factor.id(), scope, factor.owner(), factor.function()));
    }
    // The variants that tell every predecessor would flood so long a chain.
    Variant used =
        variant == Variant.AOS || variant == Variant.AON ? Variant.TARGETED_AOS : variant;
    Plan plan = Colourings.plan(Colourings.instance(sizes, factors), used, Ordering.GIVEN);
    assertThat(Run.of(plan, new SimulatedRuntime(WILD, seed)).proves(Instances.optimum(small)))
        .isTrue();
  }

  @Property(tries = 400, seed = "3")
  void wideConstraintsThatBoundPartialTuples(@ForAll long seed, @ForAll Variant variant) {
    Random random = new Random(seed);
    List<Factor> factors = new ArrayList<>();
    for (int id = 0; id < 4; id++) {
      int[] scope = random.ints(0, 6).distinct().limit(3 + random.nextInt(2)).toArray();
      factors.add(new Factor(id, scope, Instance.NOBODY, sparse(random, scope.length)));
    }
    Instance instance = Colourings.instance(Colourings.sizes(6, 2), factors);
    Plan plan = Planner.plan(instance, randomSettings(variant, seed));
    Run run = Run.of(plan, new SimulatedRuntime(WILD, seed, new SoundNogoods(plan)));
    assertThat(run.proves(Instances.optimum(instance))).isTrue();
  }

  @Property(tries = 300, seed = "4")
  void aRunOfChangesKeepsGivingTheOptimum(@ForAll long seed, @ForAll Variant other) {
    Random random = new Random(seed);
    Instance instance = Instances.random(seed, 6);
    Settings settings = randomSettings(seed % 2 == 0 ? Variant.TUNED : other, seed);
    Plan plan = Planner.plan(instance, settings);
    SimulatedRuntime runtime = new SimulatedRuntime(WILD, seed);
    Run.of(plan, runtime);
    for (int i = 0; i < 3; i++) {
      Changed changed = Changed.from(instance, random, 0.1);
      instance = changed.instance();
      plan = Planner.revise(plan, instance, changed.previousIds(), settings).orElseThrow();
      assertThat(Run.revising(plan, runtime).proves(Instances.optimum(instance))).isTrue();
    }
  }

  /** A few cheap tuples of two-valued variables; the rest are dear, or forbidden. */
  private static SparseTable sparse(Random random, int arity) {
    int[] listed = random.ints(0, 1 << arity).distinct().limit(5).sorted().toArray();
    int[] rows =
        IntStream.range(0, listed.length * arity)
            .map(at -> listed[at / arity] >> (arity - 1 - at % arity) & 1)
            .toArray();
    long[] costs = random.longs(listed.length, 0, 4).toArray();
    long otherwise = random.nextInt(3) == 0 ? Costs.INFINITE : 5;
    return new SparseTable(Colourings.sizes(arity, 2), rows, costs, otherwise);
  }
}
