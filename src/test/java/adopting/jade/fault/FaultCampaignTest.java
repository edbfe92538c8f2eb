package adopting.jade.fault;

import static org.assertj.core.api.Assertions.assertThat;

import adopting.Algorithm;
import adopting.Options;
import adopting.Solution;
import adopting.Status;
import adopting.jade.fault.HostProcesses.Remote;
import adopting.jade.testing.FaultInjector;
import adopting.jade.testing.MessageRecorder;
import adopting.jade.testing.TestLauncher;
import adopting.model.Problem;
import adopting.run.AgentRuntime;
import adopting.run.Driver;
import adopting.run.SolveListener;
import adopting.testing.Problems;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Solves on three host processes while hosts are killed and frozen and messages are dropped and
 * repeated. The properties {@code runs} and {@code seed} choose the campaign.
 */
@Tag("slow")
class FaultCampaignTest {
  private static final int HOSTS = 3;
  private static final Duration PATIENCE = Duration.ofSeconds(3);
  private static final Duration HANG = Duration.ofMinutes(3);

  private enum Fault {
    KILL,
    FREEZE,
    NONE
  }

  /**
   * The faults of one run.
   *
   * @param moment how many messages the launcher has sent when the fault is injected
   * @param dropped messages in a thousand, as is {@code repeated}
   */
  private record Trial(
      long seed,
      Algorithm algorithm,
      Fault fault,
      int moment,
      int thawMillis,
      int dropped,
      int repeated) {
    static Trial of(long seed) {
      SplittableRandom random = new SplittableRandom(seed);
      Fault fault = Fault.values()[Math.floorMod(seed / 2, 3)];
      boolean lossy = fault == Fault.NONE || random.nextBoolean();
      return new Trial(
          seed,
          seed % 2 == 0 ? Algorithm.TUNED : Algorithm.YOS,
          fault,
          random.nextInt(1, 25),
          random.nextInt(500, 2 * (int) PATIENCE.toMillis()),
          lossy ? random.nextInt(1, 20) : 0,
          lossy ? random.nextInt(1, 200) : 0);
    }

    Problem problem() {
      return Problems.graded(algorithm == Algorithm.YOS ? 7 : 10, 0.6, seed);
    }

    Options options() {
      Options.Builder options = Options.builder().algorithm(algorithm).seed(seed).timeout(HANG);
      return (algorithm == Algorithm.TUNED ? options.tableLimit(9) : options).build();
    }
  }

  /** Injects the fault at its moment. It runs whenever the driver asks whether to stop. */
  private static final class FaultTrigger implements SolveListener {
    private final Trial trial;
    private final HostProcesses hosts;
    private final Remote victim;
    private final String conversation;
    private final MessageRecorder.Recording recording = MessageRecorder.record();
    private CompletableFuture<Void> thawed = CompletableFuture.completedFuture(null);
    private boolean injected;

    FaultTrigger(Trial trial, HostProcesses hosts, String conversation) {
      this.trial = trial;
      this.hosts = hosts;
      this.victim = hosts.exactly(HOSTS).get(Math.floorMod(trial.seed() / 6, HOSTS));
      this.conversation = conversation;
    }

    @Override
    public synchronized boolean cancelled() {
      if (!injected && trial.fault() != Fault.NONE && sent() >= trial.moment()) {
        injected = true;
        if (trial.fault() == Fault.KILL) {
          hosts.kill(victim);
        } else {
          victim.process().freeze();
          thawed =
              CompletableFuture.runAsync(
                  victim.process()::thaw,
                  CompletableFuture.delayedExecutor(trial.thawMillis(), TimeUnit.MILLISECONDS));
        }
      }
      return false;
    }

    private long sent() {
      return recording.messages().stream()
          .filter(message -> conversation.equals(message.getConversationId()))
          .count();
    }

    synchronized Fault end() {
      recording.close();
      thawed.join();
      return injected ? trial.fault() : Fault.NONE;
    }
  }

  private final Map<String, Long> totals = new TreeMap<>();

  @Test
  void noRunIsWrongAndNoneHangs(@TempDir Path folder) {
    long first = Long.getLong("seed", 0);
    try (HostProcesses hosts = new HostProcesses(folder);
        TestLauncher launcher = new TestLauncher(HOSTS, PATIENCE)) {
      for (long seed = first; seed < first + Integer.getInteger("runs", 120); seed++) {
        run(Trial.of(seed), hosts, launcher);
      }
    } finally {
      totals.forEach((name, value) -> System.out.println(name + ": " + value));
    }
    assertThat(totals).doesNotContainKeys("wrong", "failed", "hung").containsKey("recoveries");
  }

  private void run(Trial trial, HostProcesses hosts, TestLauncher launcher) {
    String conversation = FaultInjector.conversation(trial.dropped(), trial.repeated());
    FaultTrigger trigger = new FaultTrigger(trial, hosts, conversation);
    Solution solution;
    try (AgentRuntime runtime =
        launcher.newRuntime(conversation, trial.options(), Optional.empty())) {
      solution = new Driver(runtime, trial.options()).solve(trial.problem(), trigger).solution();
    }
    Fault fault = trigger.end();
    String verdict = verdict(trial.problem(), solution);
    long millis = solution.metrics().elapsed().toMillis();
    System.out.println(
        trial + ": " + verdict + " in " + millis + " ms " + solution.error().orElse(""));
    for (String name :
        List.of(verdict, "fault " + fault, trial.dropped() > 0 ? "lossy" : "lossless")) {
      totals.merge(name, 1L, Long::sum);
    }
    if (solution.metrics().recoveries() > 0) {
      totals.merge("recoveries", (long) solution.metrics().recoveries(), Long::sum);
    }
    totals.merge("longest run, ms", millis, Math::max);
  }

  private static String verdict(Problem problem, Solution solution) {
    if (solution.status() == Status.FAILED) {
      return "failed";
    } else if (solution.status() == Status.FEASIBLE || solution.status() == Status.UNKNOWN) {
      return "hung";
    }
    return solution.cost().equals(Problems.optimum(problem)) ? "right" : "wrong";
  }
}
