package adopting.jade.compat;

import jade.core.Agent;
import jade.core.behaviours.Behaviour;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;

/**
 * A behaviour that blocks until a message arrives or its alarm rings.
 *
 * <p>JADE's own timers are cancelled by every message and set again under one lock for the whole
 * JVM, which costs more than the message. This alarm stays set.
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

  /** Makes sure that this reacts again no later than {@code deadline}, in {@code nanoTime}. */
  public final void wakeBy(long deadline) {
    long set = alarm.get();
    if (set == UNSET || deadline - set < 0) {
      alarm.set(deadline);
      long delay = deadline - System.nanoTime();
      CompletableFuture.delayedExecutor(delay, TimeUnit.NANOSECONDS, Runnable::run)
          .execute(() -> ring(deadline));
    }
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
