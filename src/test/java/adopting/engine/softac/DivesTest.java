package adopting.engine.softac;

import static org.assertj.core.api.Assertions.assertThat;

import adopting.compile.CompiledProblem;
import adopting.engine.core.cost.Costs;
import adopting.engine.core.cost.Instance;
import adopting.engine.core.message.MessageKind;
import adopting.engine.plan.Plan;
import adopting.simulation.Latency;
import adopting.simulation.SimulatedRuntime;
import adopting.testing.Allocations;
import adopting.testing.HardInstances;
import adopting.testing.HeardNotices;
import adopting.testing.Instances;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The dives against brute force, with no tables and next to no local search to help them. */
class DivesTest {
  private static final String ALONE =
      "tree_most_members=-1,share_answers=0,share_least=1e-9,share_trial_work=1e18,"
          + "local_first_answer=1,local_shortest=1,sweep_batch_work=100,penalty_gap=1e18,"
          + "shrink_share=0,dive_split_values=2,dive_first_step=0.2";

  @Property(tries = 150, seed = "1")
  void theyProveTheOptimumOfTablesAndSums(@ForAll long seed) {
    check(HardInstances.random(seed), seed);
  }

  @Property(tries = 70, seed = "2")
  void theyProveTheOptimumOfAllocationsWithTwelveValues(@ForAll long seed) {
    Instance instance = CompiledProblem.of(Allocations.small(seed)).instance();
    check(
        new Instance(instance.sizes(), instance.owners(), instance.factors(), Costs.INFINITE),
        seed);
  }

  private static void check(Instance instance, long seed) {
    String[] variations = {
      "shift=1",
      "shift=0",
      "sweep_token_batches=1",
      "dive_sweeps=2",
      "shift_sum_states=4",
      "sweep_table_tuples=8"
    };
    Plan plan =
        HardInstances.plan(
            instance, seed, ALONE + "," + variations[Math.floorMod(seed, variations.length)]);
    long optimum = Instances.optimum(instance);
    HeardNotices heard = new HeardNotices();
    Set<MessageKind> sent = EnumSet.noneOf(MessageKind.class);
    new SimulatedRuntime(new Latency(1, 1000), seed, each -> sent.add(each.message().kind()))
        .groupedBy(each -> HardInstances.groups(each, seed))
        .search(plan, false, heard);

    assertThat(sent).doesNotContain(MessageKind.TABLE, MessageKind.OK);
    assertThat(heard.bound).isEqualTo(optimum);
    long best = Costs.INFINITE;
    for (Map.Entry<int[], Long> candidate : heard.answer.candidates(plan)) {
      best = Math.min(best, instance.cost(plan.variableValues(candidate.getKey())));
    }
    assertThat(best).isEqualTo(optimum);
  }
}
