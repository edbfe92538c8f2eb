package adopting.simulation;

import adopting.Options;

/** A message's delay in milliseconds, drawn uniformly. Equal bounds give the paper's rounds. */
public record Latency(int lowest, int highest) {
  /** The default: rounds of the paper's mean latency. */
  public static final Latency ROUNDS = of(Options.defaults());

  public Latency {
    if (lowest < 0 || highest < lowest) {
      throw new IllegalArgumentException(
          "a latency needs 0 <= LO <= HI, not " + lowest + ".." + highest);
    }
  }

  public static Latency of(Options options) {
    return new Latency(options.lowestLatency(), options.highestLatency());
  }
}
