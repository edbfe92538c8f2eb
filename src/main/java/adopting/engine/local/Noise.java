package adopting.engine.local;

import java.util.SplittableRandom;

/**
 * Seeded random numbers for annealing, drawn from tables since a logarithm costs more than a move.
 */
final class Noise {
  private static final int SIZE = 1 << 13;
  private static final float[] GUMBEL = new float[SIZE];
  private static final float[] EXPONENTIAL = new float[SIZE];

  static {
    SplittableRandom shuffler = new SplittableRandom(0);
    for (int i = 0; i < SIZE; i++) {
      double exponential = -StrictMath.log((i + 0.5) / SIZE);
      EXPONENTIAL[i] = (float) exponential;
      int other = shuffler.nextInt(i + 1);
      GUMBEL[i] = GUMBEL[other];
      GUMBEL[other] = (float) StrictMath.log(exponential);
    }
  }

  private final SplittableRandom random;

  Noise(SplittableRandom random) {
    this.random = random;
  }

  int below(int bound) {
    return (int) (((random.nextLong() >>> Integer.SIZE) * bound) >>> Integer.SIZE);
  }

  double uniform() {
    return random.nextDouble();
  }

  /** A move is accepted by the Metropolis rule if it costs less than this times the temperature. */
  double threshold() {
    return EXPONENTIAL[below(SIZE)];
  }

  /** Picks a run of numbers for {@link #gumbel}. */
  int draw() {
    return below(SIZE);
  }

  /** With this times the temperature added to each energy, the least is a Boltzmann sample. */
  static double gumbel(int draw, int value) {
    return GUMBEL[(draw + value) & (SIZE - 1)];
  }
}
