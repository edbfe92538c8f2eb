package adopting.engine.bnb;

import static adopting.engine.bnb.BranchAndBoundTest.WILD;
import static org.assertj.core.api.Assertions.assertThat;

import adopting.compile.CompiledProblem;
import adopting.engine.core.cost.Instance;
import adopting.engine.core.message.Envelope;
import adopting.engine.core.message.MessageKind;
import adopting.engine.plan.Plan;
import adopting.engine.plan.Planner;
import adopting.engine.plan.Settings;
import adopting.generate.Generators;
import adopting.simulation.SimulatedRuntime;
import adopting.testing.Changed;
import adopting.testing.Instances;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class RevisionTest {
  @Property(tries = 1000, seed = "1")
  void aRunOfChangesKeepsGivingTheOptimum(@ForAll long seed) {
    Random random = new Random(seed);
    Instance instance = Instances.random(seed, 8);
    Settings settings = BranchAndBoundTest.settings(seed);
    Plan plan = Planner.plan(instance, settings);
    SimulatedRuntime runtime = new SimulatedRuntime(WILD, seed);
    Proof.of(runtime, plan, false, instance, Instances.optimum(instance));
    for (int i = 0; i < 4; i++) {
      Changed changed = Changed.from(instance, random, 0.1);
      instance = changed.instance();
      plan = Planner.revise(plan, instance, changed.previousIds(), settings).orElseThrow();
      Proof.of(runtime, plan, true, instance, Instances.optimum(instance));
    }
  }

  @Test
  void dearTablesAreKeptAsDiscountedBounds() {
    int withoutTables = 0;
    for (long seed = 0; seed < 6; seed++) {
      Random random = new Random(seed);
      Instance instance = CompiledProblem.of(Generators.graded(22, 3, 0.35, 100, seed)).instance();
      Settings settings =
          BranchAndBoundTest.withTables(seed % 2 == 0 ? Settings.AUTOMATIC : 20_000);
      Plan plan = Planner.plan(instance, settings);
      List<Envelope> sent = new ArrayList<>();
      SimulatedRuntime runtime = new SimulatedRuntime(WILD, seed, sent::add);
      runtime.search(plan, false, new Proof());
      for (int i = 0; i < 5; i++) {
        Changed changed = Changed.from(instance, random, i == 3 ? 0.2 : 0);
        instance = changed.instance();
        Optional<Plan> revised = Planner.revise(plan, instance, changed.previousIds(), settings);
        plan = revised.orElseThrow();
        long optimum = BranchAndBoundTest.exactOptimum(instance);
        sent.clear();
        Proof.of(runtime, plan, true, instance, optimum);
        withoutTables +=
            sent.stream().anyMatch(e -> e.message().kind() == MessageKind.TABLE) ? 0 : 1;
        // After a lost host, fresh nodes get the revised plan.
        Proof.of(new SimulatedRuntime(WILD, seed), plan, false, instance, optimum);
      }
    }
    assertThat(withoutTables).isBetween(6, 29);
  }
}
