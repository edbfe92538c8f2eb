package adopting.simulation;

/** A message's delay in milliseconds, drawn uniformly. Equal bounds give the paper's rounds. */
public record Latency(int lowest, int highest) {
  /** Rounds of the paper's mean latency. */
  public static final Latency ROUNDS = new Latency(200, 200);

  public Latency {
    if (lowest < 0 || highest < lowest) {
      throw new IllegalArgumentException(
          "a latency needs 0 <= LO <= HI, not " + lowest + ".." + highest);
    }
  }
}
