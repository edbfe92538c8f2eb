package adopting.benchmark;

import adopting.Backend;
import adopting.Options;
import adopting.Session;
import adopting.Solution;
import adopting.Solver;
import adopting.model.Constraint;
import adopting.model.Problem;
import adopting.testing.Problems;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/**
 * The constraint checks of a re-solve after one constraint is altered, as a share of a fresh
 * solve's, on 30 variables of 3 values with costs 0..100. Arguments: the density (0.2) and the
 * number of problems (21).
 */
public final class ReSolveBenchmark {
  private static final int VARIABLES = 30;
  private static final Options OPTIONS = Options.builder().runtime(Backend.SIMULATOR).build();

  private ReSolveBenchmark() {}

  public static void main(String[] args) {
    double density = args.length > 0 ? Double.parseDouble(args[0]) : 0.2;
    double[] shares = sortedShares(density, args.length > 1 ? Integer.parseInt(args[1]) : 21);
    System.out.printf(
        "checks of a re-solve / of a fresh solve, %d problems of density %s:"
            + " median %.3f, least %.3f, most %.3f%n",
        shares.length, density, shares[shares.length / 2], shares[0], shares[shares.length - 1]);
  }

  static Row target() {
    double[] shares = sortedShares(0.25, 21);
    double median = shares[shares.length / 2];
    return new Row(
        "Solving 30 variables of density 0.25 again, one constraint changed",
        "at most a third of a fresh solve's checks",
        "median "
            + Figures.decimal(100 * median)
            + "%, most "
            + Figures.decimal(100 * shares[shares.length - 1])
            + "%",
        Row.Verdict.of(3 * median <= 1),
        List.of());
  }

  private static double[] sortedShares(double density, int problems) {
    double[] shares = new double[problems];
    try (Solver solver = new Solver()) {
      Arrays.setAll(shares, seed -> share(solver, Problems.graded(VARIABLES, density, seed), seed));
    }
    Arrays.sort(shares);
    return shares;
  }

  private static double share(Solver solver, Problem problem, int seed) {
    Random random = new Random(seed);
    Constraint old = problem.constraints().get(random.nextInt(problem.constraints().size()));
    Problem changed =
        problem.toBuilder().replace(old.name(), Problems.gradedPair(old.scope(), random)).build();
    try (Session session = solver.open(OPTIONS)) {
      session.solve(problem);
      Solution again = session.solve(changed);
      Solution fresh = solver.solve(changed, OPTIONS);
      if (again.cost().isEmpty() || !again.cost().equals(fresh.cost())) {
        throw new AssertionError("re-solved " + again + ", but afresh " + fresh);
      }
      return (double) again.metrics().checks() / fresh.metrics().checks();
    }
  }
}
