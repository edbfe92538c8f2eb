package adopting.engine.core.cost;

/** Arithmetic on engine costs: non-negative longs with a saturating infinity. */
public final class Costs {
  /** The cost of what is forbidden. Two of them still add without overflow. */
  public static final long INFINITE = (1L << 62) - 1;

  private Costs() {}

  public static long add(long a, long b) {
    return Math.min(a + b, INFINITE);
  }

  /** Refuses a number from outside that is no cost. */
  static void check(long cost) {
    if (cost < 0 || cost > INFINITE) {
      throw new IllegalArgumentException("the cost " + cost + " is out of range");
    }
  }

  static long highestFinite(long[] costs) {
    long highest = 0;
    for (long cost : costs) {
      if (cost < INFINITE) {
        highest = Math.max(highest, cost);
      }
    }
    return highest;
  }
}
