package adopting.jade.transport.protocol;

import adopting.jade.ontology.AdoptingOntology;
import adopting.jade.ontology.Content;
import adopting.jade.transport.content.Vocabulary;
import jade.core.AID;
import jade.core.Agent;
import jade.lang.acl.ACLMessage;
import jade.lang.acl.MessageTemplate;

/** The protocols and vocabularies of the agents, and templates for their messages. */
public final class Protocols {
  /** Allocations, heartbeats and releases, between the launcher and hosts or participants. */
  public static final String HOSTING = "adopting-hosting";

  /** Frames and their acks, among the launcher and the solvers. */
  public static final String SEARCH = "adopting-search";

  /** The message parameter that names the solver to which a host must pass a frame. */
  public static final String RELAY_TO = "adopting-relay-to";

  public static final Vocabulary<Signal> VOCABULARY = Vocabulary.internal(SEARCH, Signal.class);

  /** What clients and the launcher say to each other. */
  public static final Vocabulary<Content> CLIENT =
      Vocabulary.stable(AdoptingOntology.NAME, Content.class);

  /** Matches both protocols, in any conversation. */
  public static final MessageTemplate ANY =
      MessageTemplate.or(
          MessageTemplate.MatchProtocol(HOSTING), MessageTemplate.MatchProtocol(SEARCH));

  private Protocols() {}

  public static MessageTemplate match(String protocol, String conversation) {
    return MessageTemplate.and(
        MessageTemplate.MatchConversationId(conversation), MessageTemplate.MatchProtocol(protocol));
  }

  public static boolean isFrom(ACLMessage message, AID sender) {
    return sender.equals(message.getSender());
  }

  /** Whether this is a bounce: the AMS's report that a receiver is dead or unreachable. */
  public static boolean isBounce(Agent agent, ACLMessage message) {
    if (message.getPerformative() != ACLMessage.FAILURE || !isFrom(message, agent.getAMS())) {
      return false;
    }
    String content = String.valueOf(message.getContent());
    return content.contains(ACLMessage.AMS_FAILURE_AGENT_NOT_FOUND)
        || content.contains(ACLMessage.AMS_FAILURE_AGENT_UNREACHABLE);
  }

  /** Whether this is a bounce that says that the receiver is dead, and not merely unreachable. */
  public static boolean isDeathNotice(Agent agent, ACLMessage message) {
    return isBounce(agent, message)
        && message.getContent().contains(ACLMessage.AMS_FAILURE_AGENT_NOT_FOUND);
  }

  /** The communicative act that {@code signal} performs. */
  public static int performative(Signal signal) {
    if (signal instanceof Signal.Frame frame) {
      return performative(frame.payloads().get(0));
    } else if (signal instanceof Signal.Ack ack) {
      return ack.gap() ? ACLMessage.DISCONFIRM : ACLMessage.CONFIRM;
    } else if (signal instanceof Signal.Probe || signal instanceof Signal.Heartbeat) {
      return ACLMessage.QUERY_IF;
    } else if (signal instanceof Signal.Allocate) {
      return ACLMessage.REQUEST;
    } else if (signal instanceof Signal.Release) {
      return ACLMessage.CANCEL;
    }
    return signal instanceof Signal.Lost ? ACLMessage.FAILURE : ACLMessage.INFORM;
  }

  private static int performative(Payload payload) {
    if (payload instanceof Payload.NodeMessage) {
      return ACLMessage.INFORM;
    } else if (payload instanceof Payload.Setup) {
      return ACLMessage.REQUEST;
    } else if (payload instanceof Payload.CostQuery) {
      return ACLMessage.QUERY_REF;
    } else if (payload instanceof Payload.Halt) {
      return ACLMessage.CANCEL;
    }
    return payload instanceof Payload.Failure ? ACLMessage.FAILURE : ACLMessage.INFORM;
  }
}
