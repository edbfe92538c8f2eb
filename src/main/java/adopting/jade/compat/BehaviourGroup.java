package adopting.jade.compat;

import jade.core.Agent;
import java.util.Iterator;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.logging.Level;

/**
 * Runs many behaviours as one. JADE yields the processor after each behaviour's action, and every
 * message wakes them all. On a busy machine, an agent with a hundred behaviours would take seconds
 * over one turn of them.
 */
@SuppressWarnings("serial")
public final class BehaviourGroup extends AlarmBehaviour {
  private static final long SLICE_NANOS = TimeUnit.MILLISECONDS.toNanos(50);

  private final Agent agent;
  private final Queue<AlarmBehaviour> members = new ConcurrentLinkedQueue<>();

  public BehaviourGroup(Agent agent) {
    this.agent = agent;
  }

  /** Any thread may call this. */
  public void add(AlarmBehaviour member) {
    member.setAgent(agent);
    member.runIn(this);
    members.add(member);
    restart();
  }

  @Override
  protected boolean step() {
    long until = System.nanoTime() + SLICE_NANOS;
    boolean more;
    do {
      long restarts = getRestartCounter();
      more = runEach() || getRestartCounter() != restarts;
    } while (more && System.nanoTime() - until < 0);
    return more;
  }

  @Override
  protected void onError(Throwable cause) {
    log(Level.SEVERE, "A behaviour could not start or end", cause);
  }

  private boolean runEach() {
    boolean more = false;
    for (Iterator<AlarmBehaviour> each = members.iterator(); each.hasNext(); ) {
      AlarmBehaviour member = each.next();
      member.handleRestartEvent();
      member.actionWrapper();
      if (member.done()) {
        each.remove();
        member.onEnd();
      } else {
        more |= member.isRunnable();
      }
    }
    return more;
  }
}
