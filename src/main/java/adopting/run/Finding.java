package adopting.run;

import adopting.Status;
import adopting.engine.cost.Costs;
import java.util.Optional;

/**
 * What a search established, in engine units.
 *
 * @param cost the cost of {@code values}; infinite without them
 * @param values an allowed value for each of the problem's variables
 */
record Finding(Status status, long bound, long cost, Optional<int[]> values) {
  static Finding infeasible(long bound) {
    return new Finding(Status.INFEASIBLE, bound, Costs.INFINITE, Optional.empty());
  }

  /** Judges an assignment, which may be forbidden, against a bound below {@code limit}. */
  static Finding of(long bound, long cost, int[] values, long limit) {
    if (cost >= limit) {
      return new Finding(Status.UNKNOWN, bound, Costs.INFINITE, Optional.empty());
    }
    if (cost < bound) {
      throw new RunFailure(
          "an assignment costs "
              + cost
              + " units, below the proven bound of "
              + bound
              + Search.WHY);
    }
    Status status = cost == bound ? Status.OPTIMAL : Status.FEASIBLE;
    return new Finding(status, bound, cost, Optional.of(values));
  }
}
