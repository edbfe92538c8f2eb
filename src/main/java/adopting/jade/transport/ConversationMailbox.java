package adopting.jade.transport;

import adopting.jade.compat.MailboxFilter;
import adopting.jade.transport.protocol.PartyMessage;
import adopting.jade.transport.protocol.Protocols;
import jade.core.Agent;
import jade.lang.acl.ACLMessage;
import jade.lang.acl.MessageTemplate;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Queue;
import java.util.WeakHashMap;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * Some of an agent's messages, kept apart from its other mail and sorted by conversation. Those of
 * a conversation that is not open are discarded.
 */
public final class ConversationMailbox {
  public static final MessageTemplate PARTY_MESSAGES =
      new MessageTemplate(
          message ->
              String.valueOf(message.getConversationId())
                  .startsWith(PartyMessage.CONVERSATION_PREFIX));

  private static final Map<Agent, ConversationMailbox> BY_AGENT = new WeakHashMap<>();

  private final MessageTemplate kind;

  /** Not a UUID, whose secure generator would slow the start of every command. */
  private final String id = Long.toHexString(ThreadLocalRandom.current().nextLong());

  private final Map<String, Queue<ACLMessage>> conversations = new HashMap<>();
  private volatile boolean filtered;

  private ConversationMailbox(MessageTemplate kind) {
    this.kind = kind;
  }

  /** A user's agent's messages of participations, which its own behaviours must not take. */
  public static ConversationMailbox ofParty(Agent agent) {
    return of(agent, PARTY_MESSAGES);
  }

  /**
   * A launcher's reports from solvers. In JADE's queue, each behaviour would scan past them all.
   */
  public static ConversationMailbox ofLauncher(Agent agent) {
    return of(agent, MessageTemplate.MatchProtocol(Protocols.SEARCH));
  }

  private static ConversationMailbox of(Agent agent, MessageTemplate kind) {
    ConversationMailbox mailbox;
    synchronized (BY_AGENT) {
      ConversationMailbox known = BY_AGENT.get(agent);
      if (known != null) {
        return known;
      }
      mailbox = new ConversationMailbox(kind);
      BY_AGENT.put(agent, mailbox);
    }
    mailbox.filtered = MailboxFilter.install(agent, mailbox::take);
    return mailbox;
  }

  /** Tells this agent from an earlier one of the same name. */
  public String id() {
    return id;
  }

  /** What to add to an error that lost messages could explain. */
  public String hint() {
    return filtered
        ? ""
        : "; this agent has a MessageQueue of its own, so its other behaviours must receive with"
            + " MessageTemplate.not(Participation.messages()), and the queue must not overflow";
  }

  public synchronized void open(String conversation) {
    conversations.putIfAbsent(conversation, new ArrayDeque<>());
  }

  public synchronized void close(String conversation) {
    conversations.remove(conversation);
  }

  /** The next message of {@code conversation} that matches, for the thread of {@code agent}. */
  public @Nullable ACLMessage receive(Agent agent, String conversation, MessageTemplate template) {
    collect(agent);
    synchronized (this) {
      Queue<ACLMessage> queue = conversations.get(conversation);
      Iterator<ACLMessage> waiting = queue == null ? Collections.emptyIterator() : queue.iterator();
      while (waiting.hasNext()) {
        ACLMessage message = waiting.next();
        if (template.match(message)) {
          waiting.remove();
          return message;
        }
      }
      return null;
    }
  }

  /** Takes our messages out of a queue that cannot be filtered. */
  private void collect(Agent agent) {
    ACLMessage message = filtered ? null : agent.receive(kind);
    for (; message != null; message = agent.receive(kind)) {
      take(message);
    }
  }

  private boolean take(ACLMessage message) {
    if (!kind.match(message)) {
      return false;
    }
    synchronized (this) {
      Queue<ACLMessage> queue = conversations.get(message.getConversationId());
      if (queue != null) {
        queue.add(message);
      }
    }
    return true;
  }
}
