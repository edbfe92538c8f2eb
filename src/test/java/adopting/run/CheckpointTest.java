package adopting.run;

import static org.assertj.core.api.Assertions.assertThat;

import adopting.compile.CompiledProblem;
import adopting.engine.core.NodeCounters;
import adopting.engine.core.cost.Instance;
import adopting.engine.core.message.Notice;
import adopting.engine.plan.Inference;
import adopting.engine.plan.Ordering;
import adopting.engine.plan.Plan;
import adopting.engine.plan.Planner;
import adopting.engine.plan.Settings;
import adopting.engine.plan.Tuning;
import adopting.engine.plan.Variant;
import adopting.generate.Generators;
import adopting.simulation.Latency;
import adopting.simulation.SimulatedRuntime;
import adopting.testing.Allocations;
import adopting.testing.HardInstances;
import adopting.testing.HeardNotices;
import adopting.testing.Instances;
import java.util.LinkedHashSet;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Searches that are cut off at any step, and go on with all their nodes or with none. */
class CheckpointTest {
  private static final String OFTEN = "checkpoint_messages=1,shrink_share=0,";
  private static final String TREE_ONLY = "most_dives=0,shift=0,sweep_most_share=0.01,";

  @Property(tries = 300, seed = "1")
  void aResumedSearchEndsWithTheOptimum(@ForAll long seed) {
    Random random = new Random(seed);
    Instance instance =
        random.nextBoolean()
            ? HardInstances.random(seed)
            : CompiledProblem.of(Generators.graded(7, 3, 0.9, 20, seed)).instance();
    String phases =
        random.nextBoolean() ? "" : ",most_dives=0,sweep_least_share=0.01,sweep_most_share=0.01";
    Plan plan =
        plan(
            instance,
            1 << random.nextInt(7),
            OFTEN + Allocations.EAGER + phases + ",shrink_share=0");
    SimulatedRuntime runtime =
        new SimulatedRuntime(new Latency(1, 1000), seed)
            .groupedBy(each -> HardInstances.groups(each, seed));
    HeardNotices whole = new HeardNotices();
    runtime.search(plan, false, whole);

    // The launcher may not have heard the last notices before the loss.
    HeardNotices first = interrupt(runtime, plan, random.nextInt(whole.steps + 1));
    first.all.subList(Math.max(0, first.all.size() - random.nextInt(3)), first.all.size()).clear();
    SearchRun resumed = new SearchRun(runtime, instance, plan, new LinkedHashSet<>(), run -> false);
    first.all.forEach(resumed::notice);
    resumed.restarted();
    SearchResult result = resumed.run(resume(plan, first), random.nextBoolean());

    assertThat(result.cost()).isEqualTo(Instances.optimum(instance));
    assertThat(result.bound()).isEqualTo(result.cost());
  }

  @Test
  void halfOfATreeSearchIsNotDoneAgainEvenIfEveryNodeIsLost() {
    Instance instance = CompiledProblem.of(Generators.graded(17, 3, 0.7, 20, 1)).instance();
    assertThat(shareLeftAfterHalf(plan(instance, 3, OFTEN + TREE_ONLY + "shift=0")))
        .isLessThan(0.7);
  }

  @Test
  void halfOfTheDivesAreNotDoneAgainEvenIfEveryNodeIsLost() {
    Instance instance = CompiledProblem.of(Generators.graded(14, 5, 0.9, 20, 1)).instance();
    String dives =
        "tree_most_members=-1,share_trial_work=1e18,share_tables=20,sweep_batch_work=100";
    assertThat(shareLeftAfterHalf(plan(instance, 1, OFTEN + "shift=0," + dives))).isLessThan(0.7);
  }

  @Test
  void survivorsDoNotBuildTheirTablesAgain() {
    Instance instance = CompiledProblem.of(Generators.graded(20, 3, 0.4, 20, 1)).instance();
    Plan plan = plan(instance, Settings.AUTOMATIC, "shift=1");
    SimulatedRuntime runtime = new SimulatedRuntime(new Latency(1, 1000), 1);
    HeardNotices first = new HeardNotices();
    first.enough = () -> first.all.stream().anyMatch(Notice.Bound.class::isInstance);
    runtime.search(plan, false, first);
    long building = checks(runtime);

    assertThat(runtime.search(resume(plan, first), true, new HeardNotices()))
        .isEqualTo(AgentRuntime.Ending.QUIESCENT);
    assertThat(checks(runtime)).isLessThan(building / 20);
  }

  private static double shareLeftAfterHalf(Plan plan) {
    SimulatedRuntime runtime = new SimulatedRuntime(new Latency(1, 1000), 1);
    HeardNotices whole = new HeardNotices();
    assertThat(runtime.search(plan, false, whole)).isEqualTo(AgentRuntime.Ending.QUIESCENT);
    HeardNotices first = interrupt(runtime, plan, whole.steps / 2);
    HeardNotices second = new HeardNotices();
    runtime.search(resume(plan, first), false, second);
    return (double) second.steps / whole.steps;
  }

  private static long checks(SimulatedRuntime runtime) {
    return runtime.traffic().nodes().stream().mapToLong(NodeCounters::checks).sum();
  }

  private static HeardNotices interrupt(SimulatedRuntime runtime, Plan plan, int steps) {
    HeardNotices heard = new HeardNotices();
    heard.enough = () -> heard.steps > steps;
    runtime.search(plan, false, heard);
    return heard;
  }

  private static Plan resume(Plan plan, HeardNotices heard) {
    Checkpoint checkpoint = new Checkpoint(plan);
    heard.all.forEach(checkpoint::add);
    return new Plan(
        checkpoint.resume(plan.shares()), plan.variableOf(), plan.ownerOf(), plan.tables());
  }

  private static Plan plan(Instance instance, int tableLimit, String tuning) {
    Inference inference = new Inference(true, true);
    return Planner.plan(
        instance,
        new Settings(
            Variant.TUNED,
            true,
            Ordering.AUTO,
            tableLimit,
            1000,
            1,
            inference,
            0,
            Tuning.parse(tuning)));
  }
}
