package adopting.jade.worker.participant;

import static org.assertj.core.api.Assertions.assertThat;

import adopting.Solution;
import adopting.Status;
import adopting.Steadiness;
import adopting.jade.testing.ParticipantGroup;
import adopting.model.Assignment;
import adopting.model.Constraint;
import adopting.model.Problem;
import adopting.model.Variable;
import adopting.testing.Problems;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** One party's problem cannot be proven in time, and the two others' are small. */
class LocalRepairTest {
  private final ParticipantGroup group = new ParticipantGroup(3);
  private final Problem hard = Problems.graded(40, 0.9, 1);
  private final Variable<Integer> a = Variable.range("a", 0, 3).ownedBy(group.name(1));
  private final Variable<Integer> b = Variable.range("b", 0, 3).ownedBy(group.name(2));

  /** It has the name that a pinned variable's copy would otherwise get. */
  private final Variable<Integer> c = Variable.range("pinned0_0", 0, 3).ownedBy(group.name(2));

  private final Problem chain =
      ParticipantGroup.of(
          Constraint.hard(a, b, (first, second) -> first <= second + 1),
          Constraint.hard(b, c, (second, third) -> second <= third + 1),
          Constraint.soft(b, value -> value),
          Constraint.soft(c, value -> value));
  private List<ParticipantGroup.UserAgent> members;
  private Assignment first;

  @BeforeEach
  void solveOnce() throws InterruptedException {
    members =
        group.joinAll(
            List.of(hard, atLeast(0), chain),
            builder -> builder.option("timeout", "4").steady(Steadiness.fewestChanges()));
    first = assertAnswer(0, 0, 0);
  }

  @AfterEach
  void end() {
    group.close();
  }

  @Test
  void onlyWhatIsNearAChangeMoves() throws Exception {
    members.get(1).participation().change(atLeast(1));
    assertThat(assertAnswer(1, 0, 0).asMap()).isEqualTo(first.asMap());

    members.get(1).participation().change(atLeast(2));
    assertThat(assertAnswer(2, 1, 0).asMap()).isEqualTo(first.asMap());
  }

  @Test
  @Tag("slow")
  void aChangeThatNoRepairMeetsIsSolvedAsAWhole() throws Exception {
    members.get(1).participation().change(atLeast(3));
    assertAnswer(3, 2, 1);
  }

  private Problem atLeast(int least) {
    return ParticipantGroup.of(
        Constraint.hard(a, value -> value >= least), Constraint.soft(a, value -> value));
  }

  /** Returns the values in the hard problem. */
  private Assignment assertAnswer(int ofA, int ofB, int ofC) throws InterruptedException {
    Solution large = members.get(0).result();
    Solution changed = members.get(1).result();
    Solution linked = members.get(2).result();
    assertThat(changed.assignment().orElseThrow().asMap()).isEqualTo(Map.of("a", ofA));
    assertThat(linked.assignment().orElseThrow().asMap())
        .isEqualTo(Map.of("a", ofA, "b", ofB, c.name(), ofC));
    Assignment values = large.assignment().orElseThrow();
    BigDecimal total = hard.cost(values).value().add(BigDecimal.valueOf(ofA + ofB + ofC));
    assertThat(Stream.of(large, changed, linked))
        .allSatisfy(
            result -> {
              assertThat(result.status()).isEqualTo(Status.FEASIBLE);
              assertThat(result.cost().orElseThrow()).isEqualByComparingTo(total);
              assertThat(result.bound().orElseThrow()).isLessThan(total);
            });
    return values;
  }
}
