package adopting;

import static org.assertj.core.api.Assertions.assertThat;

import adopting.model.Constraint;
import adopting.model.Cost;
import adopting.model.Problem;
import adopting.model.Variable;
import adopting.testing.Problems;
import adopting.testing.Verdicts;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class JadeContractTest extends RuntimeContract {
  private static final List<Grouping> GROUPINGS =
      List.of(
          Grouping.Rule.AUTO, Grouping.Rule.VARIABLE, Grouping.Rule.OWNER, new Grouping.Count(2));

  @Override
  Options.Builder options(long seed) {
    return Options.builder()
        .seed(seed)
        .agents(GROUPINGS.get((int) (seed % GROUPINGS.size())))
        .containers(seed % 3 == 1 ? 2 : 1)
        .wire(seed % 5 == 2 ? Wire.SL : Wire.COMPACT);
  }

  @Override
  int samples() {
    return 15;
  }

  @Test
  void countsTheContainersThatHostedAVariable() {
    Problem problem = Problems.graded(8, 0.4, 1);
    Solution solution = solver.solve(problem, options(0).containers(3).build());
    Verdicts.assertProven(problem, solution);
    assertThat(solution.metrics().containers()).isEqualTo(3);
    assertThat(solution.metrics().launcherMessages()).isPositive();
  }

  @Test
  void secondSolverWorksBesideTheFirst() {
    Problem problem = Problems.graded(4, 1, 1);
    Verdicts.assertProven(problem, solver.solve(problem));
    try (Solver second = new Solver()) {
      Verdicts.assertProven(problem, second.solve(problem));
    }
    Verdicts.assertProven(problem, solver.solve(problem));
  }

  @Test
  void lambdaTooWideToTravelRunsInAnotherContainer() {
    Problem.Builder model = Problem.builder();
    List<Variable<Integer>> scope = new ArrayList<>();
    for (int i = 0; i < 24; i++) {
      Variable<Integer> bit = model.variable(Variable.range("x" + i, 0, 1));
      model.add(Constraint.ofRule(List.of(bit), at -> Cost.of(at[0])));
      scope.add(bit);
    }
    model.add(
        Constraint.hard(scope, values -> values.get(scope.get(0)) + values.get(scope.get(23)) > 0));
    Solution solution = solver.solve(model.build(), Options.builder().containers(2).build());
    assertThat(solution.status()).as("%s", solution).isEqualTo(Status.OPTIMAL);
    assertThat(solution.cost().orElseThrow()).isOne();
  }

  @Test
  void solverThatRunsOutOfMemoryFailsTheRunByName() {
    Problem.Builder model = Problem.builder();
    List<Variable<Integer>> scope = new ArrayList<>();
    for (int i = 0; i < 24; i++) {
      scope.add(model.variable(Variable.range("x" + i, 0, 1)));
    }
    model.add(Constraint.hard(scope, values -> new long[Integer.MAX_VALUE].length > 0));
    Solution solution = solver.solve(model.build());
    assertThat(solution.status()).isEqualTo(Status.FAILED);
    assertThat(solution.error().orElseThrow()).contains("agent solver-", "out of memory");
  }

  @Test
  void tablesLargerThanAWindowArriveWhole() {
    Problem problem = Problems.graded(14, 0.95, 1);
    Options.Builder options = Options.builder().tableLimit(2_000_000);
    Solution solution = solver.solve(problem, options.containers(2).build());
    Solution simulated = solver.solve(problem, options.runtime(Backend.SIMULATOR).build());
    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solution.cost()).isEqualTo(simulated.cost());
    assertThat(solution.metrics().largestMessageBytes()).isGreaterThan(1 << 20);
  }
}
