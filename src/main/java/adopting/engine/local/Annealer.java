package adopting.engine.local;

import adopting.engine.sweep.LocalProblem;
import adopting.engine.sweep.WorkCounter;
import java.util.Arrays;

/** Moves one variable at a time, by simulated annealing (Kirkpatrick, Gelatt and Vecchi, 1983). */
final class Annealer {
  private final LocalProblem problem;
  private final WeightedAssignment assignment;
  private final MoveLocks locks;
  private final Noise noise;
  private final WorkCounter counter;
  private final int[] movable;
  private final long[] scratch;

  Annealer(
      LocalProblem problem,
      int[] movable,
      WeightedAssignment assignment,
      MoveLocks locks,
      Noise noise,
      WorkCounter counter) {
    this.problem = problem;
    this.movable = movable;
    this.assignment = assignment;
    this.locks = locks;
    this.noise = noise;
    this.counter = counter;
    scratch = new long[Arrays.stream(movable).map(problem::size).max().orElse(0)];
  }

  /** Visits every own variable once, and returns by how much the uphill moves raised the energy. */
  long pass(double temperature, double bias, boolean cautious) {
    int[] values = assignment.values();
    long uphill = 0;
    long checks = 0;
    // A random start shares the locks fairly.
    int at = noise.below(movable.length);
    for (int visited = 0; visited < movable.length; visited++) {
      at = at + 1 == movable.length ? 0 : at + 1;
      int variable = movable[at];
      if (!locks.mayMove(variable)) {
        continue;
      }
      long[] energies = assignment.fullEnergies(variable, scratch);
      int[] live = problem.liveValues(variable);
      int current = values[variable];
      int chosen =
          live.length == 2
              ? flip(variable, energies, live[0] + live[1] - current, temperature, bias)
              : sample(variable, energies, temperature, bias);
      checks += 6 + 2 * live.length;
      if (chosen != current
          && !(cautious && energies[chosen] >= energies[current] && locks.mayBeStale(variable))) {
        uphill += Math.max(0, energies[chosen] - energies[current]);
        locks.lock(variable);
        assignment.move(variable, chosen);
      }
    }
    counter.checks(checks);
    return uphill;
  }

  private int flip(int variable, long[] energies, int other, double temperature, double bias) {
    int current = assignment.values()[variable];
    double rise = (double) (energies[other] - energies[current]);
    if (bias != 0) {
      rise +=
          bias * (double) (problem.shifted(variable)[other] - problem.shifted(variable)[current]);
    }
    return rise <= temperature * noise.threshold() ? other : current;
  }

  private int sample(int variable, long[] energies, double temperature, double bias) {
    long[] shifted = problem.shifted(variable);
    int chosen = assignment.values()[variable];
    long base = energies[chosen];
    int draw = noise.draw();
    double lowest = Double.POSITIVE_INFINITY;
    for (int value : problem.liveValues(variable)) {
      double energy = (double) (energies[value] - base) + temperature * Noise.gumbel(draw, value);
      if (bias != 0) {
        energy += bias * (double) shifted[value];
      }
      if (energy < lowest) {
        lowest = energy;
        chosen = value;
      }
    }
    return chosen;
  }
}
