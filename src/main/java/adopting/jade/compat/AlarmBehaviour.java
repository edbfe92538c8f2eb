package adopting.jade.compat;

import jade.core.Agent;
import jade.core.behaviours.Behaviour;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/** A behaviour that blocks until a message arrives or a deadline passes. */
@SuppressWarnings("serial") // Behaviours are serializable for agents that move; ours never do.
public abstract class AlarmBehaviour extends Behaviour {
  private final Alarm alarm = new Alarm(this);
  private volatile @Nullable BehaviourGroup group;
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
    alarm.wakeBy(deadline);
  }

  @Override
  public final void restart() {
    BehaviourGroup runner = group;
    if (runner == null) {
      super.restart();
    } else {
      runner.restart();
    }
  }

  final void runIn(BehaviourGroup runner) {
    group = runner;
  }

  /** Logs under the name of the subclass. */
  protected final void log(Level level, String message, Throwable cause) {
    Logger.getLogger(getClass().getName()).log(level, message, cause);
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
