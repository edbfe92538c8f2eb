package adopting.jade.compat;

import jade.core.Agent;
import jade.lang.acl.ACLMessage;
import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.function.Predicate;
import org.apache.logging.log4j.LogManager;
import org.jspecify.annotations.Nullable;

/**
 * Takes some messages aside as they reach an agent's mailbox. Its behaviours never see them, and
 * they take up no room in a bounded mailbox.
 *
 * <p>It replaces the list inside JADE's queue by reflection. The queue itself must stay, since
 * threads lock it and wait on it.
 */
@SuppressWarnings("serial") // JADE never serialises a mailbox.
public final class MailboxFilter extends jade.util.leap.LinkedList {
  private final Predicate<ACLMessage> takes;
  private @Nullable Object evicted;

  private MailboxFilter(Predicate<ACLMessage> takes) {
    this.takes = takes;
  }

  /**
   * Offers each arriving message to {@code takes}, on the thread that delivers it.
   *
   * @return false if the agent has a {@code MessageQueue} of its own, which cannot be filtered
   */
  public static boolean install(Agent agent, Predicate<ACLMessage> takes) {
    try {
      Object queue = PrivateFields.field(Agent.class, "msgQueue").get(agent);
      Field list = PrivateFields.field(Class.forName("jade.core.InternalMessageQueue"), "list");
      MailboxFilter filter = new MailboxFilter(takes);
      synchronized (queue) {
        if (!(list.get(queue) instanceof jade.util.leap.LinkedList waiting)) {
          return false;
        }
        Arrays.stream(waiting.toArray()).forEach(filter::add);
        list.set(queue, filter);
      }
      return true;
    } catch (ReflectiveOperationException | RuntimeException e) {
      LogManager.getLogger(MailboxFilter.class).debug("This agent keeps its mail another way", e);
      return false;
    }
  }

  /** A full queue calls this before it adds a message, which may turn out to need no room. */
  @Override
  public Object removeFirst() {
    Object oldest = super.removeFirst();
    evicted = oldest;
    return oldest;
  }

  @Override
  public void addFirst(Object message) {
    evicted = null;
    super.addFirst(message);
  }

  @Override
  public void addLast(Object message) {
    if (!takes.test((ACLMessage) message)) {
      super.addLast(message);
    } else if (evicted != null) {
      super.addFirst(evicted);
    }
    evicted = null;
  }
}
