package adopting.engine.core.cost;

/**
 * Stands, outside its owner, for a private constraint. The owner swaps in the real costs.
 *
 * @param ceiling none of them is higher, unless it forbids
 */
public record Withheld(long ceiling) implements CostFunction {
  private static final int FEWEST_BITS = 16;

  public Withheld {
    Costs.check(ceiling);
  }

  /** A ceiling that tells little of the true one: 2^16, or above that a power of 256. */
  public static long rounded(long ceiling) {
    int bytes = (Long.SIZE - Long.numberOfLeadingZeros(ceiling) + Byte.SIZE - 1) / Byte.SIZE;
    return bytes == Long.BYTES
        ? Costs.INFINITE - 1
        : 1L << Math.max(FEWEST_BITS, bytes * Byte.SIZE);
  }

  @Override
  public long cost(int[] tuple) {
    throw new IllegalStateException("only its owner can evaluate a private constraint");
  }

  @Override
  public boolean mayForbid() {
    return true;
  }
}
