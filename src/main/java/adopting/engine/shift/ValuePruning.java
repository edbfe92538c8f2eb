package adopting.engine.shift;

import adopting.engine.sweep.BatchReader;
import adopting.engine.sweep.BatchWriter;
import adopting.engine.sweep.LocalProblem;
import adopting.engine.sweep.Sweep;
import adopting.engine.sweep.WorkCounter;
import java.util.Arrays;

/**
 * Finds the values that a better assignment than the best could have. Under shifted costs a value
 * adds its reduced cost to the bound, so it is ruled out if that exceeds the slack between the two.
 * In the first sweep each agent sends its part of the reduced costs to the variables' homes. In the
 * second, the homes say which values are left.
 */
public final class ValuePruning implements Sweep {
  /** The sweeps of a round. */
  public static final int SWEEPS = 2;

  /** Sizes are reported as their logarithms, in this many parts of 1. */
  private static final double LOG_UNITS = 1024;

  private static final int REDUCED_COSTS = 0;
  private static final int VALUES_LEFT = 1;

  private final LocalProblem problem;
  private final WorkCounter counter;
  private final long slack;
  private final int[] best;
  private final long[][] reducedCosts;
  private final int[][] left;
  private boolean decided;

  /**
   * Prunes by the shifts as they are now, which must be those that gave the bound. The values of
   * the {@code best} assignment count as left, since a new plan keeps them.
   */
  public ValuePruning(
      LocalProblem problem, WorkCounter counter, DualAscent ascent, long slack, int[] best) {
    this.problem = problem;
    this.counter = counter;
    this.slack = slack;
    this.best = best;
    reducedCosts = new long[problem.variables()][];
    left = new int[reducedCosts.length][];
    for (int variable = 0; variable < left.length; variable++) {
      reducedCosts[variable] = new long[problem.size(variable)];
      long[] unary = ascent.unary[variable];
      int[] live = problem.liveValues(variable);
      long least = Arrays.stream(live).mapToLong(value -> unary[value]).min().orElse(0);
      for (int value : live) {
        add(variable, value, unary[value] - least);
      }
    }
    double[] marginals = new double[problem.largestDomain()];
    ascent.constraints.forEach(constraint -> addMarginals(constraint, marginals));
  }

  private void addMarginals(ShiftedConstraint constraint, double[] marginals) {
    for (int place : constraint.placesInOrder()) {
      int variable = constraint.scope[place];
      constraint.marginals(place, SoftMinimum.EXACT, marginals);
      double least = SoftMinimum.FORBIDDEN;
      for (int value : problem.liveValues(variable)) {
        least = Math.min(least, marginals[value]);
      }
      for (int value : problem.liveValues(variable)) {
        add(variable, value, (long) (marginals[constraint.representative(place, value)] - least));
      }
    }
  }

  /** Stops just above the slack, so that no sum overflows. */
  private void add(int variable, int value, long cost) {
    reducedCosts[variable][value] += Math.min(cost, slack + 1 - reducedCosts[variable][value]);
  }

  @Override
  public void act(int sweep) {
    decided = sweep > 0;
    if (decided) {
      for (int variable : problem.variablesAt(problem.agent())) {
        left[variable] =
            Arrays.stream(problem.liveValues(variable))
                .filter(value -> reducedCosts[variable][value] <= slack)
                .toArray();
      }
    }
  }

  @Override
  public void write(int link, BatchWriter batch) {
    batch.addInt(decided ? VALUES_LEFT : REDUCED_COSTS);
    int[] variables =
        decided ? problem.links().get(link).exported() : problem.links().get(link).imported();
    for (int variable : variables) {
      if (decided) {
        batch.addInts(left[variable]);
      } else {
        batch.addLongs(reducedCosts[variable]);
      }
    }
    counter.batched(variables.length);
  }

  @Override
  public void read(int link, BatchReader batch) {
    if (batch.nextInt() == VALUES_LEFT) {
      for (int variable : problem.links().get(link).imported()) {
        left[variable] = batch.nextInts();
      }
      return;
    }
    for (int variable : problem.links().get(link).exported()) {
      for (int value = 0; value < problem.size(variable); value++) {
        add(variable, value, batch.nextLong());
      }
    }
  }

  /**
   * The logarithm of the number of assignments to the agent's variables, before and after, and how
   * many variables have no value left.
   */
  @Override
  public long[] report() {
    long[] figures = new long[3];
    for (int variable : problem.variablesAt(problem.agent())) {
      figures[0] += logarithm(problem.liveValues(variable).length);
      figures[1] +=
          logarithm(
              left[variable].length + (reducedCosts[variable][best[variable]] > slack ? 1 : 0));
      figures[2] += left[variable].length == 0 ? 1 : 0;
    }
    return figures;
  }

  private static long logarithm(int size) {
    return (long) (LOG_UNITS * StrictMath.log(Math.max(1, size)));
  }

  /** By variable, once the round is over: the values that are not ruled out. */
  public int[][] valuesLeft() {
    return left;
  }
}
