package adopting.jade.launcher.enrolment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import adopting.Solution;
import adopting.Status;
import adopting.jade.Participation;
import adopting.jade.testing.Inbox;
import adopting.jade.testing.MessageRecorder;
import adopting.jade.testing.ParticipantGroup;
import adopting.jade.testing.RecordedContent;
import adopting.jade.testing.SharedPlatform;
import adopting.jade.transport.ReceivedSignal;
import adopting.jade.transport.protocol.PartyMessage;
import adopting.jade.transport.protocol.Protocols;
import adopting.model.Constraint;
import adopting.model.Problem;
import adopting.model.Variable;
import adopting.testing.Problems;
import jade.lang.acl.ACLMessage;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class EnrolmentTest {
  private final ParticipantGroup group = new ParticipantGroup(3, "max-solves=1", "max-problems=2");
  private final Variable<Integer> x = Variable.range("x", 1, 3).ownedBy(group.name(0));
  private final Problem likesLowX = ParticipantGroup.of(Constraint.soft(x, value -> value));
  private final List<Problem> allLikeLowX = Collections.nCopies(3, likesLowX);

  @AfterEach
  void end() {
    group.close();
  }

  @Test
  void partiesThatRestartUnderTheirNamesEnrolAgain() throws Exception {
    for (int life = 1; life <= 3; life++) {
      int best = life;
      Problem own = ParticipantGroup.of(Constraint.soft(x, value -> Math.abs(value - best)));
      List<ParticipantGroup.UserAgent> members =
          group.joinAll(Collections.nCopies(3, own), builder -> builder);
      for (ParticipantGroup.UserAgent member : members) {
        assertThat(member.result()).hasToString("OPTIMAL 0 {x=" + best + "}");
      }
      SharedPlatform.end(members);
    }
  }

  @Test
  @Tag("slow")
  void aDeadPartysListDoesNotLockOutANewOneButALiveOnesDoes() throws Exception {
    ParticipantGroup.UserAgent first = group.join(0, likesLowX, alone("p", 0));
    first.result();
    ParticipantGroup.UserAgent refused = group.join(1, own(1), alone("p", 1));
    assertThat(refused.result().error().orElseThrow())
        .contains("the parties to `p` are [" + group.name(0) + "]");
    SharedPlatform.end(List.of(first));
    assertThat(group.join(2, own(2), alone("p", 2)).result().status()).isEqualTo(Status.OPTIMAL);
  }

  @Test
  void aPartyThatWronglyTookTheLauncherForLostIsTakenInAgain() throws Exception {
    try (MessageRecorder.Recording traffic = MessageRecorder.record()) {
      List<ParticipantGroup.UserAgent> members = group.joinAll(allLikeLowX, builder -> builder);
      ParticipantGroup.UserAgent party = members.get(0);
      party.result();
      ACLMessage bounce =
          traffic.messages().stream()
              .filter(m -> party.getAID().equals(m.getSender()))
              .findFirst()
              .orElseThrow()
              .createReply();
      bounce.setPerformative(ACLMessage.FAILURE);
      bounce.setSender(party.getAMS());
      bounce.setContent(ACLMessage.AMS_FAILURE_AGENT_UNREACHABLE);
      party.postMessage(bounce);
      assertThat(party.result()).hasToString("OPTIMAL 3 {x=1}");
      party.participation().change(ParticipantGroup.of(Constraint.soft(x, value -> -3 * value)));
      assertThat(party.result()).hasToString("OPTIMAL -3 {x=3}");
    }
  }

  @Test
  void anAgentCannotTakePartTwice() throws Exception {
    ParticipantGroup.UserAgent party = group.join(0, likesLowX, alone("p", 0));
    party.result();
    Inbox<Solution> second = new Inbox<>();
    party.addBehaviour(alone("p", 0).declare(likesLowX, second));
    assertThat(second.next().error().orElseThrow()).contains("takes part in `p` already");
  }

  @Test
  void idleProblemsTakeNoSearchSlotAndHaveALimitOfTheirOwn() throws Exception {
    assertThat(group.join(0, own(0), alone("first", 0)).result().status())
        .isEqualTo(Status.OPTIMAL);
    assertThat(group.join(1, own(1), alone("second", 1)).result().status())
        .isEqualTo(Status.OPTIMAL);
    assertThat(group.join(2, own(2), alone("third", 2)).result().error().orElseThrow())
        .contains("limit of 2 problems");
  }

  @Test
  void aRoundWaitsForASearchSlot() throws Exception {
    ParticipantGroup.UserAgent waiting;
    try (MessageRecorder.Recording traffic = MessageRecorder.record()) {
      ParticipantGroup.UserAgent busy =
          group.join(0, Problems.graded(40, 0.9, 1), alone("endless", 0));
      await()
          .atMost(SharedPlatform.PATIENCE)
          .until(
              () ->
                  traffic.messages().stream()
                      .anyMatch(m -> Protocols.SEARCH.equals(m.getProtocol())));
      waiting = group.join(1, own(1), alone("small", 1));
      await()
          .atMost(SharedPlatform.PATIENCE)
          .until(
              () ->
                  !RecordedContent.all(
                          PartyMessage.Ready.class,
                          traffic.messages().stream()
                              .filter(m -> waiting.getAID().equals(m.getSender()))
                              .toList())
                      .isEmpty());
      assertThat(waiting.hasResult()).isFalse();
      busy.participation().leave();
    }
    assertThat(waiting.result().status()).isEqualTo(Status.OPTIMAL);
  }

  @Test
  void aFirstDeclarationThatThrowsIsToldToThoseBeforeAndAfter() throws Exception {
    UnaryOperator<Participation.Builder> patient = builder -> builder.patience(Duration.ofHours(1));
    ParticipantGroup.UserAgent before = group.join(0, likesLowX, patient.apply(group.builder()));
    Problem throwing =
        ParticipantGroup.of(Constraint.soft(x, value -> Integer.parseInt("dentist")));
    ParticipantGroup.UserAgent thrower = group.join(1, throwing, patient.apply(group.throughDf()));
    assertThat(thrower.result().error().orElseThrow()).contains("dentist");
    SharedPlatform.end(List.of(thrower));
    ParticipantGroup.UserAgent after = group.join(2, likesLowX, patient.apply(group.builder()));
    for (ParticipantGroup.UserAgent other : List.of(before, after)) {
      assertThat(other.result().error().orElseThrow())
          .contains(group.name(1) + " gave up")
          .doesNotContain("dentist");
    }

    SharedPlatform.end(List.of(before, after));
    assertThat(group.joinAll(allLikeLowX, patient).get(0).result()).hasToString("OPTIMAL 3 {x=1}");
  }

  @Test
  void aLongListIsSentOnceAndNamesWhoIsMissing() throws Exception {
    try (ParticipantGroup many = new ParticipantGroup(20)) {
      Problem none = Problem.builder().build();
      Solution result = many.join(3, none, many.builder().patience(Duration.ofSeconds(1))).result();
      assertThat(result.error().orElseThrow())
          .contains(many.name(0), many.name(19), "did not come")
          .doesNotContain(many.name(3));
    }
  }

  @Test
  @Tag("slow")
  void aThousandPartiesEnrolInLinearTraffic() throws Exception {
    assertThat(bytesToEnrol(1000)).isLessThan(bytesToEnrol(100) * 10 * 3 / 2);
  }

  /** Of the messages with which parties enrol and declare. */
  private static long bytesToEnrol(int parties) throws Exception {
    try (ParticipantGroup office = new ParticipantGroup(parties);
        MessageRecorder.Recording traffic = MessageRecorder.record()) {
      List<Problem> own =
          IntStream.range(0, parties)
              .mapToObj(
                  i ->
                      ParticipantGroup.of(
                          Constraint.soft(Variable.range("v" + i, 1, 2), value -> value)))
              .toList();
      for (ParticipantGroup.UserAgent member : office.joinAll(own, builder -> builder)) {
        assertThat(member.result().cost()).contains(BigDecimal.valueOf(parties));
      }
      return traffic.messages().stream()
          .filter(message -> PartyMessage.PROTOCOL.equals(message.getProtocol()))
          .mapToLong(ReceivedSignal::contentBytes)
          .sum();
    }
  }

  private Participation.Builder alone(String problem, int party) {
    return Participation.in(problem, List.of(group.name(party)))
        .launcher(group.launcher().getAID());
  }

  private static Problem own(int party) {
    return ParticipantGroup.of(Constraint.soft(Variable.range("v" + party, 1, 3), value -> value));
  }
}
