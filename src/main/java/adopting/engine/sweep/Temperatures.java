package adopting.engine.sweep;

import adopting.engine.core.message.Real;

/** Geometric cooling. */
public final class Temperatures {
  private Temperatures() {}

  /** The temperature when this share of the way from {@code from} to {@code to} is done. */
  public static double between(double from, double to, double share) {
    return from == to ? from : from * StrictMath.pow(to / from, share);
  }

  public static double between(Real from, Real to, int sweep, int sweeps) {
    return between(from.value(), to.value(), (double) sweep / sweeps);
  }
}
