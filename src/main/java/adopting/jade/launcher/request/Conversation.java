package adopting.jade.launcher.request;

import jade.core.AID;
import jade.lang.acl.ACLMessage;

/**
 * Identifies a conversation. Clients choose the ids, so the id alone is not unique.
 *
 * @param client the agent that began it
 */
public record Conversation(AID client, String id) {
  public static Conversation of(ACLMessage message) {
    return new Conversation(message.getSender(), String.valueOf(message.getConversationId()));
  }
}
