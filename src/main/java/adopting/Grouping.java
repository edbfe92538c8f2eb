package adopting;

/** How the variables are shared out among JADE agents. */
public sealed interface Grouping {
  /** A grouping that follows from the problem. */
  enum Rule implements Grouping {
    /**
     * One agent for each owner, or for each variable if there are fewer than two owners; several
     * share an agent beyond a few hundred. For local search, variables without owners share a few
     * agents.
     */
    AUTO,
    /** One agent for each owner. */
    OWNER,
    /** One agent for each variable. */
    VARIABLE
  }

  /**
   * A fixed number of agents.
   *
   * @param agents how many to use at most
   */
  record Count(int agents) implements Grouping {
    /** Refuses fewer than one agent. */
    public Count {
      if (agents < 1) {
        throw new IllegalArgumentException("agents must be at least 1, not " + agents);
      }
    }
  }
}
