package adopting.engine.shift;

import adopting.engine.core.cost.Costs;
import adopting.engine.sweep.LocalProblem;
import adopting.engine.sweep.WorkCounter;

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

  ShiftedConstraint(LocalProblem problem, WorkCounter counter, int[] scope) {
    this.problem = problem;
    this.counter = counter;
    this.scope = scope;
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

  /** The place of the scope's first variable in that order. */
  final int firstPlace() {
    int first = 0;
    for (int place = 1; place < scope.length; place++) {
      first = scope[place] < scope[first] ? place : first;
    }
    return first;
  }

  static double toDouble(long cost) {
    return cost == Costs.INFINITE ? SoftMinimum.FORBIDDEN : (double) cost;
  }
}
