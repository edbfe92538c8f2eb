package adopting.engine.local;

import adopting.engine.core.message.SweepTask;
import java.util.Optional;

/**
 * The settings of one episode of local search.
 *
 * @param work how long it runs
 * @param weight every hard constraint's weight at the start
 * @param growth the share by which a violated constraint's weight grows in a sweep
 * @param decay the share by which every weight falls in a sweep, until the episode is nearly over
 * @param bias how much shifted costs count at the start; it falls to 0
 */
record Cooling(
    SweepTask.Start start,
    long work,
    double hot,
    double cold,
    long weight,
    double growth,
    double decay,
    double bias,
    Optional<SweepTask.Neighbourhood> neighbourhood) {
  /** A weight under which violations are rare at this temperature, but not impossible. */
  static long weightAt(double temperature) {
    return (long) Math.min(0x1p52, 1 + 3 * temperature);
  }
}
