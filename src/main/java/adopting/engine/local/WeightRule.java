package adopting.engine.local;

/**
 * One update of the weights of hard constraints (the breakout method; Morris, 1993).
 *
 * @param initial if above 0, every weight becomes this
 * @param growth the share by which a violated constraint's weight grows
 * @param decay the share by which any other weight falls, down to {@code least}
 */
record WeightRule(long initial, double growth, double decay, long least, long most) {
  boolean resets() {
    return initial > 0;
  }

  /** Whether the weights of satisfied constraints change too. */
  boolean touchesAll() {
    return resets() || decay > 0;
  }

  /** The next weight of a constraint whose violations are typically {@code unit} deep. */
  long next(long weight, boolean violated, long unit) {
    if (resets()) {
      return Math.max(1, initial / unit);
    } else if (violated) {
      return Math.min(Math.max(1, most / unit), weight + 1 + (long) (weight * growth));
    }
    return Math.max(Math.min(weight, 1 + least / unit), weight - (long) (weight * decay));
  }
}
