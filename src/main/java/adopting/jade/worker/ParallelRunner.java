package adopting.jade.worker;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;

/** Runs a node's table building on the spare cores, and cancels it when the search ends. */
final class ParallelRunner {
  /** Unwinds a node whose search is over. The node must not think again. */
  static final class Cancelled extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Cancelled() {
      super(null, null, false, false);
    }
  }

  private final int helpers;
  private final BooleanSupplier stillWanted;

  /** The agent's own thread works too, and asks {@code stillWanted} between its tasks. */
  ParallelRunner(int helpers, BooleanSupplier stillWanted) {
    this.helpers = helpers;
    this.stillWanted = stillWanted;
  }

  void run(int count, IntConsumer task) {
    Batch batch = new Batch(count, task);
    for (int i = 0; i < Math.min(helpers, count - 1); i++) {
      ForkJoinPool.commonPool().execute(batch::help);
    }
    try {
      while (batch.runNext()) {
        if (!stillWanted.getAsBoolean()) {
          throw new Cancelled();
        }
      }
      batch.await();
    } finally {
      batch.cancel();
    }
  }

  private static final class Batch {
    private final int count;
    private final AtomicInteger next = new AtomicInteger();
    private final CountDownLatch unfinished;
    private final AtomicReference<Throwable> failure = new AtomicReference<>();
    private volatile IntConsumer task;

    Batch(int count, IntConsumer task) {
      this.count = count;
      this.task = task;
      this.unfinished = new CountDownLatch(count);
    }

    void help() {
      boolean more = true;
      while (more) {
        more = runNext();
      }
    }

    boolean runNext() {
      int index = next.getAndIncrement();
      if (index >= count) {
        return false;
      }
      try {
        if (failure.get() == null) {
          task.accept(index);
        }
      } catch (RuntimeException | Error e) {
        failure.compareAndSet(null, e);
      }
      unfinished.countDown();
      return true;
    }

    void await() {
      try {
        unfinished.await();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new Cancelled();
      }
      if (failure.get() instanceof RuntimeException exception) {
        throw exception;
      } else if (failure.get() instanceof Error error) {
        throw error;
      }
    }

    /** A helper that is still queued must do no work, nor keep the task's tables in memory. */
    void cancel() {
      next.set(count);
      task = index -> {};
    }
  }
}
