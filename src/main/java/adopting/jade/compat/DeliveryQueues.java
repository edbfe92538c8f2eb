package adopting.jade.compat;

import jade.core.AID;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/**
 * A queue of blocking deliveries for each {@link Destination}, served by a pool that grows by the
 * threads that frozen receivers hold. Any thread may use it.
 */
final class DeliveryQueues {
  private static final int THREADS = 4;
  private static final long IDLE_SECONDS = 2;
  private static final long STALL_NANOS = TimeUnit.MILLISECONDS.toNanos(200);

  /** A delivery that takes this long is not merely slow. */
  private static final long FROZEN_NANOS = TimeUnit.SECONDS.toNanos(2);

  /** The oldest messages for a frozen receiver are dropped beyond this. */
  private static final int MOST_WAITING = 4096;

  /** A receiver's bulk messages have a queue of their own, so that no heartbeat waits for them. */
  record Destination(AID receiver, boolean bulk) {}

  private final Map<Destination, ReceiverQueue> queues = new HashMap<>();
  private final ThreadPoolExecutor pool =
      new ThreadPoolExecutor(
          THREADS,
          THREADS,
          IDLE_SECONDS,
          TimeUnit.SECONDS,
          new LinkedBlockingQueue<>(),
          DeliveryQueues::newThread);
  private boolean watching;

  private static final class ReceiverQueue {
    private final Queue<Runnable> waiting = new ArrayDeque<>();
    private boolean delivering;
    private long since;

    boolean isHeldFor(long nanos) {
      return delivering && System.nanoTime() - since > nanos;
    }
  }

  DeliveryQueues() {
    pool.allowCoreThreadTimeOut(true);
  }

  synchronized void add(Destination to, Runnable delivery, boolean expendable) {
    ReceiverQueue queue = queues.get(to);
    if (queue == null) {
      queue = new ReceiverQueue();
      queues.put(to, queue);
      serve(to, queue);
      watch();
    } else if (queue.isHeldFor(FROZEN_NANOS)) {
      if (expendable) {
        return;
      } else if (queue.waiting.size() >= MOST_WAITING) {
        queue.waiting.remove();
      }
    }
    queue.waiting.add(delivery);
  }

  /** One delivery for each task, so that receivers take turns. */
  private void serve(Destination to, ReceiverQueue queue) {
    pool.execute(
        () -> {
          try {
            take(queue).run();
          } finally {
            next(to, queue);
          }
        });
  }

  private synchronized Runnable take(ReceiverQueue queue) {
    queue.delivering = true;
    queue.since = System.nanoTime();
    return queue.waiting.remove();
  }

  private synchronized void next(Destination to, ReceiverQueue queue) {
    queue.delivering = false;
    if (queue.waiting.isEmpty()) {
      queues.remove(to);
    } else {
      serve(to, queue);
    }
  }

  private void watch() {
    if (!watching) {
      watching = true;
      CompletableFuture.delayedExecutor(STALL_NANOS, TimeUnit.NANOSECONDS, Runnable::run)
          .execute(this::resize);
    }
  }

  /** Two threads for each that is held, so that hundreds of frozen receivers are soon passed. */
  private synchronized void resize() {
    long held = queues.values().stream().filter(queue -> queue.isHeldFor(STALL_NANOS)).count();
    int size = THREADS + 2 * (int) held;
    pool.setMaximumPoolSize(Math.max(size, pool.getMaximumPoolSize()));
    pool.setCorePoolSize(size);
    pool.setMaximumPoolSize(size);
    watching = false;
    if (!queues.isEmpty()) {
      watch();
    }
  }

  /** Outside the sender's thread group, which JADE interrupts when its container ends. */
  private static Thread newThread(Runnable work) {
    ThreadGroup group = Thread.currentThread().getThreadGroup();
    while (group.getParent() != null) {
      group = group.getParent();
    }
    Thread thread = new Thread(group, work, "adopting-delivery");
    thread.setDaemon(true);
    thread.setContextClassLoader(DeliveryQueues.class.getClassLoader());
    return thread;
  }
}
