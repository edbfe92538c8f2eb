package adopting.engine.shift;

import adopting.engine.sweep.LocalProblem;
import java.util.SplittableRandom;

/**
 * Extra unary costs that reward each value by the share that the relaxation gives it. As the reward
 * grows, shifting settles on one value for each variable, and on values that fit together (after
 * Wedelin, 1995). They must be taken off before a bound is read.
 */
final class Reinforcement {
  /** The random part of a reward, which breaks ties. */
  private static final double NOISE = 0.2;

  private final LocalProblem problem;
  private final long[][] unary;
  private final long[][] added;

  Reinforcement(LocalProblem problem, long[][] unary) {
    this.problem = problem;
    this.unary = unary;
    added = new long[unary.length][0];
  }

  /**
   * Renews the rewards of an own variable from its shifted costs.
   *
   * @param scale the difference in shifted cost by which one value's share is e times another's
   * @param seed fixes the random parts of the rewards
   */
  void renew(int variable, double scale, double reward, long seed) {
    int[] live = problem.liveValues(variable);
    double[] shares = new double[live.length];
    double total = 0;
    for (int i = 0; i < live.length; i++) {
      shares[i] = StrictMath.exp((double) -problem.shifted(variable)[live[i]] / scale);
      total += shares[i];
    }
    if (added[variable].length == 0) {
      added[variable] = new long[unary[variable].length];
    }
    SplittableRandom random = new SplittableRandom(seed + problem.node(variable));
    for (int i = 0; i < live.length; i++) {
      long cost = (long) (reward * (1 - shares[i] / total + NOISE * random.nextDouble()));
      unary[variable][live[i]] += cost - added[variable][live[i]];
      added[variable][live[i]] = cost;
    }
  }

  void remove() {
    for (int variable = 0; variable < added.length; variable++) {
      for (int value = 0; value < added[variable].length; value++) {
        unary[variable][value] -= added[variable][value];
      }
      added[variable] = new long[0];
    }
  }
}
