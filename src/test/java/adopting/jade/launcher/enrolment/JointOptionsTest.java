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
import adopting.model.Problem;
import adopting.model.Variable;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JointOptionsTest {
  @ParameterizedTest
  @CsvSource({
    "- - -, true,",
    "- -, false, 0",
    "private=true -, true,",
    "table-limit=50 - private=false, true, 50",
    "table-limit=50 table-limit=900 private=false, false, 50",
    "private=false private=false, false,",
    "table-limit=0 - table-limit=900, false, 0",
    "algorithm=Dos - -, false, 0",
  })
  void aSearchRevealsNoMoreThanEachPartyAllows(String choices, String masked, String tableLimit) {
    Map<String, String> joint = joint(choices, 1);
    assertThat(joint.get("private")).isEqualTo(masked);
    assertThat(joint.get("table-limit")).isEqualTo(tableLimit);
  }

  @Test
  void costsTooLargeToShiftAreSearchedByNogoods() {
    assertThat(joint("- - -", 1e15)).containsEntry("table-limit", "0");
  }

  @Test
  void aPartyThatInsistsOnMasksIsNeverGivenNogoods() {
    assertThatThrownBy(() -> joint("private=true table-limit=0 -", 1))
        .hasMessageContaining("insists on `private`");
  }

  /** Each word is one party's option, or a dash for none. */
  private static Map<String, String> joint(String choices, double unit) {
    Problem own =
        ParticipantGroup.of(
            Constraint.soft(Variable.range("x", 1, 3).ownedBy("p0"), x -> x * unit));
    SortedMap<String, PartyMessage.Declaration> declarations = new TreeMap<>();
    for (String choice : choices.split(" ", -1)) {
      String party = "p" + declarations.size();
      String[] pair = choice.split("=", -1);
      List<Solve.Option> options =
          pair.length == 2 ? List.of(new Solve.Option(pair[0], pair[1])) : List.of();
      ParticipantSettings settings =
          new ParticipantSettings("p", List.of(party), options, Optional.empty(), Duration.ZERO);
      declarations.put(
          party, PrivateConstraints.of(own, Optional.empty()).declare(party, settings));
    }
    return new JointProblem(declarations, List.of(), Optional.empty()).options(Options.defaults());
  }
}
