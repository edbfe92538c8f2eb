package adopting;

import adopting.run.SolveListener;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.logging.log4j.LogManager;

/** A solve on a thread of its own. */
final class BackgroundJob implements Job, SolveListener {
  private final CompletableFuture<Solution> result = new CompletableFuture<>();
  private final List<Consumer<Progress>> listeners = new ArrayList<>();
  private final Thread thread;
  private Optional<Progress> latest = Optional.empty();
  private volatile boolean cancelled;

  private BackgroundJob(Function<SolveListener, Solution> solve) {
    thread = new Thread(() -> run(solve), "adopting-job");
    thread.setDaemon(true);
  }

  static BackgroundJob start(Function<SolveListener, Solution> solve) {
    BackgroundJob job = new BackgroundJob(solve);
    job.thread.start();
    return job;
  }

  private void run(Function<SolveListener, Solution> solve) {
    try {
      result.complete(solve.apply(this));
    } catch (RuntimeException | Error e) {
      result.completeExceptionally(e);
    }
  }

  /** Waits for the solution. An interrupt cancels the job, and this then waits for it to stop. */
  Solution finish() {
    try {
      return await();
    } catch (InterruptedException e) {
      cancel();
      Thread.currentThread().interrupt();
      return result.join();
    }
  }

  /** Whether this thread is inside one of the job's listeners, so that the job cannot end yet. */
  boolean waitsForThisThread() {
    return Thread.holdsLock(this) && !isDone();
  }

  @Override
  public Solution await() throws InterruptedException {
    return await(Duration.ofNanos(Long.MAX_VALUE)).orElseThrow();
  }

  @Override
  public Optional<Solution> await(Duration timeout) throws InterruptedException {
    try {
      return Optional.of(result.get(TimeUnit.NANOSECONDS.convert(timeout), TimeUnit.NANOSECONDS));
    } catch (TimeoutException e) {
      return Optional.empty();
    } catch (ExecutionException e) {
      throw new IllegalStateException("the job could not report its result", e);
    }
  }

  @Override
  public void cancel() {
    cancelled = true;
  }

  @Override
  public boolean cancelled() {
    return cancelled;
  }

  @Override
  public boolean isDone() {
    return result.isDone();
  }

  @Override
  public synchronized Job onProgress(Consumer<Progress> listener) {
    listeners.add(listener);
    latest.ifPresent(progress -> deliver(listener, progress));
    return this;
  }

  @Override
  public synchronized void progress(Progress progress) {
    latest = Optional.of(progress);
    List.copyOf(listeners).forEach(listener -> deliver(listener, progress));
  }

  private void deliver(Consumer<Progress> listener, Progress progress) {
    try {
      listener.accept(progress);
    } catch (RuntimeException | AssertionError e) {
      listeners.remove(listener);
      LogManager.getLogger(Job.class).error("A progress listener threw, and was dropped", e);
    }
  }
}
