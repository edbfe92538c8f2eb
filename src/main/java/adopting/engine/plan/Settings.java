package adopting.engine.plan;

/**
 * How every node of a run searches.
 *
 * @param tableLimit the most entries in one bound table; 0 for no tables
 * @param nogoodLimit the most nogoods that a node keeps beyond the paper's; 0 for no store
 */
public record Settings(
    Variant variant,
    boolean thresholds,
    Ordering ordering,
    int tableLimit,
    int nogoodLimit,
    long seed) {
  /** A table or nogood limit that the planner chooses from the problem and the heap. */
  public static final int AUTOMATIC = -1;
}
