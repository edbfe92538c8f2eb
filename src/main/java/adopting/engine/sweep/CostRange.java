package adopting.engine.sweep;

import adopting.engine.core.cost.Costs;
import adopting.engine.core.cost.PiecewiseLinear;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The sizes of the cost differences in a problem, from which temperatures and penalties are taken.
 *
 * @param finest the least difference between two costs of one constraint that was seen
 * @param widest the greatest
 */
public record CostRange(long finest, long widest) {
  /** An agent's range as figures for {@link #merge}. */
  public static long[] measure(LocalProblem problem) {
    long[] range = {Long.MAX_VALUE, 0};
    for (int variable = 0; variable < problem.variables(); variable++) {
      include(problem.unary(variable), range);
    }
    Set<PairTable> seen = new HashSet<>();
    for (LocalProblem.Pair pair : problem.pairs()) {
      if (pair.table().isSoft() && seen.add(pair.table())) {
        for (int value : problem.liveValues(pair.first())) {
          include(pair.table().row(value), range);
        }
      }
    }
    for (LocalProblem.General general : problem.generals()) {
      long[] table = general.table();
      long ceiling = table != null ? 0 : general.function().ceiling() * problem.resolution();
      include(
          table != null ? table : new long[] {0, Math.min(ceiling, problem.resolution()), ceiling},
          range);
    }
    for (LocalProblem.Sum sum : problem.sums()) {
      PiecewiseLinear costs = sum.function().ofTotal();
      for (int piece = 0; piece < costs.starts().length; piece++) {
        long base = costs.bases()[piece] == Costs.INFINITE ? 0 : costs.bases()[piece];
        include(
            new long[] {
              0, Math.abs(costs.slopes()[piece]) * problem.resolution(), base * problem.resolution()
            },
            range);
      }
    }
    return range;
  }

  private static void include(long[] costs, long[] range) {
    long least = Costs.INFINITE;
    long most = 0;
    long previous = Costs.INFINITE;
    for (long cost : costs) {
      if (cost != Costs.INFINITE) {
        range[0] =
            cost == previous || previous == Costs.INFINITE
                ? range[0]
                : Math.min(range[0], Math.abs(cost - previous));
        least = Math.min(least, cost);
        most = Math.max(most, cost);
        previous = cost;
      }
    }
    range[1] = Math.max(range[1], most - least);
  }

  /** The range over all agents. */
  public static CostRange merge(List<long[]> measured) {
    long finest = Long.MAX_VALUE;
    long widest = 0;
    for (long[] range : measured) {
      finest = Math.min(finest, range[0]);
      widest = Math.max(widest, range[1]);
    }
    return widest == 0 ? NONE : new CostRange(Math.min(finest, widest), widest);
  }

  /** Stands in where all constraints are hard: penalties then have only each other to match. */
  public static final CostRange NONE = new CostRange(1024, 1024);
}
