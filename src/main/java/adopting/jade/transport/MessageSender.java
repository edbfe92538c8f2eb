package adopting.jade.transport;

import adopting.jade.compat.Delivery;
import adopting.jade.transport.content.Language;
import adopting.jade.transport.protocol.Protocols;
import adopting.jade.transport.protocol.Signal;
import jade.core.Agent;
import jade.lang.acl.ACLMessage;

/** Sends one agent's signals in one conversation. */
public final class MessageSender {
  private static final int COMPACT_FRAME_BYTES = 256 << 10;

  /** As SL a frame is some thirty times as long, and JADE's parser slows down on long ones. */
  private static final int SL_FRAME_BYTES = 16 << 10;

  private final Agent agent;
  private final String conversation;
  private final Language language;
  private long sent;

  public MessageSender(Agent agent, String conversation) {
    this(agent, conversation, Language.COMPACT);
  }

  public MessageSender(Agent agent, String conversation, Language language) {
    this.agent = agent;
    this.conversation = conversation;
    this.language = language;
  }

  public MessageSender withLanguage(Language other) {
    return new MessageSender(agent, conversation, other);
  }

  public String conversation() {
    return conversation;
  }

  /** The full name of the agent. */
  public String sender() {
    return agent.getName();
  }

  public String container() {
    return agent.here().getName();
  }

  /** How many messages this has sent. */
  public long sent() {
    return sent;
  }

  /** The most bytes that the payloads of one frame may take, measured in the compact language. */
  int frameBytes() {
    return language == Language.SL ? SL_FRAME_BYTES : COMPACT_FRAME_BYTES;
  }

  public void send(Route route, String protocol, Signal signal) {
    ACLMessage message = new ACLMessage(Protocols.performative(signal));
    // JADE would fill this in, but by catching a NullPointerException.
    message.setSender(agent.getAID());
    message.setConversationId(conversation);
    message.setProtocol(protocol);
    Protocols.VOCABULARY.fill(message, language, signal);
    if (protocol.equals(Protocols.HOSTING)) {
      // The AMS echoes this in a delivery failure, so that it names the unreachable agent.

      message.setReplyWith(route.destination());
    } else {
      message.addUserDefinedParameter(ACLMessage.DONT_NOTIFY_FAILURE, "true");
    }
    if (route.relayTo() != null) {
      message.addUserDefinedParameter(Protocols.RELAY_TO, route.relayTo());
    }
    sent++;
    dispatch(agent, route, message);
  }

  /** Sends a message without copying it, so the caller must not touch it again. */
  public static void dispatch(Agent agent, Route route, ACLMessage message) {
    message.addReceiver(route.receiver());
    // A heartbeat or a probe, which is repeated.
    boolean periodic = message.getPerformative() == ACLMessage.QUERY_IF;
    if (route.local()) {
      message.addUserDefinedParameter(ACLMessage.NO_CLONE, "true");
      message.addUserDefinedParameter(ACLMessage.SYNCH_DELIVERY, "true");
      agent.send(message);
    } else if (Protocols.SEARCH.equals(message.getProtocol())) {
      Delivery.sendBulk(agent, message, periodic);
    } else if (periodic) {
      Delivery.sendUnlessStalled(agent, message);
    } else {
      Delivery.send(agent, message);
    }
  }
}
