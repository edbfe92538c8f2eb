package adopting;

import static org.assertj.core.api.Assertions.assertThat;

import adopting.model.Problem;
import adopting.testing.Problems;
import adopting.testing.Verdicts;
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
}
