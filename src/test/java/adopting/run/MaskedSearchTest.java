package adopting.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import adopting.Algorithm;
import adopting.Backend;
import adopting.Grouping;
import adopting.Options;
import adopting.Solution;
import adopting.engine.core.message.Stage;
import adopting.generate.Generators;
import adopting.model.Constraint;
import adopting.model.Problem;
import adopting.testing.Allocations;
import adopting.testing.Problems;
import adopting.testing.Verdicts;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Private solves under random delays, against brute force and against open ones. */
class MaskedSearchTest {
  private static final String TUNING = "adopting.tuning";

  @AfterEach
  void restoreTuning() {
    System.clearProperty(TUNING);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void sweepsAndTablesEachProveTheOptimum(boolean byTables) {
    System.setProperty(
        TUNING, byTables ? "masked_patience=0" : "masked_patience=1e18,masked_most_wait=1e18");
    int withTables = 0;
    for (long seed = 0; seed < 40; seed++) {
      Problem problem =
          seed % 2 == 0 ? amongOwners(Allocations.small(seed), seed) : Problems.small(seed);
      SolveResult masked = solve(problem, simulated(seed).isPrivate(true));
      Verdicts.assertProven(problem, masked.solution());
      assertThat(masked.solution().cost())
          .isEqualTo(solve(problem, simulated(seed)).solution().cost());
      withTables += masked.stages().containsKey(Stage.TABLES) ? 1 : 0;
    }
    assertThat(withTables).isBetween(byTables ? 20 : 0, byTables ? 40 : 0);
  }

  @Test
  void aConflictThatOnlyTheTablesFindIsExplained() {
    System.setProperty(TUNING, "masked_patience=0");
    Problem problem = Generators.hardColouring(5, 10, 3, 0);
    Solution solution = solve(problem, simulated(0).isPrivate(true).explain(true)).solution();
    Verdicts.assertConflict(problem, solution.explanation().orElseThrow());
  }

  @Test
  void freshMasksChangeNeitherTheAnswerNorTheMessages() {
    Problem problem = amongOwners(Problems.graded(12, 0.4, 1), 1);
    Solution first = solve(problem, simulated(1).isPrivate(true)).solution();
    Solution second = solve(problem, simulated(1).isPrivate(true)).solution();

    assertThat(second.assignment()).isEqualTo(first.assignment());
    assertThat(second.metrics().messages()).isEqualTo(first.metrics().messages());
  }

  @Test
  void ownersOnTwoContainersProveTheOptimum() {
    for (long seed = 0; seed < 5; seed++) {
      Problem problem = amongOwners(Allocations.small(seed), seed);
      Verdicts.assertProven(
          problem,
          solve(
                  problem,
                  Options.builder()
                      .containers(2)
                      .agents(new Grouping.Count(seed % 2 == 0 ? 2 : 9))
                      .isPrivate(true))
              .solution());
    }
  }

  @Test
  void nogoodsAloneCannotBePrivate() {
    assertThatThrownBy(() -> Options.builder().isPrivate(true).tableLimit(0).build())
        .hasMessageContaining("nogoods cannot be masked");
    assertThatThrownBy(() -> Options.builder().isPrivate(true).algorithm(Algorithm.CHAIN).build())
        .hasMessageContaining("tuned algorithm");
  }

  private static Problem amongOwners(Problem problem, long seed) {
    Random random = new Random(seed);
    Problem.Builder model = Problem.builder();
    problem.variables().forEach(model::variable);
    for (Constraint constraint : problem.constraints()) {
      model.add(constraint.ownedBy("party" + random.nextInt(5)));
    }
    return model.build();
  }

  private static Options.Builder simulated(long seed) {
    return Options.builder().runtime(Backend.SIMULATOR).latency(1, 1000).seed(seed);
  }

  private static SolveResult solve(Problem problem, Options.Builder options) {
    try (RuntimeHandle runtime = new RuntimeHandle(options.build())) {
      return runtime.solve(problem, () -> false);
    }
  }
}
