package adopting.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import adopting.format.Format;
import adopting.format.ProblemFiles;
import adopting.model.Assignment;
import adopting.model.Constraint;
import adopting.model.Cost;
import adopting.model.Problem;
import adopting.model.Variable;
import adopting.testing.Problems;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class GeneratorsTest {
  private static String text(Problem problem) throws IOException {
    StringWriter text = new StringWriter();
    ProblemFiles.write(problem, Format.YAML, text);
    return text.toString();
  }

  private static List<List<Variable<?>>> scopes(Problem problem) {
    return problem.constraints().stream().map(Constraint::scope).toList();
  }

  @Test
  void theSeedAloneDecides() throws IOException {
    List<IntFunction<Problem>> kinds =
        List.of(
            seed -> Generators.colouring(9, 12, 3, seed),
            seed -> Generators.graded(6, 3, 0.5, 100, seed),
            seed -> Generators.band(6, 2, 100, seed),
            seed -> Generators.scaleFree(9, 2, 2, 100, seed),
            seed -> Generators.meetings(5, 3, 2, 4, seed),
            seed -> Generators.sensors(3, 3, 2, seed),
            seed -> Generators.office(6, 4, 3, 4, seed),
            seed -> Generators.tasks(6, 2, seed),
            seed -> Generators.roster(3, 7, seed),
            seed -> Generators.channels(4, 5, 8, seed));
    for (IntFunction<Problem> kind : kinds) {
      assertThat(text(kind.apply(1)))
          .isEqualTo(text(kind.apply(1)))
          .isNotEqualTo(text(kind.apply(2)));
    }
  }

  @Test
  void graphsHaveTheEdgesAskedFor() {
    assertThat(scopes(Generators.colouring(40, 120, 3, 1))).hasSize(120).doesNotHaveDuplicates();
    assertThat(scopes(Generators.graded(10, 2, 1, 9, 1))).hasSize(45).doesNotHaveDuplicates();
    assertThat(scopes(Generators.band(4, 2, 9, 1)))
        .hasToString("[[x0, x1], [x0, x2], [x1, x2], [x1, x3], [x2, x3]]");
  }

  @Test
  void aCliqueNeedsAColourForEachVariable() {
    assertThat(Problems.optimum(Generators.colouring(4, 6, 3, 1))).hasValue(BigDecimal.ONE);
    assertThat(Problems.optimum(Generators.hardColouring(4, 6, 3, 1))).isEmpty();
  }

  @Test
  void aScaleFreeNetworkGrowsHubs() {
    Map<String, Long> degrees =
        scopes(Generators.scaleFree(1000, 2, 2, 1, 1)).stream()
            .flatMap(List::stream)
            .collect(Collectors.groupingBy(variable -> variable.name(), Collectors.counting()));
    assertThat(Collections.max(degrees.values())).isGreaterThan(40);
    assertThat(Collections.min(degrees.values())).isEqualTo(2);
  }

  @Test
  void meetingsOfTheSamePeopleNeedASlotEach() {
    assertThat(Problems.optimum(Generators.meetings(2, 3, 2, 2, 1))).isEmpty();
    assertThat(Problems.optimum(Generators.meetings(2, 3, 2, 3, 1))).isPresent();
  }

  @Test
  void aTargetNeedsThreeSensors() {
    Problem problem = Generators.sensors(2, 2, 1, 1);
    assertThat(
            problem
                .cost(Assignment.ofPositions(problem.variables(), new int[] {0, 1, 2, 0}))
                .value())
        .isPositive();
    assertThat(problem.cost(Assignment.ofPositions(problem.variables(), new int[] {0, 1, 0, 0})))
        .isEqualTo(Cost.ZERO);
  }

  @Test
  void plantedProblemsAreFeasibleAndHaveOwners() {
    for (int seed = 0; seed < 15; seed++) {
      for (Problem problem :
          List.of(
              Generators.office(3, 3, 3, 3, seed),
              Generators.office(4, 4, 2, 2, seed),
              Generators.tasks(6, 3, seed),
              Generators.roster(1, 7, seed),
              Generators.roster(3, 2, seed),
              Generators.channels(3, 3, 4, seed))) {
        assertThat(Problems.optimum(problem)).as("%s, seed %d", problem, seed).isPresent();
        assertThat(problem.variables()).allMatch(variable -> variable.owner().isPresent());
      }
    }
  }

  @Test
  void impossibleArgumentsAreNamed() {
    assertThatThrownBy(() -> Generators.colouring(4, 7, 3, 1))
        .hasMessage("edges must lie in 0..6, but is 7");
    assertThatThrownBy(() -> Generators.graded(4, 3, Double.NaN, 9, 1))
        .hasMessageContaining("density");
    assertThatThrownBy(() -> Generators.office(4, 5, 2, 2, 1))
        .hasMessage("meetings must lie in 1..4, but is 5");
    assertThatThrownBy(() -> Generators.channels(4, 2, 7, 1)).hasMessageContaining("even");
  }
}
