package adopting.jade.compat;

import jade.core.AID;
import jade.core.Agent;
import jade.lang.acl.ACLMessage;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.logging.log4j.LogManager;

/**
 * Sends messages without JADE's delivery threads. A JVM has five of those, and a frozen receiver
 * holds one until it thaws, so a few heartbeats would stall every agent's mail. A message for the
 * sender's own container is delivered on the sender's thread, and any other by {@link
 * DeliveryQueues}. The order between two agents is kept, except between bulk messages and others.
 */
public final class Delivery {
  private static final DeliveryQueues QUEUES = new DeliveryQueues();
  private static final Optional<Internals> INTERNALS = Internals.find();

  /** Unlike {@code Agent.send}, the container's method still works when the sender has died. */
  private record Internals(Field container, Method handleSend) {
    static Optional<Internals> find() {
      try {
        Field container = PrivateFields.field(Agent.class, "myToolkit");
        Method handleSend =
            container.getType().getMethod("handleSend", ACLMessage.class, AID.class, boolean.class);
        handleSend.setAccessible(true);
        return Optional.of(new Internals(container, handleSend));
      } catch (ReflectiveOperationException | RuntimeException e) {
        LogManager.getLogger(Delivery.class).debug("This JADE sends messages another way", e);
        return Optional.empty();
      }
    }

    /** Empty in a split container, whose back end does the delivering. */
    Optional<jade.core.AgentContainer> containerOf(Agent agent) {
      try {
        return container.get(agent) instanceof jade.core.AgentContainer full
            ? Optional.of(full)
            : Optional.empty();
      } catch (IllegalAccessException e) {
        throw new IllegalStateException(e);
      }
    }

    void send(Object through, ACLMessage message) {
      try {
        handleSend.invoke(through, message, message.getSender(), false);
      } catch (ReflectiveOperationException e) {
        LogManager.getLogger(Delivery.class).debug("A message was lost", e);
      }
    }
  }

  private Delivery() {}

  /** Sends a message without copying it, so the caller must not touch it again. Never blocks. */
  public static void send(Agent agent, ACLMessage message) {
    send(agent, message, false, false);
  }

  /** As {@link #send}, for a periodic message: it is dropped while its receiver is frozen. */
  public static void sendUnlessStalled(Agent agent, ACLMessage message) {
    send(agent, message, true, false);
  }

  /**
   * As {@link #send}, or if it is expendable {@link #sendUnlessStalled}; others may overtake it.
   */
  public static void sendBulk(Agent agent, ACLMessage message, boolean expendable) {
    send(agent, message, expendable, true);
  }

  private static void send(Agent agent, ACLMessage message, boolean expendable, boolean bulk) {
    if (message.getSender() == null) {
      message.setSender(agent.getAID());
    }
    List<AID> receivers = receivers(message);
    for (AID receiver : receivers) {
      ACLMessage single = message;
      if (receivers.size() > 1) {
        single = (ACLMessage) message.clone();
        single.clearAllReceiver();
        single.addReceiver(receiver);
      }
      send(agent, single, new DeliveryQueues.Destination(receiver, bulk), expendable);
    }
  }

  private static void send(
      Agent agent, ACLMessage message, DeliveryQueues.Destination to, boolean expendable) {
    Optional<jade.core.AgentContainer> container =
        INTERNALS.flatMap(known -> known.containerOf(agent));
    if (container.isEmpty()) {
      agent.send(message);
      return;
    }
    message.addUserDefinedParameter(ACLMessage.SYNCH_DELIVERY, "true");
    if (container.get().isLocalAgent(to.receiver())) {
      message.addUserDefinedParameter(ACLMessage.NO_CLONE, "true");
      agent.send(message);
    } else {
      QUEUES.add(to, () -> INTERNALS.orElseThrow().send(container.get(), message), expendable);
    }
  }

  /** Whom {@code message} is addressed to. */
  public static List<AID> receivers(ACLMessage message) {
    List<AID> receivers = new ArrayList<>(1);
    for (jade.util.leap.Iterator each = message.getAllReceiver(); each.hasNext(); ) {
      receivers.add((AID) each.next());
    }
    return receivers;
  }
}
