package adopting.engine.plan;

/**
 * How every node of a run searches.
 *
 * @param tableLimit the most entries in one bound table; 0 for no tables
 * @param nogoodLimit the most nogoods that a node keeps beyond the paper's; 0 for no store
 * @param checksPerLatency how many constraint checks one message's latency is worth in ENCCC
 */
public record Settings(
    Variant variant,
    boolean thresholds,
    Ordering ordering,
    int tableLimit,
    int nogoodLimit,
    long seed,
    Inference inference,
    long checksPerLatency,
    Tuning tuning) {
  /** A table or nogood limit that the planner chooses from the problem and the heap. */
  public static final int AUTOMATIC = -1;

  /** The paper's operating point. */
  public static final long DEFAULT_CHECKS_PER_LATENCY = 10_000;

  /** Whether bound tables plan the search. */
  public boolean usesTables() {
    return variant.isTuned() && tableLimit != 0;
  }

  /** These settings with another value for one constant. */
  public Settings with(Tuning.Parameter parameter, double value) {
    return new Settings(
        variant,
        thresholds,
        ordering,
        tableLimit,
        nogoodLimit,
        seed,
        inference,
        checksPerLatency,
        tuning.with(parameter, value));
  }

  /** These settings with other limits. */
  public Settings withLimits(int tables, int nogoods) {
    return new Settings(
        variant, thresholds, ordering, tables, nogoods, seed, inference, checksPerLatency, tuning);
  }
}
