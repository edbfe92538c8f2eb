package adopting.jade.worker;

import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Limits how many of this JVM's participants search at the same moment. Each is a thread, and among
 * a thousand busy ones the launcher and the user's other agents would get almost no processor time.
 */
final class SearchPermits {
  private static final long WAIT_NANOS = TimeUnit.MILLISECONDS.toNanos(250);
  private static final Semaphore PERMITS =
      new Semaphore(2 * Runtime.getRuntime().availableProcessors(), true);

  private static final AtomicLong RELEASED_AT = new AtomicLong(System.nanoTime());

  private SearchPermits() {}

  /** Runs a slice of search, or returns without it if its turn does not come soon. */
  static void runInTurn(Runnable slice) {
    try {
      if (PERMITS.tryAcquire(WAIT_NANOS, TimeUnit.NANOSECONDS)) {
        try {
          slice.run();
        } finally {
          RELEASED_AT.set(System.nanoTime());
          PERMITS.release();
        }
      } else if (System.nanoTime() - RELEASED_AT.get() >= WAIT_NANOS) {
        slice.run(); // The holders may be stuck in their users' lambdas.
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
