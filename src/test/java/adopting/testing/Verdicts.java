package adopting.testing;

import static org.assertj.core.api.Assertions.assertThat;

import adopting.Explanation;
import adopting.Solution;
import adopting.Status;
import adopting.model.Constraint;
import adopting.model.Cost;
import adopting.model.Problem;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Holds solutions of small problems against brute force. */
public final class Verdicts {
  private Verdicts() {}

  /** The solution is a proof, and the right one. */
  public static void assertProven(Problem problem, Solution solution) {
    assertThat(solution.status())
        .as("%s: %s", problem, solution)
        .isIn(Status.OPTIMAL, Status.INFEASIBLE);
    assertTruthful(problem, solution);
  }

  /** Whatever the solution claims is true, even if it was stopped early. */
  public static void assertTruthful(Problem problem, Solution solution) {
    String about = problem + ": " + solution;
    Optional<BigDecimal> optimum = Problems.optimum(problem);
    Comparator<BigDecimal> betterFirst = Problems.betterFirst(problem);
    assertThat(solution.error()).as(about).isEmpty();
    if (solution.status() == Status.INFEASIBLE) {
      assertThat(optimum).as(about).isEmpty();
    }
    if (optimum.isPresent() && solution.bound().isPresent()) {
      assertThat(betterFirst.compare(solution.bound().get(), optimum.get()))
          .as(about)
          .isNotPositive();
    }
    if (solution.status() == Status.OPTIMAL || solution.status() == Status.FEASIBLE) {
      assertThat(problem.cost(solution.assignment().orElseThrow()))
          .as(about)
          .isEqualTo(Cost.of(solution.cost().orElseThrow()));
      assertThat(solution.bound().orElseThrow().compareTo(solution.cost().get()) == 0)
          .as(about)
          .isEqualTo(solution.status() == Status.OPTIMAL);
    } else {
      assertThat(solution.cost()).as(about).isEmpty();
      assertThat(solution.assignment()).as(about).isEmpty();
    }
  }

  /** The explanation is infeasible, and minimal if it says so. */
  public static void assertConflict(Problem problem, Explanation explanation) {
    String about = problem + ": " + explanation;
    assertThat(Problems.optimum(restricted(problem, explanation.names()))).as(about).isEmpty();
    if (explanation.kind() == Explanation.Kind.MINIMAL_CONFLICT) {
      for (String spared : explanation.names()) {
        List<String> rest = new ArrayList<>(explanation.names());
        rest.remove(spared);
        assertThat(Problems.optimum(restricted(problem, rest)))
            .as("%s without %s", about, spared)
            .isPresent();
      }
    }
  }

  // A constraint that is left out counts as zero, or at its best if that is better.
  private static Problem restricted(Problem problem, List<String> kept) {
    Problem.Builder builder = problem.toBuilder();
    for (Constraint constraint : problem.constraints()) {
      if (!kept.contains(constraint.name())) {
        Problem.Builder alone = Problem.builder().objective(problem.objective());
        constraint.scope().forEach(alone::variable);
        BigDecimal best =
            Problems.optimum(alone.add(constraint).build())
                .filter(cost -> Problems.betterFirst(problem).compare(cost, BigDecimal.ZERO) < 0)
                .orElse(BigDecimal.ZERO);
        builder.replace(constraint.name(), Constraint.constant(Cost.of(best)));
      }
    }
    return builder.build();
  }
}
