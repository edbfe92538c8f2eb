package adopting.jade.fault;

import static adopting.testing.Verdicts.assertProven;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import adopting.Algorithm;
import adopting.Backend;
import adopting.Options;
import adopting.Solution;
import adopting.Solver;
import adopting.Status;
import adopting.format.Format;
import adopting.format.ProblemFiles;
import adopting.generate.Generators;
import adopting.jade.LauncherAgent;
import adopting.jade.fault.HostProcesses.Remote;
import adopting.jade.launcher.job.JobSpec;
import adopting.jade.testing.BootProcess;
import adopting.jade.testing.FaultInjector;
import adopting.jade.testing.SharedPlatform;
import adopting.jade.testing.TestLauncher;
import adopting.jade.transport.protocol.Directory;
import adopting.model.Problem;
import adopting.run.AgentRuntime;
import adopting.run.Driver;
import adopting.run.RunStatistics;
import adopting.run.SolveResult;
import adopting.testing.Problems;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Hosts and launchers that are real processes, given SIGKILL and SIGSTOP. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@DisabledOnOs(OS.WINDOWS)
@Timeout(180)
class LostHostsTest {
  /** Each of two hosts runs more of its solvers than JADE has threads to deliver with. */
  private static final Problem PROBLEM = Generators.colouring(20, 45, 3, 1);

  private static final Options SEARCHING = Options.builder().tableLimit(0).build();

  private Path folder;
  private HostProcesses hosts;
  private Solution expected;

  @BeforeAll
  void prepare(@TempDir Path temporary) {
    folder = temporary;
    hosts = new HostProcesses(folder);
    try (Solver solver = new Solver()) {
      expected = solver.solve(PROBLEM, Options.builder().runtime(Backend.SIMULATOR).build());
    }
  }

  @AfterAll
  void endHosts() {
    hosts.close();
  }

  @Test
  void killedHostsVariablesMoveToTheOneThatRemains() {
    List<Remote> two = hosts.exactly(2);
    Options options = Options.builder().algorithm(Algorithm.YOS).build();
    try (TestLauncher launcher = new TestLauncher(2, SharedPlatform.PATIENCE)) {
      SolveResult outcome =
          launcher.solve(PROBLEM, options, JobSpec.newConversation(), () -> hosts.kill(two.get(0)));
      assertRecovered(outcome);
    }
  }

  @Test
  void frozenHostIsReplacedAndDoesNoHarmWhenItThaws() {
    List<Remote> two = hosts.exactly(2);
    BootProcess victim = two.get(1).process();
    try (TestLauncher launcher = new TestLauncher(2, Duration.ofSeconds(3))) {
      assertRecovered(
          launcher.solve(PROBLEM, SEARCHING, JobSpec.newConversation(), victim::freeze));
      victim.thaw();
      SolveResult next = launcher.solve(PROBLEM, SEARCHING, JobSpec.newConversation());
      assertThat(next.solution().cost()).isEqualTo(expected.cost());
      assertThat(next.traffic().homes())
          .extracting(RunStatistics.Home::container)
          .contains(two.get(0).name(), two.get(1).name());
    }
  }

  @Test
  void hostLostBetweenSolvesCostsOnlyWhatItsNodesKnew() {
    List<Remote> two = hosts.exactly(2);
    try (TestLauncher launcher = new TestLauncher(2, SharedPlatform.PATIENCE);
        AgentRuntime runtime =
            launcher.newRuntime(JobSpec.newConversation(), SEARCHING, Optional.empty())) {
      Driver driver = new Driver(runtime, SEARCHING);
      assertThat(driver.solve(PROBLEM, () -> false).solution().cost()).isEqualTo(expected.cost());
      hosts.kill(two.get(0));
      Solution again = driver.solve(PROBLEM, () -> false).solution();
      assertThat(again.status()).as("%s", again).isEqualTo(Status.OPTIMAL);
      assertThat(again.cost()).isEqualTo(expected.cost());
    }
  }

  @Test
  void hostThatIsOnlyBusyIsNotGivenUp() {
    hosts.exactly(1);
    Options options =
        Options.builder().algorithm(Algorithm.YOS).timeout(Duration.ofSeconds(5)).build();
    try (TestLauncher launcher = new TestLauncher(1, Duration.ofSeconds(3))) {
      Solution solution =
          launcher
              .solve(Problems.graded(30, 0.5, 1), options, JobSpec.newConversation())
              .solution();
      assertThat(solution.status()).as("%s", solution).isEqualTo(Status.FEASIBLE);
      assertThat(solution.metrics().recoveries()).isZero();
    }
  }

  @Test
  void runFailsByNameWhenNoHostIsLeft() {
    Remote only = hosts.exactly(1).get(0);
    try (TestLauncher launcher = new TestLauncher(1, SharedPlatform.PATIENCE)) {
      Solution solution =
          launcher
              .solve(PROBLEM, SEARCHING, JobSpec.newConversation(), () -> hosts.kill(only))
              .solution();
      assertThat(solution.status()).isEqualTo(Status.FAILED);
      assertThat(solution.error().orElseThrow()).contains("no host is left", only.name());
    }
  }

  @Test
  void messagesDroppedAndRepeatedBetweenProcessesChangeNothing() {
    hosts.exactly(2);
    Problem problem = Problems.graded(6, 0.7, 3);
    try (TestLauncher launcher = new TestLauncher(2, SharedPlatform.PATIENCE)) {
      SolveResult outcome = launcher.solve(problem, SEARCHING, FaultInjector.conversation(20, 200));
      assertProven(problem, outcome.solution());
      assertThat(outcome.traffic().recoveries()).isZero();
    }
  }

  @Test
  void solversCleanUpWhenTheirLauncherIsKilled() throws IOException {
    hosts.exactly(1);
    Path file = folder.resolve("endless.wcsp");
    ProblemFiles.write(Generators.graded(30, 3, 0.5, 100, 1), Format.WCSP, file);
    String name = SharedPlatform.fresh("doomed");
    String arguments = "(problem=" + file + ",hosts=1,agents=3,algorithm=Yos)";
    String agent = name + ":" + LauncherAgent.class.getName() + arguments;
    try (BootProcess launcher = BootProcess.container(folder, SharedPlatform.port(), name, agent)) {
      await()
          .atMost(SharedPlatform.PATIENCE)
          .until(() -> hosts.platform().listed(Directory.SOLVER).size() == 3);
      launcher.kill();
      hosts.platform().awaitNoSolvers();
      hosts.platform().deregister(name);
    }
  }

  private void assertRecovered(SolveResult outcome) {
    Solution solution = outcome.solution();
    assertThat(solution.status()).as("%s", solution).isEqualTo(Status.OPTIMAL);
    assertThat(solution.cost()).isEqualTo(expected.cost());
    assertThat(solution.metrics().recoveries()).isOne();
  }
}
