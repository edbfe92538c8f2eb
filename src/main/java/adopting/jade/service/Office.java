package adopting.jade.service;

import adopting.Options;
import adopting.jade.session.Sessions;

/**
 * What the conversations of one launcher share: its teams, its options, and its limit on solves at
 * once. Only the launcher's thread admits and releases.
 */
public final class Office {
  /** How many solves a launcher takes on at once unless it is told otherwise. */
  public static final int USUAL_LIMIT = 32;

  private final Sessions sessions;
  private final Options defaults;
  private final int limit;
  private int admitted;

  public Office(Sessions sessions, Options defaults, int limit) {
    this.sessions = sessions;
    this.defaults = defaults;
    this.limit = limit;
  }

  public Sessions sessions() {
    return sessions;
  }

  /** The launcher's own options, from which those of each solve start. */
  public Options defaults() {
    return defaults;
  }

  /** Takes one more solve on, if there is room for it. */
  public void admit() throws Refusal {
    if (admitted >= limit) {
      throw new Refusal(
          Cause.BUSY,
          "the launcher is at its limit of " + limit + " solves at once; try again later");
    }
    admitted++;
  }

  /** Makes room again, when a solve has ended. */
  public void release() {
    admitted--;
  }
}
