package adopting.simulation;

/** A message's delay in milliseconds, drawn uniformly. Equal bounds give the paper's rounds. */
public record Latency(int lowest, int highest) {
  public Latency {
    if (lowest < 0 || highest < lowest) {
      throw new IllegalArgumentException(
          "a latency needs 0 <= LO <= HI, not " + lowest + ".." + highest);
    }
  }
}
