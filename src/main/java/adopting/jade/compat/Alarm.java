package adopting.jade.compat;

import jade.core.behaviours.Behaviour;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Restarts a behaviour by a deadline, in the place of {@code block(millis)}. JADE cancels that
 * timer at every message and sets it again under one lock for the whole JVM, which costs more than
 * the message. A message that arrives during the call can even leave the behaviour blocked with no
 * timer. This alarm stays set.
 */
public final class Alarm {
  private static final long UNSET = Long.MIN_VALUE;

  private final Behaviour behaviour;
  private final AtomicLong earliest = new AtomicLong(UNSET);

  public Alarm(Behaviour behaviour) {
    this.behaviour = behaviour;
  }

  /** Makes sure that the behaviour runs again by {@code deadline}, a value of {@code nanoTime}. */
  public void wakeBy(long deadline) {
    long set = earliest.get();
    if (set == UNSET || deadline - set < 0) {
      earliest.set(deadline);
      long delay = deadline - System.nanoTime();
      CompletableFuture.delayedExecutor(delay, TimeUnit.NANOSECONDS, Runnable::run)
          .execute(() -> ring(deadline));
    }
  }

  private void ring(long deadline) {
    if (earliest.compareAndSet(deadline, UNSET)) {
      behaviour.restart();
    }
  }
}
