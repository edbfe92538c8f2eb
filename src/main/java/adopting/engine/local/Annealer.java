package adopting.engine.local;

import adopting.engine.core.cost.Costs;
import adopting.engine.core.message.LocalMessage.Episode;
import adopting.engine.plan.LocalSearchRole.Schedule;
import adopting.engine.plan.Tuning;
import adopting.engine.plan.Tuning.Parameter;
import java.util.Arrays;
import java.util.SplittableRandom;

/** Chooses one variable's value from the offers of its constraints, by simulated annealing. */
final class Annealer {

  private final Tuning tuning;
  private final Schedule schedule;
  private final SplittableRandom random;
  private final double[] costs;
  private final int[] violations;

  Annealer(int size, Schedule schedule, long seed, Tuning tuning) {
    this.tuning = tuning;
    this.schedule = schedule;
    random = new SplittableRandom(seed);
    costs = new double[size];
    violations = new int[size];
  }

  void consider(long[] offer) {
    for (int value = 0; value < offer.length; value++) {
      if (offer[value] == Costs.INFINITE) {
        violations[value]++;
      } else {
        costs[value] += (double) offer[value];
      }
    }
  }

  /** Chooses from the offers considered since the last choice. */
  int choose(Episode episode, int sweep) {
    double temperature = temperature(episode, sweep);
    double penalty =
        temperature == 0
            ? 0x1p10 * schedule.highCost()
            : tuning.get(Parameter.ANNEALING_PENALTY) * schedule.highCost();
    int best = 0;
    double lowest = Double.POSITIVE_INFINITY;
    for (int value = 0; value < costs.length; value++) {
      // Gumbel noise makes the least energy a Boltzmann sample; a trace of it breaks ties.
      double noise = StrictMath.log(-StrictMath.log(random.nextDouble(Double.MIN_NORMAL, 1)));
      double energy = costs[value] + penalty * violations[value] + (temperature + 1e-3) * noise;
      if (energy < lowest) {
        best = value;
        lowest = energy;
      }
    }
    Arrays.fill(costs, 0);
    Arrays.fill(violations, 0);
    return best;
  }

  private double temperature(Episode episode, int sweep) {
    int noisySweeps = episode.sweeps() - 2 - episode.sweeps() / 16;
    double start =
        switch (episode.opening()) {
          case GREEDY, SEEDED -> 0;
          case WARM -> tuning.get(Parameter.ANNEALING_WARM) * schedule.lowCost();
          case HOT -> tuning.get(Parameter.ANNEALING_HOT) * schedule.highCost();
        };
    if (start == 0 || sweep >= noisySweeps) {
      return 0;
    }
    return start
        * StrictMath.pow(
            tuning.get(Parameter.ANNEALING_COLD) * schedule.lowCost() / start,
            (double) sweep / noisySweeps);
  }
}
