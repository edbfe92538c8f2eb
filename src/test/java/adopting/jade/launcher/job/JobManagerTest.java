package adopting.jade.launcher.job;

import static adopting.testing.Verdicts.assertProven;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import adopting.Grouping;
import adopting.Options;
import adopting.Solution;
import adopting.Status;
import adopting.engine.core.cost.Factor;
import adopting.engine.core.message.Envelope;
import adopting.engine.plan.Share;
import adopting.generate.Generators;
import adopting.jade.testing.MessageRecorder;
import adopting.jade.testing.PlatformQuery;
import adopting.jade.testing.SharedPlatform;
import adopting.jade.testing.TestLauncher;
import adopting.jade.transport.ReceivedSignal;
import adopting.jade.transport.protocol.Directory;
import adopting.jade.transport.protocol.Payload;
import adopting.jade.transport.protocol.Signal;
import adopting.model.Constraint;
import adopting.model.Problem;
import adopting.model.Variable;
import adopting.run.AgentRuntime;
import adopting.run.Driver;
import adopting.run.RunStatistics;
import adopting.run.SolveResult;
import adopting.testing.Problems;
import jade.core.AID;
import jade.domain.FIPAException;
import jade.lang.acl.ACLMessage;
import jade.wrapper.ControllerException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(180)
class JobManagerTest {
  private static final Options SEARCHING = Options.builder().tableLimit(0).build();

  private final TestLauncher launcher = new TestLauncher(0, SharedPlatform.PATIENCE);
  private final PlatformQuery platform = new PlatformQuery();
  private final String conversation = JobSpec.newConversation();

  @AfterEach
  void everySolverIsGone() {
    launcher.close();
    platform.close();
  }

  @Test
  void solverIsSentNoConstraintButItsOwn() {
    Problem problem = ownedRing();
    Map<String, List<String>> sent = new HashMap<>();
    for (ACLMessage message : recordSolving(problem)) {
      String receiver = ((AID) message.getAllReceiver().next()).getLocalName();
      for (Factor factor : factorsIn(message)) {
        String owner = problem.constraints().get(factor.id()).owner().orElseThrow();
        sent.computeIfAbsent(receiver, unused -> new ArrayList<>()).add(owner);
      }
    }
    assertThat(sent).hasSize(3);
    sent.forEach(
        (solver, owners) ->
            assertThat(owners).hasSize(2).allMatch(owner -> solver.startsWith("solver-" + owner)));
  }

  @Test
  void everyMessageOfAJobIsAFullAclMessage() {
    assertThat(recordSolving(ownedRing()))
        .hasSizeGreaterThan(10)
        .allSatisfy(
            message -> {
              assertThat(message.getProtocol()).startsWith("adopting-");
              assertThat(message.getOntology()).isEqualTo("adopting-search");
              assertThat(message.getLanguage()).isEqualTo("adopting-compact");
              assertThat(message.getPerformative()).isNotEqualTo(ACLMessage.UNKNOWN);
            });
  }

  @Test
  void solversAreInTheDfWhileTheyLiveAndStayFromSolveToSolve() throws Exception {
    Problem problem = Problems.graded(5, 0.7, 1);
    try (AgentRuntime runtime = launcher.newRuntime(conversation, SEARCHING, Optional.empty())) {
      Driver driver = new Driver(runtime, SEARCHING);
      List<RunStatistics.Home> homes = driver.solve(problem, () -> false).traffic().homes();
      homes.forEach(home -> platform.awaitListed(Directory.SOLVER, home.agent()));
      assertThat(platform.listed(Directory.SOLVER)).hasSize(5);
      assertThat(driver.solve(problem, () -> false).traffic().homes()).isEqualTo(homes);
    }
  }

  @Test
  void solverKilledByHandIsReplaced() {
    Problem problem = Problems.graded(7, 0.7, 2);
    SolveResult outcome = launcher.solve(problem, SEARCHING, conversation, this::killOneSolver);
    assertProven(problem, outcome.solution());
    assertThat(outcome.traffic().recoveries()).isOne();
  }

  @Test
  void observerSeesEveryMessageThatTheMetricsCount() {
    List<Envelope> seen = new ArrayList<>();
    Options options = SEARCHING.toBuilder().agents(new Grouping.Count(3)).build();
    try (AgentRuntime runtime =
        launcher.newRuntime(conversation, options, Optional.of(seen::add))) {
      Solution solution =
          new Driver(runtime, options).solve(Problems.graded(7, 0.7, 2), () -> false).solution();
      assertThat((long) seen.size()).isPositive().isEqualTo(solution.metrics().messages());
    }
  }

  @Test
  void manyVariablesShareAFewAgents() {
    SolveResult outcome =
        launcher.solve(Generators.band(600, 3, 100, 1), Options.defaults(), conversation);
    assertThat(outcome.solution().status()).isEqualTo(Status.OPTIMAL);
    assertThat(outcome.traffic().homes().stream().distinct()).hasSize(16);
  }

  private void killOneSolver() {
    try {
      String victim = platform.solvers().get(0);
      launcher.agent().getContainerController().getAgent(victim).kill();
      await()
          .atMost(SharedPlatform.PATIENCE)
          .pollInterval(Duration.ofMillis(20))
          .until(() -> !platform.solvers().contains(victim));
    } catch (ControllerException | FIPAException e) {
      throw new IllegalStateException(e);
    }
  }

  private List<ACLMessage> recordSolving(Problem problem) {
    try (MessageRecorder.Recording recording = MessageRecorder.record()) {
      assertProven(problem, launcher.solve(problem, SEARCHING, conversation).solution());
      return recording.messages().stream()
          .filter(message -> conversation.equals(message.getConversationId()))
          .toList();
    }
  }

  private static List<Factor> factorsIn(ACLMessage message) {
    List<Factor> factors = new ArrayList<>();
    if (ReceivedSignal.read(message).orElseThrow().signal() instanceof Signal.Frame frame) {
      for (Payload payload : frame.payloads()) {
        assertThat(payload).isNotInstanceOf(Payload.Fragment.class);
        if (payload instanceof Payload.Setup setup) {
          setup.shares().stream().map(Share::factors).forEach(factors::addAll);
        }
      }
    }
    return factors;
  }

  /** Three owners of two variables each, who own the two constraints that lead on from them. */
  private static Problem ownedRing() {
    List<String> owners = List.of("ann", "bob", "cyd");
    Problem.Builder model = Problem.builder();
    List<Variable<Integer>> ring = new ArrayList<>();
    for (int i = 0; i < 6; i++) {
      ring.add(model.variable(Variable.range("x" + i, 0, 2).ownedBy(owners.get(i % 3))));
    }
    Random random = new Random(1);
    for (int i = 0; i < 6; i++) {
      Constraint link = Problems.gradedPair(List.of(ring.get(i), ring.get((i + 1) % 6)), random);
      model.add(link.ownedBy(owners.get(i % 3)));
    }
    return model.build();
  }
}
