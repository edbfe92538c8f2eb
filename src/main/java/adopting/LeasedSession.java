package adopting;

import adopting.model.Problem;
import adopting.run.SolveListener;
import adopting.runtime.RuntimeHandle;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;

/** Runs one job at a time on one lease. */
final class LeasedSession implements Session {
  private final RuntimeHandle lease;
  private final Consumer<LeasedSession> onRelease;
  private Optional<BackgroundJob> last = Optional.empty();
  private boolean closed;

  LeasedSession(RuntimeHandle lease, Consumer<LeasedSession> onRelease) {
    this.lease = lease;
    this.onRelease = onRelease;
  }

  @Override
  public synchronized BackgroundJob start(Problem problem) {
    Objects.requireNonNull(problem, "problem");
    if (closed) {
      throw new IllegalStateException("this session is closed; open a new one");
    }
    if (last.isPresent() && !last.get().isDone()) {
      throw new IllegalStateException("a session solves one problem at a time; await its job");
    }
    BackgroundJob job = BackgroundJob.start(supervisor -> run(problem, supervisor));
    last = Optional.of(job);
    return job;
  }

  /** Starts a job at whose end the session closes. */
  synchronized BackgroundJob startLast(Problem problem) {
    BackgroundJob job = start(problem);
    closed = true;
    return job;
  }

  @Override
  public Solution solve(Problem problem) {
    return start(problem).finish();
  }

  /** Takes no more problems, and asks a running job to stop. Returns the last job. */
  synchronized Optional<BackgroundJob> cancel() {
    closed = true;
    last.ifPresent(BackgroundJob::cancel);
    return last;
  }

  synchronized boolean waitsForThisThread() {
    return last.filter(BackgroundJob::waitsForThisThread).isPresent();
  }

  @Override
  public void close() {
    Optional<BackgroundJob> job = cancel();
    // A progress listener that closes the session cannot wait for its own job, which will release.
    if (job.isEmpty() || !job.get().waitsForThisThread()) {
      job.ifPresent(BackgroundJob::finish);
      release();
    }
  }

  private Solution run(Problem problem, SolveListener supervisor) {
    Solution solution = lease.solve(problem, supervisor).solution();
    synchronized (this) {
      if (closed) {
        release();
      }
    }
    return solution;
  }

  private synchronized void release() {
    lease.close();
    onRelease.accept(this);
  }
}
