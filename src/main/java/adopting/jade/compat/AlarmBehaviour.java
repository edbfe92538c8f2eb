package adopting.jade.compat;

import jade.core.Agent;
import jade.core.behaviours.Behaviour;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.logging.Level;
import java.util.logging.Logger;

/**
 * A behaviour that blocks until a message arrives or a deadline passes.
 *
 * <p>It does not use {@code block(millis)}. JADE cancels that timer at every message and sets it
 * again under one lock for the whole JVM, which costs more than the message. This alarm stays set.
 */
@SuppressWarnings("serial") // Behaviours are serializable for agents that move; ours never do.
public abstract class AlarmBehaviour extends Behaviour {
  private static final long UNSET = Long.MIN_VALUE;

  private final AtomicLong alarm = new AtomicLong(UNSET);
  private boolean finished;

  /** Does a short piece of work, and returns true if more is waiting. */
  protected abstract boolean step();

  /** Deals with what {@link #step} threw, which would otherwise kill the agent. */
  protected abstract void onError(Throwable cause);

  @Override
  public final void action() {
    boolean more;
    try {
      more = !finished && step();
    } catch (Agent.Interrupted deleted) {
      throw deleted;
    } catch (RuntimeException | Error e) {
      onError(e);
      more = true;
    }
    if (!more) {
      block();
    }
  }

  @Override
  public final boolean done() {
    return finished;
  }

  /** Ends this behaviour. Only its agent's thread may call it. */
  public final void finish() {
    finished = true;
    restart();
  }

  /** Makes sure that {@link #step} runs again by {@code deadline}, a value of {@code nanoTime}. */
  public final void wakeBy(long deadline) {
    long set = alarm.get();
    if (set == UNSET || deadline - set < 0) {
      alarm.set(deadline);
      long delay = deadline - System.nanoTime();
      CompletableFuture.delayedExecutor(delay, TimeUnit.NANOSECONDS, Runnable::run)
          .execute(() -> ring(deadline));
    }
  }

  /** Logs under the name of the subclass. */
  protected final void log(Level level, String message, Throwable cause) {
    Logger.getLogger(getClass().getName()).log(level, message, cause);
  }

  private void ring(long deadline) {
    if (alarm.compareAndSet(deadline, UNSET)) {
      restart();
    }
  }

  // JADE blocks and restarts through one shared event, so a race between the two loses a wake-up.
  @Override
  public final synchronized void block() {
    super.block();
  }

  @Override
  public final synchronized void handleRestartEvent() {
    super.handleRestartEvent();
  }
}
