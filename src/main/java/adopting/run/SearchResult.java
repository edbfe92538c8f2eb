package adopting.run;

import adopting.Status;
import adopting.engine.core.cost.Costs;
import java.util.Optional;

/**
 * What a search established, in engine units.
 *
 * @param cost the cost of {@code values}; infinite without them
 * @param values an allowed value for each of the problem's variables
 */
record SearchResult(Status status, long bound, long cost, Optional<int[]> values) {
  static SearchResult infeasible(long bound) {
    return new SearchResult(Status.INFEASIBLE, bound, Costs.INFINITE, Optional.empty());
  }

  /** Judges an assignment, which may be forbidden, against a bound below {@code limit}. */
  static SearchResult of(long bound, long cost, int[] values, long limit) {
    if (cost >= limit) {
      return new SearchResult(Status.UNKNOWN, bound, Costs.INFINITE, Optional.empty());
    }
    if (cost < bound) {
      throw new RunFailure(
          "an assignment costs %s units, below the proven bound of %s%s"
              .formatted(cost, bound, SearchRun.WHY));
    }
    Status status = cost == bound ? Status.OPTIMAL : Status.FEASIBLE;
    return new SearchResult(status, bound, cost, Optional.of(values));
  }
}
