package adopting;

import adopting.model.Problem;
import adopting.run.RuntimeHandle;
import adopting.run.SolveListener;
import adopting.run.SteadySolver;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;

/** Runs one job at a time, and keeps the runtime's agents between jobs. */
final class DefaultSession implements Session {
  private final RuntimeHandle runtime;
  private final SteadySolver solver;
  private final Consumer<DefaultSession> onRelease;
  private Optional<BackgroundJob> last = Optional.empty();
  private boolean closed;

  DefaultSession(Options options, Consumer<DefaultSession> onRelease) {
    this.runtime = new RuntimeHandle(options);
    this.solver = new SteadySolver(runtime, options);
    this.onRelease = onRelease;
  }

  @Override
  public BackgroundJob start(Problem problem) {
    return start(problem, Optional.empty());
  }

  @Override
  public BackgroundJob start(Problem problem, Steadiness steadiness) {
    return start(problem, Optional.of(steadiness));
  }

  private synchronized BackgroundJob start(Problem problem, Optional<Steadiness> steadiness) {
    Objects.requireNonNull(problem, "problem");
    if (closed) {
      throw new IllegalStateException("this session is closed; open a new one");
    }
    if (last.isPresent() && !last.get().isDone()) {
      throw new IllegalStateException("a session solves one problem at a time; await its job");
    }
    BackgroundJob job = BackgroundJob.start(listener -> run(problem, steadiness, listener));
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

  @Override
  public Solution solve(Problem problem, Steadiness steadiness) {
    return start(problem, steadiness).finish();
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
    // A progress listener cannot wait for its own job. That job releases the agents as it ends.
    if (job.isEmpty() || !job.get().waitsForThisThread()) {
      job.ifPresent(BackgroundJob::finish);
      release();
    }
  }

  private Solution run(Problem problem, Optional<Steadiness> steadiness, SolveListener listener) {
    Solution solution = solver.solve(problem, steadiness, listener).solution();
    synchronized (this) {
      if (closed) {
        release();
      }
    }
    return solution;
  }

  private synchronized void release() {
    runtime.close();
    onRelease.accept(this);
  }
}
