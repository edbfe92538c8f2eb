package adopting.engine.core.message;

/**
 * A real number in a message, as the bits of a double. It steers heuristics, and is never a cost.
 */
public record Real(long bits) {
  public static Real of(double value) {
    return new Real(Double.doubleToLongBits(value));
  }

  public double value() {
    return Double.longBitsToDouble(bits);
  }
}
