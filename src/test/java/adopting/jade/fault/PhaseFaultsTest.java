package adopting.jade.fault;

import static org.assertj.core.api.Assertions.assertThat;

import adopting.Options;
import adopting.Solution;
import adopting.compile.CompiledProblem;
import adopting.engine.core.message.BoundTable;
import adopting.engine.core.message.Feedback;
import adopting.engine.core.message.LargerTables;
import adopting.engine.core.message.Message;
import adopting.engine.core.message.SweepMessage;
import adopting.engine.core.message.SweepTask;
import adopting.engine.plan.Plan;
import adopting.jade.fault.HostProcesses.Remote;
import adopting.jade.launcher.job.JobSpec;
import adopting.jade.testing.TestLauncher;
import adopting.model.Problem;
import adopting.run.AgentRuntime;
import adopting.run.Driver;
import adopting.run.SolveListener;
import adopting.testing.Allocations;
import adopting.testing.Problems;
import adopting.testing.Verdicts;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Predicate;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Kills one of three host processes as soon as a phase of {@code tuned} has begun, until each phase
 * has had as many recoveries as the property {@code runs} asks for.
 */
@Tag("slow")
class PhaseFaultsTest {
  private static final int HOSTS = 3;
  private static final int MOST_TRIES = 400;
  private static final String TUNING = "adopting.tuning";
  private static final String TREE =
      ",most_dives=0,shift=0,sweep_least_share=0.01,sweep_most_share=0.01,table_patience=300";

  private enum Phase {
    SIMPLIFYING(round(SweepTask.PruneValues.class), ""),
    LOCAL_SEARCH(round(SweepTask.Improve.class), ""),
    SHIFTING(round(SweepTask.Shift.class), ""),
    CLIQUES(round(SweepTask.FindCliques.class), ""),
    RULING_OUT(round(SweepTask.RuleOut.class), ""),
    NEW_PLAN(message -> false, ""),
    MASKED_SWEEPS(round(SweepTask.Improve.class), ""),
    MASKED_TABLES(BoundTable.class::isInstance, ",masked_patience=0"),
    DIVES(round(SweepTask.Dive.class), ",shift=0,sweep_head_start=1e6"),
    TABLES(BoundTable.class::isInstance, TREE),
    TREE_SEARCH(Feedback.class::isInstance, TREE),
    LARGER_TABLES(LargerTables.class::isInstance, TREE);

    @SuppressWarnings("ImmutableEnumChecker")
    final Predicate<Message> begins;

    final String tuning;

    Phase(Predicate<Message> begins, String tuning) {
      this.begins = begins;
      this.tuning = Allocations.EAGER + ",checkpoint_messages=1" + tuning;
    }

    Problem problem(long seed) {
      return compareTo(DIVES) < 0 ? Allocations.small(seed) : Problems.graded(11, 0.9, seed);
    }

    private static Predicate<Message> round(Class<?> task) {
      return message ->
          message instanceof SweepMessage.Round round && task.isInstance(round.task());
    }
  }

  private static final class Killer implements SolveListener {
    private final Phase phase;
    private final HostProcesses hosts;
    private final Remote victim;
    private boolean killed;
    private int plans;

    Killer(Phase phase, HostProcesses hosts, int victim) {
      this.phase = phase;
      this.hosts = hosts;
      this.victim = hosts.exactly(HOSTS).get(victim % HOSTS);
    }

    void killIf(boolean due) {
      if (due && !killed) {
        killed = true;
        hosts.kill(victim);
      }
    }

    @Override
    public void planned(CompiledProblem compiled, Plan plan) {
      killIf(++plans > 1 && phase == Phase.NEW_PLAN);
    }

    @Override
    public boolean cancelled() {
      return false;
    }
  }

  @AfterEach
  void resetTuning() {
    System.clearProperty(TUNING);
  }

  @Test
  void noPhaseLosesTheOptimumOrHangs(@TempDir Path folder) {
    int wanted = Integer.getInteger("runs", 5);
    long seed = Long.getLong("seed", 0);
    try (HostProcesses hosts = new HostProcesses(folder);
        TestLauncher launcher = new TestLauncher(HOSTS, Duration.ofSeconds(10))) {
      for (Phase phase : Phase.values()) {
        System.setProperty(TUNING, phase.tuning);
        int recovered = 0;
        int kills = 0;
        for (int tries = 0; recovered < wanted && tries < MOST_TRIES; tries++) {
          Killer killer = new Killer(phase, hosts, kills);
          Solution solution = solve(phase.problem(++seed), killer, launcher);
          Verdicts.assertProven(phase.problem(seed), solution);
          kills += killer.killed ? 1 : 0;
          recovered += solution.metrics().recoveries();
        }
        System.out.println(phase + ": " + kills + " kills, " + recovered + " recoveries");
        assertThat(recovered).as(phase.name()).isGreaterThanOrEqualTo(wanted);
      }
    }
  }

  private static Solution solve(Problem problem, Killer killer, TestLauncher launcher) {
    boolean masked = killer.phase == Phase.MASKED_SWEEPS || killer.phase == Phase.MASKED_TABLES;
    Options options =
        Options.builder()
            .isPrivate(masked)
            .tableLimit(masked ? 10_000 : 27)
            .timeout(Duration.ofMinutes(2))
            .build();
    try (AgentRuntime runtime =
        launcher.newRuntime(
            JobSpec.newConversation(),
            options,
            Optional.of(envelope -> killer.killIf(killer.phase.begins.test(envelope.message()))))) {
      return new Driver(runtime, options).solve(problem, killer).solution();
    }
  }
}
