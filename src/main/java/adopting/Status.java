package adopting;

/** How a run ended. */
public enum Status {
  /** The assignment is proven best. */
  OPTIMAL,
  /** It is proven that no assignment is allowed. */
  INFEASIBLE,
  /** Stopped early, with an allowed assignment and a proven bound. */
  FEASIBLE,
  /** Stopped early, before any allowed assignment was found. */
  UNKNOWN,
  /** The problem was refused; the solution's error says why. */
  INVALID,
  /** The run broke; the solution's error says how. */
  FAILED
}
