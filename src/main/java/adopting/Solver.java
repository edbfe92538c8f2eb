package adopting;

import adopting.model.Problem;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * Solves problems. Any thread may call it, and jobs may run side by side. The first one on JADE
 * boots an embedded platform on loopback, which all solvers then share. It leaves no file behind
 * and never keeps the JVM alive.
 *
 * <pre>{@code
 * try (Solver solver = new Solver()) {
 *   Solution solution = solver.solve(problem);
 *   System.out.println(solution.status() + " " + solution.value(hour));
 * }
 * }</pre>
 *
 * <p>A problem that is refused or a run that breaks throws nothing: see {@link Solution#status}.
 * Every method but {@link #close} throws {@link IllegalStateException} once the solver is closed.
 */
public final class Solver implements AutoCloseable {
  private final Set<DefaultSession> sessions = new HashSet<>();
  private boolean closed;

  /** Makes a solver, which starts nothing until it is given a problem. */
  public Solver() {}

  /**
   * Solves a problem with the default options and waits, as {@link #solve(Problem, Options)} does.
   */
  public Solution solve(Problem problem) {
    return solve(problem, Options.defaults());
  }

  /**
   * Solves a problem and waits. An interrupt cancels the solve, and the thread's interrupt flag
   * stays set.
   */
  public Solution solve(Problem problem, Options options) {
    return startAlone(problem, options).finish();
  }

  /** Starts to solve a problem in the background, with the default options. */
  public Job start(Problem problem) {
    return start(problem, Options.defaults());
  }

  /** Starts to solve a problem in the background. */
  public Job start(Problem problem, Options options) {
    return startAlone(problem, options);
  }

  /** Opens a session, in which a problem can be changed and solved again by the same agents. */
  public Session open(Options options) {
    return session(options);
  }

  /** Cancels the running jobs, waits for them, and closes the sessions. */
  @Override
  public void close() {
    List<DefaultSession> open;
    synchronized (sessions) {
      closed = true;
      open = List.copyOf(sessions);
    }
    open.forEach(DefaultSession::cancel);
    // Inside a listener, waiting for a running job could deadlock with that job's own listener.
    boolean inListener = open.stream().anyMatch(DefaultSession::waitsForThisThread);
    for (DefaultSession session : open) {
      if (!inListener || session.cancel().filter(job -> !job.isDone()).isEmpty()) {
        session.close();
      }
    }
  }

  private BackgroundJob startAlone(Problem problem, Options options) {
    Objects.requireNonNull(problem, "problem");
    return session(options).startLast(problem);
  }

  private DefaultSession session(Options options) {
    Objects.requireNonNull(options, "options");
    synchronized (sessions) {
      if (closed) {
        throw new IllegalStateException("this solver is closed; make a new one");
      }
      DefaultSession session = new DefaultSession(options, this::forget);
      sessions.add(session);
      return session;
    }
  }

  private void forget(DefaultSession session) {
    synchronized (sessions) {
      sessions.remove(session);
    }
  }
}
