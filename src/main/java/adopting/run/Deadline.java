package adopting.run;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** The clock of one solve, which runs out at its time limit, on a cancel or on an interrupt. */
public final class Deadline {
  private static final int POLL_MILLIS = 20;

  private final long start = System.nanoTime();
  private final long allowedNanos;
  private final BooleanSupplier cancelled;

  public Deadline(Optional<Duration> timeout, BooleanSupplier cancelled) {
    this.allowedNanos =
        timeout.isPresent() ? TimeUnit.NANOSECONDS.convert(timeout.get()) : Long.MAX_VALUE;
    this.cancelled = cancelled;
  }

  long elapsedNanos() {
    return System.nanoTime() - start;
  }

  Duration elapsed() {
    return Duration.ofNanos(elapsedNanos());
  }

  public boolean passed() {
    return cancelled.getAsBoolean()
        || Thread.currentThread().isInterrupted()
        || elapsedNanos() >= allowedNanos;
  }

  /**
   * Does work that cannot watch a clock itself. If the deadline passes first the result is empty,
   * and the work is interrupted and left to end on its daemon thread.
   */
  public <T> Optional<T> within(Supplier<T> work) {
    FutureTask<T> task = new FutureTask<>(work::get);
    Thread thread = new Thread(task, "adopting-prepare");
    thread.setDaemon(true);
    thread.start();
    Optional<T> result;
    do {
      result = poll(task);
    } while (result.isEmpty() && !passed());
    task.cancel(true);
    return result;
  }

  private static <T> Optional<T> poll(FutureTask<T> task) {
    try {
      return Optional.of(task.get(POLL_MILLIS, TimeUnit.MILLISECONDS));
    } catch (TimeoutException e) {
      return Optional.empty();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Optional.empty();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    }
  }
}
