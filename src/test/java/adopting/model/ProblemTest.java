package adopting.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ProblemTest {
  private final Problem.Builder model = Problem.builder();
  private final Variable<Integer> x = model.variable(Variable.range("x", 1, 3));
  private final Variable<String> y = model.variable("y", List.of("R", "G"));

  private Assignment values(int xValue, String yValue) {
    return Assignment.of(List.of(x, y), Map.of("x", xValue, "y", yValue));
  }

  @Test
  void addsTablesLambdasAndConstantsExactly() {
    model.add(Constraint.soft(x, value -> 0.1 * value));
    model.add(Constraint.table(List.of(x, y)).row(Cost.of(7), 3, "G").otherwise(Cost.of(0.2)));
    model.add(Constraint.hard(x, y, (a, b) -> a > 1 || b.equals("R")));
    Problem problem = model.add(Constraint.constant(Cost.of(-1))).build();

    assertThat(problem.cost(values(1, "R"))).hasToString("-0.7");
    assertThat(problem.cost(values(3, "G"))).hasToString("6.3");
    assertThat(problem.cost(values(1, "G"))).isEqualTo(Cost.FORBIDDEN);
  }

  @Test
  void aTotalThatReachesTheLimitIsForbidden() {
    model.add(Constraint.soft(x, value -> value)).limit(BigDecimal.valueOf(2));
    assertThat(model.build().cost(values(1, "R"))).isEqualTo(Cost.of(1));
    assertThat(model.build().cost(values(2, "R"))).isEqualTo(Cost.FORBIDDEN);
    model.objective(Objective.MAXIMIZE);
    assertThat(model.build().cost(values(2, "R"))).isEqualTo(Cost.FORBIDDEN);
    assertThat(model.build().cost(values(3, "R"))).isEqualTo(Cost.of(3));
  }

  @Test
  void namesUnnamedConstraintsByPlaceWithoutClashing() {
    Constraint any = Constraint.constant(Cost.ZERO);
    Problem problem = model.add(any).add(any).add(any.named("c1")).add(any).build();
    assertThat(problem.constraints())
        .extracting(Constraint::name)
        .containsExactly("c0", "c1_", "c1", "c3");
  }

  @Test
  void aChangeKeepsWhatItDoesNotTouch() {
    Constraint any = Constraint.soft(x, value -> value);
    Problem before = model.add(any).add(any).add(any).build();
    Problem after = before.toBuilder().remove("c0").replace("c1", any).add(any).build();

    assertThat(after.constraints()).extracting(Constraint::name).containsExactly("c1", "c2", "c2_");
    assertThat(after.constraints().get(0)).isNotSameAs(before.constraints().get(1));
    assertThat(after.constraints().get(1)).isSameAs(before.constraints().get(2));
    assertThat(after.variables().get(0)).isSameAs(x);
  }

  @Test
  void refusesWhatMakesNoProblem() {
    assertThatThrownBy(() -> model.variable("x", List.of(1))).hasMessageContaining("twice");
    assertThatThrownBy(() -> model.variable("z", List.of())).hasMessageContaining("one value");
    assertThatThrownBy(() -> model.variable("z", List.of(1, 1))).hasMessageContaining("twice");
    assertThatThrownBy(() -> model.remove("nothing")).hasMessageContaining("`nothing`");
    assertThatThrownBy(() -> model.add(Constraint.hard(Variable.range("x", 0, 9), v -> true)))
        .isInstanceOf(InvalidProblemException.class)
        .hasMessageContaining("declare it first");
    assertThatThrownBy(() -> values(4, "R")).hasMessage("`4` is not a value of `x`");
  }

  @Test
  void doublesLoseTheirBinaryNoise() {
    assertThat(Cost.of(0.1 + 0.2)).hasToString("0.3");
    assertThat(Cost.of(12345678.9 * 3)).hasToString("37037036.7");
    assertThat(Cost.of(1.0 / 3)).hasToString("0.333333333");
    assertThat(Cost.of(1e-12)).hasToString("0.000000000001");
    assertThat(Cost.of(Double.POSITIVE_INFINITY)).isEqualTo(Cost.FORBIDDEN);
    assertThatThrownBy(() -> Cost.of(Double.NaN)).isInstanceOf(InvalidProblemException.class);
  }
}
