package adopting.engine.plan;

/**
 * The sizes of the masks on exact tables.
 *
 * @param ceiling no allowed assignment costs more
 * @param range a power of two; each mention of a variable adds this much on average
 * @param offset what the masks add to every total of the node's tree
 * @param nodes the number of nodes in the plan
 */
public record TableMasking(long ceiling, long range, long offset, int nodes) {
  /** The range is at least this many times what any one entry can be without its masks. */
  private static final int LEAST_RATIO = 256;

  /** Whether masks of this range hide an entry, which is up to twice the ceiling if forbidden. */
  public static boolean hides(double range, double ceiling) {
    return range >= LEAST_RATIO * 2 * (ceiling + 1);
  }
}
