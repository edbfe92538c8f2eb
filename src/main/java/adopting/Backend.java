package adopting;

/** The runtime that carries the agents' messages. */
public enum Backend {
  /** JADE agents; for a {@link Solver}, on an embedded platform that listens on loopback only. */
  JADE,
  /** A simulator on one thread, on which the same seed gives the same run. */
  SIMULATOR
}
