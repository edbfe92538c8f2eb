package adopting;

import adopting.model.Problem;

/**
 * Agents that stay alive to solve a problem again after it changes. Make each problem from the one
 * before with {@link Problem#toBuilder}: what the agents have learnt of a constraint is kept for as
 * long as it stays the very same object, so replace a lambda whose answers have changed.
 *
 * <p>A re-solve always finds the same optimum as a fresh solve. It starts from nothing if the
 * variables or the objective changed, or if the solve before it did not run to its end.
 */
public interface Session extends AutoCloseable {
  /**
   * Starts to solve a problem in the background.
   *
   * @throws IllegalStateException if this session is closed, or its last job is still running
   */
  Job start(Problem problem);

  /**
   * Solves a problem and waits. An interrupt cancels the solve, and the thread's interrupt flag
   * stays set.
   *
   * @throws IllegalStateException if this session is closed, or its last job is still running
   */
  Solution solve(Problem problem);

  /**
   * As {@link #start(Problem)}, holding the answer to this session's last assignment.
   *
   * @throws UnsupportedOperationException only in a session that does not come from a {@link
   *     Solver}
   */
  default Job start(Problem problem, Steadiness steadiness) {
    throw new UnsupportedOperationException("this session has no steady answers");
  }

  /**
   * As {@link #solve(Problem)}, holding the answer to this session's last assignment.
   *
   * @throws UnsupportedOperationException only in a session that does not come from a {@link
   *     Solver}
   */
  default Solution solve(Problem problem, Steadiness steadiness) {
    throw new UnsupportedOperationException("this session has no steady answers");
  }

  /** Cancels a running job, waits for it, and ends the agents. */
  @Override
  void close();
}
