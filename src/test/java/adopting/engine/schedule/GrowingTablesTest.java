package adopting.engine.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import adopting.compile.CompiledProblem;
import adopting.engine.core.cost.Instance;
import adopting.engine.core.message.BoundTable;
import adopting.engine.core.message.Notice;
import adopting.engine.plan.Inference;
import adopting.engine.plan.Ordering;
import adopting.engine.plan.Plan;
import adopting.engine.plan.Planner;
import adopting.engine.plan.Settings;
import adopting.engine.plan.Tuning;
import adopting.engine.plan.Variant;
import adopting.generate.Generators;
import adopting.run.AgentRuntime;
import adopting.simulation.Latency;
import adopting.simulation.SimulatedRuntime;
import adopting.testing.HeardNotices;
import adopting.testing.Instances;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

class GrowingTablesTest {
  private static final String SMALL_STEPS =
      "table_entries=30,table_first_work=300,table_growth=3,table_inexact_nodes=0,most_dives=0,"
          + "sweep_most_share=0.01,";

  private final Instance instance =
      CompiledProblem.of(Generators.graded(11, 3, 0.8, 20, 1)).instance();

  @Test
  void tablesGrowOnlyIfTheSearchProvesDearAndTheOptimumIsTheSame() {
    assertThat(levelsBuilt("table_patience=0.5")).contains(0).hasSizeGreaterThan(2);
    assertThat(levelsBuilt("table_patience=1e12")).containsExactly(0);
  }

  @Test
  void theLimitThatIsReportedPlansTheSameLevels() {
    Plan automatic = plan(Settings.AUTOMATIC, "shift=1");
    Plan given = plan(automatic.shares().get(0).settings().tableLimit(), "shift=1");
    assertThat(automatic.sweeps().orElseThrow().tableWork())
        .hasSizeGreaterThan(2)
        .isSorted()
        .isEqualTo(given.sweeps().orElseThrow().tableWork());
  }

  private Set<Integer> levelsBuilt(String tuning) {
    Set<Integer> levels = new TreeSet<>();
    SimulatedRuntime runtime =
        new SimulatedRuntime(
            new Latency(1, 1000),
            1,
            envelope -> {
              if (envelope.message() instanceof BoundTable table) {
                levels.add(table.level());
              }
            });
    HeardNotices heard = new HeardNotices();
    assertThat(runtime.search(plan(Settings.AUTOMATIC, tuning), false, heard))
        .isEqualTo(AgentRuntime.Ending.QUIESCENT);
    assertThat(heard.all)
        .filteredOn(Notice.Bound.class::isInstance)
        .last()
        .extracting(notice -> ((Notice.Bound) notice).cost())
        .isEqualTo(Instances.optimum(instance));
    return levels;
  }

  private Plan plan(int limit, String tuning) {
    return Planner.plan(
        instance,
        new Settings(
            Variant.TUNED,
            true,
            Ordering.AUTO,
            limit,
            1000,
            1,
            new Inference(true, true),
            0,
            Tuning.parse(SMALL_STEPS + tuning)));
  }
}
