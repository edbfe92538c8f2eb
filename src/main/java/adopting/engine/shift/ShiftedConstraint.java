package adopting.engine.shift;

import adopting.engine.core.cost.Costs;
import adopting.engine.sweep.LocalProblem;
import adopting.engine.sweep.WorkCounter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A constraint less the costs that it has shifted onto its variables' values. All are whole numbers
 * small enough to be exact as doubles, so a minimum at temperature 0 is exact too.
 */
abstract class ShiftedConstraint {
  final LocalProblem problem;
  final WorkCounter counter;
  final int[] scope;

  /** By place in the scope and value: what was shifted, negated; forbidden at a dead value. */
  final double[][] offsets;

  /** By place; null where each value has an offset of its own. */
  final @Nullable ValueGroups[] groups;

  /** A limit on each offset, beside the plan's, for a constraint that the plan did not foresee. */
  double largestOffset = Double.POSITIVE_INFINITY;

  ShiftedConstraint(LocalProblem problem, WorkCounter counter, int[] scope) {
    this.problem = problem;
    this.counter = counter;
    this.scope = scope;
    groups = new ValueGroups[scope.length];
    offsets = new double[scope.length][];
    for (int place = 0; place < scope.length; place++) {
      offsets[place] = new double[problem.size(scope[place])];
      for (int value = 0; value < offsets[place].length; value++) {
        offsets[place][value] = problem.isLive(scope[place], value) ? 0 : SoftMinimum.FORBIDDEN;
      }
    }
  }

  /**
   * Writes the least remaining cost with each live value at {@code place} (its min-marginals). A
   * pass asks for the variables in increasing order, and shifts only onto the one last asked for.
   */
  abstract void marginals(int place, SoftMinimum minimum, double[] marginals);

  /** False only for values at {@code place} that are all alike to this constraint. */
  boolean singlesOut(int place, int value) {
    return true;
  }

  /** Lets the values that are alike share one offset, where they are most of a domain. */
  final void groupValues(int leastRatio) {
    for (int place = 0; place < scope.length; place++) {
      int at = place;
      ValueGroups grouped =
          ValueGroups.of(
              problem.liveValues(scope[place]), value -> singlesOut(at, value), leastRatio);
      groups[place] = grouped;
      for (int i = 1; grouped != null && i < grouped.rest().length; i++) {
        offsets[place][grouped.rest()[i]] = SoftMinimum.FORBIDDEN;
      }
    }
  }

  /** The value that stands for a live one here: itself, or the first of its group. */
  final int representative(int place, int value) {
    ValueGroups grouped = groups[place];
    return grouped != null && offsets[place][value] == SoftMinimum.FORBIDDEN
        ? grouped.rest()[0]
        : value;
  }

  final long offset(int place, int value) {
    return (long) offsets[place][representative(place, value)];
  }

  /** By place and value; 0 at a dead value. */
  final List<long[]> copyOffsets() {
    List<long[]> copy = new ArrayList<>();
    for (int place = 0; place < scope.length; place++) {
      copy.add(new long[offsets[place].length]);
      for (int value : problem.liveValues(scope[place])) {
        copy.get(place)[value] = offset(place, value);
      }
    }
    return copy;
  }

  /** The least remaining cost of any tuple. {@code scratch} is as long as the largest domain. */
  final double least(double[] scratch) {
    int place = firstPlace();
    marginals(place, SoftMinimum.EXACT, scratch);
    double least = SoftMinimum.FORBIDDEN;
    for (int value : problem.liveValues(scope[place])) {
      least = Math.min(least, scratch[value]);
    }
    return least;
  }

  private int firstPlace() {
    int first = 0;
    for (int place = 1; place < scope.length; place++) {
      first = scope[place] < scope[first] ? place : first;
    }
    return first;
  }

  /** The places of the scope, by increasing variable. */
  final int[] placesInOrder() {
    return IntStream.range(0, scope.length)
        .boxed()
        .sorted(Comparator.comparingInt(place -> scope[place]))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  static double toDouble(long cost) {
    return cost == Costs.INFINITE ? SoftMinimum.FORBIDDEN : (double) cost;
  }
}
