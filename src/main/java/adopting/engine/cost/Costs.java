package adopting.engine.cost;

/** Arithmetic on engine costs: non-negative longs with a saturating infinity. */
public final class Costs {
  /** The cost of what is forbidden. Two of them still add without overflow. */
  public static final long INFINITE = (1L << 62) - 1;

  private Costs() {}

  public static long add(long a, long b) {
    return Math.min(a + b, INFINITE);
  }
}
