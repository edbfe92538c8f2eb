package adopting.engine.shift;

import adopting.engine.core.cost.CostFunction;
import adopting.engine.sweep.LocalProblem;
import adopting.engine.sweep.WorkCounter;
import java.util.Objects;

/** A tabulated constraint of any arity under shifted costs. */
final class ShiftedTable extends ShiftedGeneral {
  private final LocalProblem.General general;
  private final long[] table;
  private final double[] remaining;

  /** {@code scratch} is as long as the table. */
  ShiftedTable(
      LocalProblem problem, WorkCounter counter, LocalProblem.General general, double[] scratch) {
    super(problem, counter, general.scope());
    this.general = general;
    table = Objects.requireNonNull(general.table());
    remaining = scratch;
  }

  @Override
  CostFunction function() {
    return general.function();
  }

  @Override
  ShiftedGeneral unshifted() {
    return new ShiftedTable(problem, counter, general, remaining);
  }

  @Override
  void marginals(int place, SoftMinimum minimum, double[] marginals) {
    addOffsets();
    int size = offsets[place].length;
    int stride = 1;
    for (int later = place + 1; later < scope.length; later++) {
      stride *= offsets[later].length;
    }
    for (int value : problem.liveValues(scope[place])) {
      double least = SoftMinimum.FORBIDDEN;
      for (int start = value * stride; start < table.length; start += size * stride) {
        for (int at = start; at < start + stride; at++) {
          least = remaining[at] < least ? remaining[at] : least;
        }
      }
      double sum = 0;
      for (int start = value * stride; start < table.length; start += size * stride) {
        for (int at = start; at < start + stride; at++) {
          sum += minimum.weight(remaining[at] - least);
        }
      }
      marginals[value] = minimum.of(least, sum);
    }
    counter.checks(6L * table.length);
  }

  private void addOffsets() {
    remaining[0] = 0;
    int filled = 1;
    for (int place = scope.length - 1; place >= 0; filled *= offsets[place--].length) {
      for (int value = offsets[place].length - 1; value >= 0; value--) {
        double offset = offsets[place][value];
        for (int i = 0; i < filled; i++) {
          remaining[value * filled + i] = remaining[i] + offset;
        }
      }
    }
    for (int at = 0; at < table.length; at++) {
      remaining[at] += toDouble(table[at]);
    }
  }
}
