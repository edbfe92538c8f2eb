package adopting.jade.worker.participant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import adopting.Solution;
import adopting.Steadiness;
import adopting.jade.Participation;
import adopting.jade.testing.Inbox;
import adopting.jade.testing.MessageRecorder;
import adopting.jade.testing.ParticipantGroup;
import adopting.jade.testing.SharedPlatform;
import adopting.model.Constraint;
import adopting.model.Cost;
import adopting.model.Objective;
import adopting.model.Problem;
import adopting.model.Variable;
import jade.core.Agent;
import jade.lang.acl.ACLMessage;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class OpenProblemTest {
  private final ParticipantGroup group = new ParticipantGroup(3);
  private final Variable<Integer> x = Variable.range("x", 1, 3).ownedBy(group.name(0));
  private final Variable<Integer> y = Variable.range("y", 1, 3).ownedBy(group.name(1));
  private final Problem likesLowX = ParticipantGroup.of(Constraint.soft(x, value -> value));
  private final Problem likesHighX = ParticipantGroup.of(Constraint.soft(x, value -> -3 * value));

  @AfterEach
  void end() {
    group.close();
  }

  @Test
  void partiesJoinAndLeaveAndAreToldWhoIsThere() throws Exception {
    Inbox<Set<String>> parties = new Inbox<>();
    ParticipantGroup.UserAgent first = group.join(0, likesLowX, group.open().onParties(parties));
    assertThat(first.result()).hasToString("OPTIMAL 1 {x=1}");
    assertThat(parties.next()).containsExactly(group.name(0));

    ParticipantGroup.UserAgent second = group.join(1, likesHighX, group.open());
    assertThat(List.of(first.result(), second.result()))
        .allMatch(result -> result.toString().equals("OPTIMAL -6 {x=3}"));
    assertThat(parties.next()).containsExactlyInAnyOrder(group.name(0), group.name(1));

    second.participation().leave();
    assertThat(first.result()).hasToString("OPTIMAL 1 {x=1}");
    assertThat(parties.next()).containsExactly(group.name(0));
    assertThat(second.hasResult()).isFalse();
  }

  @Test
  void theVariableOfADeadOwnerGoesToAStandInUntilItReturns() throws Exception {
    ParticipantGroup.UserAgent owner =
        group.join(0, ParticipantGroup.of(Constraint.hard(x, value -> value < 3)), group.open());
    owner.result();
    ParticipantGroup.UserAgent guest = group.join(1, likesHighX, group.open());
    assertThat(guest.result()).hasToString("OPTIMAL -6 {x=2}");

    SharedPlatform.end(List.of(owner));
    assertThat(guest.result()).hasToString("OPTIMAL -9 {x=3}");

    group.join(0, ParticipantGroup.of(Constraint.hard(x, value -> value == 1)), group.open());
    assertThat(guest.result()).hasToString("OPTIMAL -3 {x=1}");
  }

  @Test
  void nothingIsSolvedBelowTheQuorum() throws Exception {
    ParticipantGroup.UserAgent first = group.join(0, likesLowX, group.open().quorum(2));
    ParticipantGroup.UserAgent second = group.join(1, likesHighX, group.open().quorum(2));
    assertThat(first.result()).hasToString("OPTIMAL -6 {x=3}");

    second.participation().leave();
    await().atMost(SharedPlatform.PATIENCE).until(second.participation()::done);
    group.join(
        2, ParticipantGroup.of(Constraint.hard(x, value -> value == 2)), group.open().quorum(2));
    assertThat(first.result()).hasToString("OPTIMAL 2 {x=2}");
  }

  @Test
  void aPartyWithPatienceGivesUpOnTheQuorum() throws Exception {
    Solution result =
        group.join(0, likesLowX, group.open().quorum(2).patience(Duration.ofSeconds(1))).result();
    assertThat(result).hasToString("FAILED: only 1 of a quorum of 2 came within 1 s");
  }

  @Test
  void thoseWhoJoinWithinTheSettlingTimeShareTheFirstAnswer() throws Exception {
    ParticipantGroup.UserAgent first;
    try (MessageRecorder.Recording traffic = MessageRecorder.record()) {
      first = group.join(0, likesLowX, group.open().settle(Duration.ofSeconds(1)));
      await()
          .atMost(SharedPlatform.PATIENCE)
          .pollInterval(Duration.ofMillis(5))
          .until(
              () ->
                  traffic.messages().stream()
                      .anyMatch(m -> m.getPerformative() == ACLMessage.AGREE));
    }
    group.join(1, likesHighX, group.open().settle(Duration.ofSeconds(1)));
    assertThat(first.result()).hasToString("OPTIMAL -6 {x=3}");
  }

  @Test
  void aNewcomerThatDisagreesOrThrowsEndsOnlyItsOwnPart() throws Exception {
    ParticipantGroup.UserAgent first = group.join(0, likesLowX, group.open().option("seed", "1"));
    first.result();
    Problem throwing =
        ParticipantGroup.of(Constraint.soft(x, value -> Integer.parseInt("dentist")));
    Map<String, Function<Consumer<Solution>, Participation>> wrong =
        Map.of(
            "other values",
            told ->
                group
                    .open()
                    .declare(
                        ParticipantGroup.of(
                            Constraint.soft(
                                Variable.range("x", 2, 4).ownedBy(group.name(0)), v -> v)),
                        told),
            "who owns",
            told ->
                group
                    .open()
                    .declare(
                        ParticipantGroup.of(Constraint.soft(Variable.range("x", 1, 3), v -> v)),
                        told),
            "minimise or maximise",
            told ->
                group
                    .open()
                    .declare(likesLowX.toBuilder().objective(Objective.MAXIMIZE).build(), told),
            "option seed",
            told -> group.open().option("seed", "2").declare(likesLowX, told),
            "allows a table-limit",
            told -> group.open().option("table-limit", "999999999").declare(likesLowX, told),
            "dentist",
            told -> group.open().declare(throwing, told));
    Agent newcomer = group.start(1, new Agent());
    for (Map.Entry<String, Function<Consumer<Solution>, Participation>> attempt :
        wrong.entrySet()) {
      Inbox<Solution> results = new Inbox<>();
      newcomer.addBehaviour(attempt.getValue().apply(results));
      assertThat(results.next().error().orElseThrow()).contains(attempt.getKey());
    }
    group.join(2, likesHighX, group.open());
    assertThat(first.result()).hasToString("OPTIMAL -6 {x=3}");
  }

  @Test
  void aChangeKeepsWhatItNeedNotMove() throws Exception {
    Problem late =
        ParticipantGroup.of(
            Constraint.hard(x, value -> value == 3), Constraint.hard(y, value -> value == 2));
    ParticipantGroup.UserAgent party = group.join(0, late, group.open());
    party.result();
    party
        .participation()
        .change(
            ParticipantGroup.of(
                Constraint.hard(x, y, (a, b) -> !a.equals(b)),
                Constraint.hard(y, value -> value != 2)));
    assertThat(party.result()).hasToString("OPTIMAL 0 {x=3, y=1}");
  }

  @Test
  void pricesOfChangeAddUpAndAPinHolds() throws Exception {
    Problem indifferent = ParticipantGroup.of(Constraint.soft(x, value -> 0));
    ParticipantGroup.UserAgent owner =
        group.join(0, likesLowX, group.builder().steady(Steadiness.fewestChanges().price(2.5)));
    ParticipantGroup.UserAgent guest =
        group.join(1, indifferent, group.builder().steady(Steadiness.fewestChanges().price(x, 4)));
    group.join(2, indifferent);
    assertThat(owner.result()).hasToString("OPTIMAL 1 {x=1}");
    guest.result();

    owner.participation().change(likesHighX);
    assertThat(owner.result()).hasToString("OPTIMAL -3 {x=1}");
    owner.participation().change(likesHighX, Steadiness.fewestChanges().price(1.5));
    assertThat(owner.result()).hasToString("OPTIMAL -3.5 {x=3}");

    owner
        .participation()
        .change(
            ParticipantGroup.of(Constraint.soft(x, value -> 100 * value)),
            Steadiness.fewestChanges().pin(x));
    assertThat(owner.result()).hasToString("OPTIMAL 300 {x=3}");
  }

  @Test
  void costsThatLeaveNoDigitsForTiesAreStillSolved() throws Exception {
    Problem wide =
        ParticipantGroup.of(
            Constraint.of(
                List.of(x), values -> Cost.of(values.get(x) * 1_000_000_000_000_000_001L)));
    ParticipantGroup.UserAgent party = group.join(0, wide, group.open());
    party.result();
    party.participation().change(wide);
    assertThat(party.result()).hasToString("OPTIMAL 1000000000000000001 {x=1}");
  }
}
