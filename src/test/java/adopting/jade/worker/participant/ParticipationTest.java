package adopting.jade.worker.participant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import adopting.Progress;
import adopting.Solution;
import adopting.Status;
import adopting.jade.Participation;
import adopting.jade.ontology.Enrol;
import adopting.jade.testing.MessageRecorder;
import adopting.jade.testing.ParticipantGroup;
import adopting.jade.testing.RecordedContent;
import adopting.jade.testing.SharedPlatform;
import adopting.jade.testing.TestClient;
import adopting.jade.transport.content.Language;
import adopting.jade.transport.content.Vocabulary;
import adopting.jade.transport.protocol.PartyMessage;
import adopting.jade.transport.protocol.Payload;
import adopting.jade.transport.protocol.Protocols;
import adopting.model.Constraint;
import adopting.model.Cost;
import adopting.model.Objective;
import adopting.model.Problem;
import adopting.model.Variable;
import adopting.testing.Problems;
import jade.core.AID;
import jade.core.Agent;
import jade.lang.acl.ACLMessage;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ParticipationTest {
  private final ParticipantGroup group = new ParticipantGroup(2, "max-solves=1");
  private final Variable<Integer> x = Variable.range("x", 1, 3).ownedBy(group.name(0));
  private final Variable<Integer> y = Variable.range("y", 1, 3).ownedBy(group.name(1));
  private final Problem likesLowX = ParticipantGroup.of(Constraint.soft(x, value -> value));
  private final Problem wantsEqual = ParticipantGroup.of(Constraint.hard(x, y, Integer::equals));

  @AfterEach
  void end() {
    group.close();
  }

  @ParameterizedTest
  @ValueSource(strings = {"compact", "sl"})
  void aPartyDeclaresSums(String wire) throws Exception {
    List<Variable<Integer>> all =
        IntStream.range(0, 4)
            .mapToObj(i -> Variable.range("v" + i, 0, 3).ownedBy(group.name(i % 2)))
            .toList();
    Constraint capacity = Constraint.sum(all, value -> value * value).atMost(13);
    Constraint demand = Constraint.sum(all, value -> value).costUnder(9, 1.5);
    List<Problem> parts = List.of(ParticipantGroup.of(capacity), ParticipantGroup.of(demand));
    assertSolved(
        group.joinAll(parts, builder -> builder.option("wire", wire)),
        ParticipantGroup.of(capacity, demand));
  }

  @ParameterizedTest
  @CsvSource({"algorithm,tuned", "table-limit,1000", "algorithm,Yos", "wire,sl"})
  void eachChangeIsSolvedAsBruteForceSolvesIt(String option, String value) throws Exception {
    for (int seed = 0; seed < 6; seed++) {
      try (ParticipantGroup three = new ParticipantGroup(3)) {
        Problem small = Problems.small(seed + value.hashCode(), 0.1);
        Problem.Builder unlimited = withoutConstraints(small).toBuilder();
        small.constraints().forEach(unlimited::add);
        Problem whole = unlimited.build();
        List<Problem> parts = three.split(whole, seed);
        List<ParticipantGroup.UserAgent> members =
            three.joinAll(parts, builder -> builder.option(option, value));
        assertSolved(members, whole);
        for (int party = 0; party < members.size(); party++) {
          if (!parts.get(party).constraints().isEmpty()) {
            String name = parts.get(party).constraints().get(0).name();
            whole = whole.toBuilder().remove(name).build();
            members
                .get(party)
                .participation()
                .change(parts.get(party).toBuilder().remove(name).build());
            assertSolved(members, whole);
          }
        }
      }
    }
  }

  @Test
  void utilitiesOfDifferentPrecisionAddUpExactly() throws Exception {
    ParticipantGroup.UserAgent first =
        group.join(0, maximise(Constraint.soft(x, v -> 0.125 * v - 7)));
    ParticipantGroup.UserAgent second =
        group.join(1, maximise(Constraint.soft(x, y, (a, b) -> a.equals(b) ? 100 - 0.1 * b : 0)));
    assertThat(first.result()).hasToString("OPTIMAL 93.075 {x=3}");
    assertThat(second.result()).hasToString("OPTIMAL 93.075 {x=3, y=3}");
  }

  @Test
  void aChangeOfStateIsSolvedAgainAndWhatIsUntouchedIsKept() throws Exception {
    Problem whole = Problems.graded(10, 0.5, 3);
    List<Problem> parts = new ArrayList<>(group.split(whole, 1));
    AtomicInteger dislike = new AtomicInteger();
    Constraint.Rule changing = at -> Cost.of((long) dislike.get() * at[0]);
    parts.set(0, withUnary(parts.get(0), changing));
    List<ParticipantGroup.UserAgent> members = group.joinAll(parts, builder -> builder);
    Solution fresh = members.get(1).result();

    members.get(0).participation().change(parts.get(0));
    Solution same = members.get(1).result();
    assertThat(same.metrics().checks()).isLessThan(fresh.metrics().checks() / 3);
    assertThat(same.cost()).isEqualTo(fresh.cost());

    for (int change : List.of(1000, -1000)) {
      dislike.set(change);
      try (MessageRecorder.Recording traffic = MessageRecorder.record()) {
        members.get(0).participation().change(parts.get(0));
        assertThat(members.get(1).result().cost())
            .isEqualTo(Problems.optimum(withUnary(whole, changing)));
        List<Payload.Setup> setups = RecordedContent.all(Payload.Setup.class, traffic.messages());
        assertThat(setups).hasSize(2).allMatch(setup -> setup.mode() == Payload.Mode.REVISE);
        assertThat(setups.get(0).shares().get(0).touched().toArray()).hasSize(1);
      }
    }
  }

  @Test
  void aChangeSupersedesASearchAndTheAgentWorksMeanwhile() throws Exception {
    List<Problem> parts = group.split(Problems.graded(40, 0.9, 1), 1);
    List<ParticipantGroup.UserAgent> members = startSearching(parts);
    TestClient friend = TestClient.start();
    for (int i = 0; i < 5; i++) {
      ACLMessage chat = new ACLMessage(ACLMessage.REQUEST);
      chat.addReceiver(members.get(0).getAID());
      chat.setConversationId("chat");
      friend.send(chat);
      assertThat(friend.next("chat").getSender().getLocalName()).isEqualTo(group.name(0));
    }
    friend.doDelete();
    assertThat(members.get(0).hasResult()).isFalse();
    members.get(0).participation().change(withoutConstraints(parts.get(0)));
    members.get(1).participation().change(withoutConstraints(parts.get(1)));
    assertThat(members.get(1).result().toString()).startsWith("OPTIMAL 0 ");
  }

  @Test
  void theShortestTimeLimitGivesAnAssignmentThatCostsWhatIsClaimed() throws Exception {
    Problem whole = Problems.graded(30, 0.9, 1);
    List<Problem> parts = group.split(whole, 1);
    group.join(0, parts.get(0), group.builder().option("timeout", "3600"));
    Solution result = group.join(1, parts.get(1), group.builder().option("timeout", "1")).result();
    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    assertThat(result.cost()).contains(whole.cost(result.assignment().orElseThrow()).value());
  }

  @Test
  void aGapStopsAMaskedSearchThatAPartyFollows() throws Exception {
    try (ParticipantGroup five = new ParticipantGroup(5)) {
      Problem whole = Problems.graded(40, 0.5, 1);
      Queue<Progress> followed = new ConcurrentLinkedQueue<>();
      List<Problem> parts = five.split(whole, 1);
      ParticipantGroup.UserAgent follower =
          five.join(0, parts.get(0), five.builder().option("gap", "70").onProgress(followed::add));
      IntStream.range(1, 5).forEach(party -> five.join(party, parts.get(party)));

      Solution result = follower.result();
      assertThat(result.status()).isEqualTo(Status.FEASIBLE);
      assertThat(result.cost()).contains(whole.cost(result.assignment().orElseThrow()).value());
      assertThat(result.gap().orElseThrow()).isLessThanOrEqualTo(BigDecimal.valueOf(70));
      assertThat(followed)
          .isNotEmpty()
          .allMatch(
              progress ->
                  progress.bound().orElseThrow().compareTo(result.bound().orElseThrow()) <= 0);
    }
  }

  @Test
  void lambdasTooWideToTabulateRunOnTheAgentsOwnThread() throws Exception {
    Set<String> threads = ConcurrentHashMap.newKeySet();
    Problem wide = wide(() -> threads.add(Thread.currentThread().getName()));
    UnaryOperator<Participation.Builder> tables =
        builder -> builder.option("table-limit", "100000");
    List<ParticipantGroup.UserAgent> members =
        group.joinAll(List.of(wide, ParticipantGroup.of(Constraint.soft(y, v -> v))), tables);
    assertThat(members.get(0).result().cost()).contains(BigDecimal.ONE);
    assertThat(threads).containsExactly(group.name(0));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aLambdaThatThrowsFailsAllButOnlyItsOwnerHearsWhy(boolean duringSearch) throws Exception {
    ParticipantGroup.UserAgent owner = group.join(0, likesLowX);
    ParticipantGroup.UserAgent other =
        group.join(1, ParticipantGroup.of(Constraint.soft(y, v -> v)));
    owner.result();
    other.result();
    Runnable fault =
        () -> {
          throw new IllegalStateException("dentist");
        };
    Constraint narrow =
        Constraint.soft(
            x,
            value -> {
              fault.run();
              return 0;
            });
    owner.participation().change(duringSearch ? wide(fault) : ParticipantGroup.of(narrow));
    assertEnded(owner, Status.FAILED, "dentist");
    assertThat(assertEnded(other, Status.FAILED, group.name(0))).doesNotContain("dentist");
  }

  @Test
  void aWideGlobalConstraintStaysLazyAtItsOwner() throws Exception {
    List<Variable<Integer>> scope = new ArrayList<>(List.of(y));
    IntStream.range(0, 8).forEach(i -> scope.add(Variable.range("z" + i, 1, 12)));
    ParticipantGroup.UserAgent owner =
        group.join(0, ParticipantGroup.of(Constraint.allDifferent(scope)));
    group.join(1, ParticipantGroup.of(Constraint.soft(y, value -> -value)));
    Solution result = owner.result();
    assertThat(result.value(y)).isEqualTo(3);
    assertThat(result.assignment().orElseThrow().asMap().values()).doesNotHaveDuplicates();
  }

  @Test
  void lostOrRepeatedMessagesChangeNothing() throws Exception {
    try (MessageRecorder.Recording traffic = MessageRecorder.record()) {
      List.of("(submission ", "(start-round ", "(ready ", "(round-result ")
          .forEach(traffic::loseNext);
      ParticipantGroup.UserAgent first =
          group.join(0, likesLowX, group.builder().option("wire", "sl"));
      ParticipantGroup.UserAgent second =
          group.join(1, wantsEqual, group.builder().option("wire", "sl"));
      assertThat(first.result().value(x)).isEqualTo(second.result().value(y)).isOne();
      assertThat(traffic.hasLostAll()).isTrue();
      for (ACLMessage message : traffic.messages()) {
        for (Agent agent : List.of(first, second, group.launcher())) {
          if (agent.getAID().equals(message.getAllReceiver().next())) {
            agent.postMessage(message);
          }
        }
      }
      first.participation().change(ParticipantGroup.of(Constraint.soft(x, value -> -value)));
      assertThat(second.result()).hasToString("OPTIMAL -3 {x=3, y=3}");
    }
  }

  @Test
  void thoseWhoNeverComeAreNamed() throws Exception {
    ParticipantGroup.UserAgent alone =
        group.join(0, likesLowX, group.builder().patience(Duration.ofSeconds(2)));
    assertEnded(alone, Status.FAILED, group.name(1) + " did not come within 2 s");
  }

  @Test
  void aLauncherThatNeverComesIsNamed() throws Exception {
    AID nobody = new AID("nobody", AID.ISLOCALNAME);
    ParticipantGroup.UserAgent alone =
        group.join(0, likesLowX, group.builder().launcher(nobody).patience(Duration.ZERO));
    assertEnded(alone, Status.FAILED, "nobody@tests did not answer");
  }

  @Test
  void aPartyThatDiesInTheSearchIsNamed() throws Exception {
    List<ParticipantGroup.UserAgent> members =
        startSearching(group.split(Problems.graded(40, 0.9, 1), 1));
    members.get(1).doDelete();
    assertEnded(members.get(0), Status.FAILED, group.name(1));
  }

  @Test
  void aLauncherThatEndsAndNeverReturnsFailsTheSearch() throws Exception {
    List<ParticipantGroup.UserAgent> members =
        startSearching(
            group.split(Problems.graded(40, 0.9, 1), 1),
            builder -> builder.patience(Duration.ofSeconds(2)));
    group.launcher().doDelete();
    assertEnded(members.get(0), Status.FAILED, group.launcher().getLocalName());
  }

  @Test
  void leavingEndsItForAllAndLeavesNothingBehind() throws Exception {
    ParticipantGroup.UserAgent leaver = group.join(0, likesLowX);
    ParticipantGroup.UserAgent other = group.join(1, wantsEqual);
    assertThat(leaver.result().value(x)).isEqualTo(other.result().value(y));
    leaver.removeBehaviour(leaver.participation());
    await().atMost(SharedPlatform.PATIENCE).until(other.participation()::done);
    assertThat(other.hasResult()).isFalse();
    assertThat(other.getCurQueueSize()).isZero();
    assertThat(leaver.getCurQueueSize()).isZero();
    other.participation().change(wantsEqual);
    assertEnded(other, Status.FAILED, group.name(0) + " left");
    BlockingQueue<Solution> again = new LinkedBlockingQueue<>();
    leaver.addBehaviour(group.builder().declare(likesLowX, again::add));
    other.addBehaviour(group.builder().declare(wantsEqual, solution -> {}));
    assertThat(again.poll(90, TimeUnit.SECONDS)).hasToString("OPTIMAL 1 {x=1}");
  }

  @Test
  void declarationsThatDisagreeAreRejectedByName() throws Exception {
    group.join(0, likesLowX);
    Variable<Integer> longer = Variable.range("x", 2, 4).ownedBy(group.name(0));
    ParticipantGroup.UserAgent other =
        group.join(1, ParticipantGroup.of(Constraint.soft(longer, v -> v)));
    assertEnded(
        other,
        Status.INVALID,
        group.name(1) + " refers to the variable `x` of " + group.name(0) + " with other values");
  }

  @Test
  void anotherReleaseOrAnOutsiderIsRefused() throws Exception {
    TestClient client = TestClient.start();
    List<String> self = List.of(client.getLocalName());
    Map.of(
            new Enrol("p", self, "0.0.1"), "release `0.0.1` cannot work",
            new Enrol("p", List.of("ann"), Vocabulary.RELEASE), "is not among")
        .forEach(
            (enrol, cause) -> {
              ACLMessage request =
                  PartyMessage.newMessage(ACLMessage.REQUEST, group.launcher().getAID(), "e");
              Protocols.CLIENT.fill(request, Language.SL, enrol);
              client.send(request);
              assertThat(client.next("e").getContent()).contains("bad-enrolment", cause);
            });
    client.doDelete();
    assertThatThrownBy(() -> group.builder().option("output", "f").declare(likesLowX, s -> {}))
        .hasMessageContaining("`output` is not an option");
  }

  private static void assertSolved(List<ParticipantGroup.UserAgent> members, Problem whole)
      throws Exception {
    Optional<BigDecimal> optimum = Problems.optimum(whole);
    for (ParticipantGroup.UserAgent member : members) {
      Solution result = member.result();
      assertThat(result.status())
          .as("%s", result)
          .isEqualTo(optimum.isEmpty() ? Status.INFEASIBLE : Status.OPTIMAL);
      assertThat(result.cost()).isEqualTo(optimum);
      assertThat(result.assignment().map(values -> whole.cost(values).value())).isEqualTo(optimum);
    }
  }

  private List<ParticipantGroup.UserAgent> startSearching(List<Problem> parts) {
    return startSearching(parts, builder -> builder);
  }

  private List<ParticipantGroup.UserAgent> startSearching(
      List<Problem> parts, UnaryOperator<Participation.Builder> options) {
    try (MessageRecorder.Recording traffic = MessageRecorder.record()) {
      List<ParticipantGroup.UserAgent> members = group.joinAll(parts, options);
      await()
          .atMost(SharedPlatform.PATIENCE)
          .until(() -> traffic.messages().stream().anyMatch(m -> isBetween(m, members)));
      return members;
    }
  }

  private static boolean isBetween(ACLMessage message, List<ParticipantGroup.UserAgent> members) {
    return members.get(0).getAID().equals(message.getSender())
        && members.get(1).getAID().equals(message.getAllReceiver().next());
  }

  /** Over 2^20 tuples, all of which cost nothing. */
  private Problem wide(Runnable onCall) {
    List<Variable<Integer>> bits = new ArrayList<>(List.of(x));
    IntStream.range(0, 20).forEach(i -> bits.add(Variable.range("bit" + i, 0, 1)));
    return ParticipantGroup.of(
        Constraint.soft(
            bits,
            values -> {
              onCall.run();
              return 0;
            }));
  }

  private static String assertEnded(ParticipantGroup.UserAgent member, Status status, String cause)
      throws InterruptedException {
    Solution result = member.result();
    assertThat(result.status()).as("%s", result).isEqualTo(status);
    assertThat(result.error().orElseThrow()).contains(cause);
    return result.error().orElseThrow();
  }

  private static Problem withUnary(Problem problem, Constraint.Rule rule) {
    return problem.toBuilder()
        .add(Constraint.ofRule(problem.variables().subList(0, 1), rule))
        .build();
  }

  private static Problem maximise(Constraint constraint) {
    return ParticipantGroup.of(constraint).toBuilder().objective(Objective.MAXIMIZE).build();
  }

  private static Problem withoutConstraints(Problem problem) {
    Problem.Builder model = Problem.builder().objective(problem.objective());
    problem.variables().forEach(model::variable);
    return model.build();
  }
}
