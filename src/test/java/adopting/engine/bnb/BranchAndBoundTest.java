package adopting.engine.bnb;

import static org.assertj.core.api.Assertions.assertThat;

import adopting.compile.CompiledProblem;
import adopting.engine.core.cost.Costs;
import adopting.engine.core.cost.DenseTable;
import adopting.engine.core.cost.Factor;
import adopting.engine.core.cost.Instance;
import adopting.engine.core.message.Envelope;
import adopting.engine.core.message.Feedback;
import adopting.engine.core.message.MessageKind;
import adopting.engine.core.nogood.ValuedNogood;
import adopting.engine.plan.Ordering;
import adopting.engine.plan.Plan;
import adopting.engine.plan.Planner;
import adopting.engine.plan.Settings;
import adopting.engine.plan.Share;
import adopting.engine.plan.Variant;
import adopting.generate.Generators;
import adopting.simulation.Latency;
import adopting.simulation.SimulatedRuntime;
import adopting.testing.Instances;
import adopting.testing.TestSettings;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class BranchAndBoundTest {
  static final Latency WILD = new Latency(1, 1000);

  /** Any mix of the settings that the guided search has, with tables from tiny to full. */
  static Settings settings(long seed) {
    Random random = new Random(seed * 31 + 7);
    return TestSettings.of(
        Variant.TUNED,
        random.nextInt(4) > 0,
        Ordering.values()[random.nextInt(Ordering.values().length)],
        new int[] {1, 3, 3, 9, 9, 27, Settings.AUTOMATIC}[random.nextInt(7)],
        new int[] {0, 1, 8, Settings.AUTOMATIC}[random.nextInt(4)],
        seed);
  }

  static Settings withTables(int limit) {
    return TestSettings.of(Variant.TUNED, true, Ordering.AUTO, limit, Settings.AUTOMATIC, 1);
  }

  @Property(tries = 3000, seed = "1")
  void findsTheOptimumUnderWildDelays(@ForAll long seed) {
    Instance instance = Instances.random(seed, 9);
    Plan plan = Planner.plan(instance, settings(seed));
    Proof.of(new SimulatedRuntime(WILD, seed), plan, false, instance, Instances.optimum(instance));
  }

  @Property(tries = 300, seed = "2")
  void respectsALimitOnTheTotal(@ForAll long seed) {
    Instance free = Instances.random(seed, 7);
    long optimum = Instances.optimum(free);
    long limit = Math.min(optimum, 1000) + Math.floorMod(seed, 3) - 1;
    Instance instance =
        new Instance(free.sizes(), free.owners(), free.factors(), Math.max(0, limit));
    Plan plan = Planner.plan(instance, settings(seed));
    Proof.of(new SimulatedRuntime(WILD, seed), plan, false, instance, optimum);
  }

  @Property(tries = 300, seed = "3")
  void staysExactWithCostsOfEveryWidth(@ForAll long seed) {
    Instance small = Instances.random(seed, 7);
    long factor = new long[] {200, 1L << 20, 1L << 40, (1L << 50) + 1}[Math.floorMod(seed, 4)];
    List<Factor> factors = new ArrayList<>();
    for (Factor each : small.factors()) {
      DenseTable table = (DenseTable) each.function();
      long[] costs =
          LongStream.of(table.costs()).map(c -> c == Costs.INFINITE ? c : c * factor + 1).toArray();
      factors.add(
          new Factor(each.id(), each.scope(), each.owner(), new DenseTable(table.sizes(), costs)));
    }
    Instance instance = new Instance(small.sizes(), small.owners(), factors, Costs.INFINITE);
    Plan plan = Planner.plan(instance, settings(seed));
    Proof.of(new SimulatedRuntime(WILD, seed), plan, false, instance, Instances.optimum(instance));
  }

  @Property(tries = 300, seed = "4")
  void everyNogoodIsTrueOfItsReferences(@ForAll long seed) {
    Instance instance = Instances.random(seed, 6);
    Plan plan = Planner.plan(instance, settings(seed));
    SimulatedRuntime runtime =
        new SimulatedRuntime(
            WILD,
            seed,
            envelope -> {
              if (envelope.message() instanceof Feedback feedback) {
                long least = leastCost(plan, feedback.nogood());
                assertThat(feedback.nogood().cost())
                    .isBetween(feedback.attained() ? least : 0, least);
              }
            });
    Proof.of(runtime, plan, false, instance, Instances.optimum(instance));
  }

  @Test
  void smallTablesAndSearchAgreeWithExactTables() {
    for (long seed = 0; seed < 6; seed++) {
      Instance instance = CompiledProblem.of(Generators.graded(18, 3, 0.4, 100, seed)).instance();
      Plan plan = Planner.plan(instance, withTables(27));
      Proof.of(new SimulatedRuntime(WILD, seed), plan, false, instance, exactOptimum(instance));
    }
  }

  @Test
  void exactTablesLeaveNothingToSearch() {
    Instance instance = CompiledProblem.of(Generators.band(5000, 3, 100, 1)).instance();
    List<Envelope> sent = new ArrayList<>();
    SimulatedRuntime runtime = new SimulatedRuntime(TestSettings.ROUNDS, 1, sent::add);
    runtime.search(Planner.plan(instance, withTables(Settings.AUTOMATIC)), false, new Proof());
    assertThat(sent).hasSize(2 * 4999).noneMatch(e -> e.message().kind() == MessageKind.NOGOOD);
  }

  /** The cost of the assignment that exact tables give, which involves no search. */
  static long exactOptimum(Instance instance) {
    Plan plan = Planner.plan(instance, withTables(20_000_000));
    SimulatedRuntime runtime = new SimulatedRuntime(TestSettings.ROUNDS, 1);
    runtime.search(plan, false, new Proof());
    return instance.cost(plan.variableValues(runtime.values().orElseThrow()));
  }

  private static long leastCost(Plan plan, ValuedNogood nogood) {
    long[] least = {Costs.INFINITE};
    Instances.forEachTuple(
        plan.shares().stream().mapToInt(Share::size).toArray(),
        values -> {
          if (nogood.context().fits(node -> values[node])) {
            long cost = 0;
            for (int node : nogood.references().toArray()) {
              for (Factor factor : plan.shares().get(node).factors()) {
                cost = Costs.add(cost, factor.cost(values));
              }
            }
            least[0] = Math.min(least[0], cost);
          }
        });
    return least[0];
  }
}
