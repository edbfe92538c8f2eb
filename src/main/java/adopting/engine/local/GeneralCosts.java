package adopting.engine.local;

import adopting.engine.core.cost.Costs;
import adopting.engine.sweep.LocalProblem;
import adopting.engine.sweep.WorkCounter;
import java.util.List;

/** The constraints that are neither binary tables nor sums, under one assignment. */
final class GeneralCosts {
  private final LocalProblem problem;
  private final WorkCounter counter;
  private final List<LocalProblem.General> generals;
  private final int[] values;
  private final long[][] energies;
  private final int[][] tuples;
  private final long[] costs;
  private final long[] weights;
  private final boolean[] hard;
  private long cost;
  private long violations;

  /** Keeps its part of {@code energies} true for {@code values}, which it shares. */
  GeneralCosts(LocalProblem problem, WorkCounter counter, int[] values, long[][] energies) {
    this.problem = problem;
    this.counter = counter;
    this.values = values;
    this.energies = energies;
    generals = problem.generals();
    tuples = new int[generals.size()][];
    costs = new long[tuples.length];
    weights = new long[tuples.length];
    hard = new boolean[tuples.length];
    for (int index = 0; index < tuples.length; index++) {
      tuples[index] = new int[generals.get(index).scope().length];
      hard[index] = generals.get(index).function().mayForbid();
      enter(index, -1);
    }
  }

  long cost() {
    return cost;
  }

  long violations() {
    return violations;
  }

  /**
   * Takes a constraint out of the energies of all its variables but one, which is about to move.
   */
  void leave(int index, int moving) {
    contribute(index, moving, -1);
    count(costs[index], -1);
  }

  /** Puts it back, once that variable has moved. */
  void enter(int index, int moved) {
    costs[index] = costOf(index, values);
    contribute(index, moved, 1);
    count(costs[index], 1);
  }

  private void count(long own, int sign) {
    violations += own == Costs.INFINITE ? sign : 0;
    cost += own == Costs.INFINITE ? 0 : sign * own;
  }

  private void contribute(int index, int skipped, int sign) {
    LocalProblem.General general = generals.get(index);
    int[] scope = general.scope();
    long[] table = general.table();
    int at = table == null ? 0 : offset(scope, values);
    int stride = 1;
    for (int place = scope.length - 1; place >= 0; place--) {
      int variable = scope[place];
      int current = values[variable];
      if (variable != skipped) {
        int[] live = problem.liveValues(variable);
        for (int value : live) {
          values[variable] = value;
          long own = table == null ? costOf(index, values) : table[at + (value - current) * stride];
          energies[variable][value] += sign * (own == Costs.INFINITE ? weights[index] : own);
        }
        values[variable] = current;
        counter.checks(3L * live.length + 4);
      }
      stride *= problem.size(variable);
    }
  }

  /** A constraint's cost under {@code assignment}, or its weight if that is forbidden. */
  long energy(int index, int[] assignment) {
    long own = costOf(index, assignment);
    return own == Costs.INFINITE ? weights[index] : own;
  }

  private long costOf(int index, int[] assignment) {
    LocalProblem.General general = generals.get(index);
    long[] table = general.table();
    if (table != null) {
      return table[offset(general.scope(), assignment)];
    }
    int[] tuple = tuples[index];
    for (int place = 0; place < tuple.length; place++) {
      tuple[place] = assignment[general.scope()[place]];
    }
    counter.checks(20L * tuple.length);
    long own = general.function().cost(tuple);
    return own == Costs.INFINITE ? own : own * problem.resolution();
  }

  private int offset(int[] scope, int[] assignment) {
    int offset = 0;
    for (int variable : scope) {
      offset = offset * problem.size(variable) + assignment[variable];
    }
    return offset;
  }

  void reweigh(WeightRule rule) {
    for (int index = 0; index < costs.length && (violations > 0 || rule.touchesAll()); index++) {
      long weight = hard[index] ? rule.next(weights[index], costs[index] == Costs.INFINITE, 1) : 0;
      if (weight != weights[index]) {
        contribute(index, -1, -1);
        weights[index] = weight;
        contribute(index, -1, 1);
      }
    }
  }
}
