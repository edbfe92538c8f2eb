package adopting.engine.shift;

import adopting.engine.core.SortedInts;
import adopting.engine.core.cost.CostFunction;
import adopting.engine.core.cost.PiecewiseLinear;
import adopting.engine.sweep.LocalProblem;
import adopting.engine.sweep.WorkCounter;
import java.util.Arrays;
import java.util.List;

/**
 * A sum under shifted costs. Its min-marginals come from dynamic programming over partial totals:
 * one pass backwards, and one forwards in step with the shifts. Where the totals are too many, the
 * weights are rounded down to a coarser unit and each total costs the least that it could stand
 * for.
 */
final class ShiftedSum extends ShiftedGeneral {
  private final LocalProblem.Sum sum;
  private final long mostStates;

  /** The places of the scope, by increasing variable. */
  private final int[] order;

  /** By position in that order: the distinct weights, and which of them each value has. */
  private final int[][] steps;

  private final int[][] stepOf;
  private final List<long[]> weights;
  private final int top;

  /** By position and partial total: the least cost of the variables from there on. */
  private final double[][] backward;

  private final double[] byStep;
  private double[] forward;
  private double[] spare;
  private int position;

  ShiftedSum(LocalProblem problem, WorkCounter counter, LocalProblem.Sum sum, long mostStates) {
    super(problem, counter, sum.scope());
    this.sum = sum;
    this.mostStates = mostStates;
    weights = sum.function().weights();
    order = placesInOrder();
    PiecewiseLinear ofTotal = sum.function().ofTotal();
    long unit = 1 + ofTotal.flatFrom() / Math.max(2, mostStates / scope.length);
    top = (int) ((ofTotal.flatFrom() + unit - 1) / unit);
    steps = new int[scope.length][];
    stepOf = new int[scope.length][];
    long rounding = 0;
    for (int i = 0; i < order.length; i++) {
      long[] byValue = weights.get(order[i]);
      int[] coarse = new int[byValue.length];
      long lost = 0;
      for (int value = 0; value < coarse.length; value++) {
        coarse[value] = (int) Math.min(top, byValue[value] / unit);
        lost = Math.max(lost, byValue[value] % unit);
      }
      steps[i] = SortedInts.distinct(coarse);
      for (int value = 0; value < coarse.length; value++) {
        coarse[value] = Arrays.binarySearch(steps[i], coarse[value]);
      }
      stepOf[i] = coarse;
      rounding += lost;
    }
    backward = new double[scope.length + 1][top + 1];
    for (int total = 0; total <= top; total++) {
      long from = Math.min(total * unit, ofTotal.most());
      double least = toDouble(ofTotal.least(from, total == top ? ofTotal.most() : from + rounding));
      backward[scope.length][total] = least * problem.resolution();
    }
    forward = new double[top + 1];
    spare = new double[top + 1];
    byStep = new double[Arrays.stream(steps).mapToInt(distinct -> distinct.length).max().orElse(0)];
  }

  @Override
  CostFunction function() {
    return sum.function();
  }

  @Override
  ShiftedGeneral unshifted() {
    return new ShiftedSum(problem, counter, sum, mostStates);
  }

  @Override
  boolean singlesOut(int place, int value) {
    return weights.get(place)[value] != 0;
  }

  @Override
  void marginals(int place, SoftMinimum minimum, double[] marginals) {
    if (place == order[0]) {
      passBackwards(minimum);
    } else {
      stepForwards(minimum);
    }
    double[] rest = backward[position + 1];
    for (int k = 0; k < steps[position].length; k++) {
      int step = steps[position][k];
      double least = SoftMinimum.FORBIDDEN;
      for (int total = 0; total <= top; total++) {
        double cost = forward[total] + rest[Math.min(top, total + step)];
        least = cost < least ? cost : least;
      }
      double weight = 0;
      for (int total = 0; total <= top && !minimum.isExact(); total++) {
        weight += minimum.weight(forward[total] + rest[Math.min(top, total + step)] - least);
      }
      byStep[k] = minimum.of(least, weight);
    }
    for (int value : problem.liveValues(scope[place])) {
      marginals[value] = byStep[stepOf[position][value]] + offsets[place][value];
    }
    counter.checks(8L * steps[position].length * (top + 1));
  }

  private void passBackwards(SoftMinimum minimum) {
    for (int i = order.length - 1; i > 0; i--) {
      gatherOffsets(i, minimum);
      double[] here = backward[i];
      double[] rest = backward[i + 1];
      Arrays.fill(here, SoftMinimum.FORBIDDEN);
      for (int k = 0; k < steps[i].length; k++) {
        for (int total = 0; total <= top; total++) {
          here[total] =
              minimum.ofTwo(here[total], byStep[k] + rest[Math.min(top, total + steps[i][k])]);
        }
      }
    }
    position = 0;
    Arrays.fill(forward, SoftMinimum.FORBIDDEN);
    forward[0] = 0;
  }

  private void stepForwards(SoftMinimum minimum) {
    gatherOffsets(position, minimum);
    double[] next = spare;
    Arrays.fill(next, SoftMinimum.FORBIDDEN);
    for (int k = 0; k < steps[position].length; k++) {
      for (int total = 0; total <= top; total++) {
        int to = Math.min(top, total + steps[position][k]);
        next[to] = minimum.ofTwo(next[to], forward[total] + byStep[k]);
      }
    }
    spare = forward;
    forward = next;
    position++;
  }

  /** Values of equal weight are alike to the sum, so each such group is one choice. */
  private void gatherOffsets(int i, SoftMinimum minimum) {
    Arrays.fill(byStep, 0, steps[i].length, SoftMinimum.FORBIDDEN);
    for (int value : problem.liveValues(scope[order[i]])) {
      byStep[stepOf[i][value]] = minimum.ofTwo(byStep[stepOf[i][value]], offsets[order[i]][value]);
    }
  }
}
