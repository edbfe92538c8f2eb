package adopting;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;

/** A solve that runs in the background. Any thread may call it. */
public interface Job {
  /**
   * Waits for the solution. A run that breaks gives the status {@link Status#FAILED}, and throws
   * nothing.
   *
   * @throws InterruptedException if this thread is interrupted; the job goes on
   */
  Solution await() throws InterruptedException;

  /**
   * Waits at most {@code timeout} for the solution, and is empty if the job is still running.
   *
   * @throws InterruptedException if this thread is interrupted; the job goes on
   */
  Optional<Solution> await(Duration timeout) throws InterruptedException;

  /**
   * Asks the job to stop, and returns at once. Within about a second the job ends with the best
   * assignment so far and a proven bound. A job that has ended is not changed.
   */
  void cancel();

  /** Returns whether the solution is ready. */
  boolean isDone();

  /**
   * Adds a listener. If there is progress already, it is called with the latest at once, on this
   * thread. Then it is called on the job's thread up to ten times a second, the last time with the
   * solution's own figures. It must be quick, and must not await this job. One that throws is
   * logged and dropped.
   *
   * @return this job
   */
  Job onProgress(Consumer<Progress> listener);
}
