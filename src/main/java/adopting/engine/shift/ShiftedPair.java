package adopting.engine.shift;

import adopting.engine.sweep.LocalProblem;
import adopting.engine.sweep.PairTable;
import adopting.engine.sweep.WorkCounter;

/** A binary constraint under shifted costs. */
final class ShiftedPair extends ShiftedConstraint {
  /** A difference of sums that is smaller than this has lost its digits, and is computed afresh. */
  private static final double LEAST_DIFFERENCE = 1e-3;

  final LocalProblem.Pair pair;
  private final PairTable table;
  private final boolean sparse;
  private final double[] weights;

  /** {@code scratch} is as long as the larger domain. */
  ShiftedPair(LocalProblem problem, WorkCounter counter, LocalProblem.Pair pair, double[] scratch) {
    super(problem, counter, new int[] {pair.first(), pair.second()});
    this.pair = pair;
    table = pair.table();
    sparse = table.nonZero() < 0.5 * offsets[0].length * offsets[1].length;
    weights = scratch;
  }

  @Override
  boolean singlesOut(int place, int value) {
    PairTable rows = place == 0 ? table : table.transposed();
    return rows.forbidden(value).length + rows.costly(value).length > 0;
  }

  @Override
  void marginals(int place, SoftMinimum minimum, double[] marginals) {
    PairTable rows = place == 0 ? table : table.transposed();
    double[] others = offsets[1 - place];
    int[] live = problem.liveValues(scope[place]);
    double least = SoftMinimum.FORBIDDEN;
    for (double other : others) {
      least = other < least ? other : least;
    }
    double all = 0;
    for (int b = 0; sparse && b < others.length; b++) {
      weights[b] = minimum.weight(others[b] - least);
      all += weights[b];
    }
    long checks = 8L * (others.length + live.length);
    for (int value : live) {
      // Most entries of a sparse row are 0, so only the rest need correcting.
      double sum = all > 0 ? all - excess(rows, value, minimum) : 0;
      checks += sparse ? 2L * (rows.forbidden(value).length + rows.costly(value).length) : 0;
      if (sum > LEAST_DIFFERENCE) {
        marginals[value] = minimum.of(least, sum) + offsets[place][value];
      } else {
        marginals[value] = scan(rows.row(value), others, minimum) + offsets[place][value];
        checks += 3L * others.length;
      }
    }
    counter.checks(checks);
  }

  private double excess(PairTable rows, int value, SoftMinimum minimum) {
    double excess = 0;
    for (int b : rows.forbidden(value)) {
      excess += weights[b];
    }
    long[] row = rows.row(value);
    for (int b : rows.costly(value)) {
      excess += weights[b] * (1 - minimum.weight((double) row[b]));
    }
    return excess;
  }

  private static double scan(long[] row, double[] others, SoftMinimum minimum) {
    double least = SoftMinimum.FORBIDDEN;
    for (int b = 0; b < row.length; b++) {
      double cost = toDouble(row[b]) + others[b];
      least = cost < least ? cost : least;
    }
    double sum = 0;
    for (int b = 0; b < row.length && !minimum.isExact(); b++) {
      sum += minimum.weight(toDouble(row[b]) + others[b] - least);
    }
    return minimum.of(least, sum);
  }
}
