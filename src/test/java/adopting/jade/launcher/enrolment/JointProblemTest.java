package adopting.jade.launcher.enrolment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import adopting.Options;
import adopting.jade.ontology.Solve;
import adopting.jade.testing.ParticipantGroup;
import adopting.jade.transport.protocol.PartyMessage;
import adopting.jade.worker.participant.ParticipantSettings;
import adopting.jade.worker.participant.PrivateConstraints;
import adopting.model.Constraint;
import adopting.model.InvalidProblemException;
import adopting.model.Objective;
import adopting.model.Problem;
import adopting.model.Variable;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class JointProblemTest {
  private static final Variable<Integer> X = Variable.range("x", 1, 3);

  @Test
  void aVariableHasOneOwner() {
    assertRejected(declare("bob", X), "both ann and bob own the variable `x`");
  }

  @Test
  void aReferenceNeedsItsOwnerAndItsVariable() {
    assertRejected(declare("bob", X.ownedBy("eve")), "`x` of eve, who is not one of the parties");
    assertRejected(
        declare("bob", Variable.range("z", 1, 3).ownedBy("ANN")), "`z` of ann, who has none");
  }

  @Test
  void valuesMustAgreeInOrderToo() {
    assertRejected(
        declare("bob", Variable.of("x", List.of(3, 2, 1)).ownedBy("ann")), "with other values");
  }

  @Test
  void theObjectivesMustAgree() {
    Problem upwards = Problem.builder().objective(Objective.MAXIMIZE).build();
    assertRejected(declare("bob", upwards), "ann and bob disagree on whether to minimise");
  }

  @Test
  void optionsMustAgree() {
    assertRejected(
        declare("bob", X.ownedBy("ann"), new Solve.Option("seed", "2")),
        "ann and bob disagree on the option seed");
  }

  @Test
  void costsThatMightOverflowTogetherAreRejectedByTheirOwner() {
    PrivateConstraints large =
        PrivateConstraints.of(
            ParticipantGroup.of(Constraint.soft(X, v -> v * 1e9)), Optional.empty());
    assertThat(large.costs(9, 2, new int[] {-1})).hasSize(1);
    assertThatThrownBy(() -> large.costs(9, 3, new int[] {-1})).hasMessageContaining("18 digits");
  }

  private static void assertRejected(PartyMessage.Declaration bob, String cause) {
    assertThatThrownBy(() -> withAnn(bob).options(Options.defaults()))
        .isInstanceOf(InvalidProblemException.class)
        .hasMessageContaining(cause);
  }

  private static JointProblem withAnn(PartyMessage.Declaration bob) {
    PartyMessage.Declaration ann =
        declare("ann", X, new Solve.Option("seed", "1"), new Solve.Option("table-limit", "50"));
    return new JointProblem(
        new TreeMap<>(Map.of("ann", ann, "bob", bob)), List.of(), Optional.empty());
  }

  private static PartyMessage.Declaration declare(
      String party, Variable<Integer> variable, Solve.Option... options) {
    return declare(party, ParticipantGroup.of(Constraint.soft(variable, value -> value)), options);
  }

  private static PartyMessage.Declaration declare(
      String party, Problem own, Solve.Option... options) {
    ParticipantSettings settings =
        new ParticipantSettings(
            "p", List.of(party), List.of(options), Optional.empty(), Duration.ZERO);
    return PrivateConstraints.of(own, Optional.empty()).declare(party, settings);
  }
}
