package adopting.jade.launcher.request;

import jade.core.AID;
import jade.lang.acl.ACLMessage;

/**
 * Tells conversations apart. Clients choose the ids, so two of them may well choose the same.
 *
 * @param client the agent that began it
 */
public record Conversation(AID client, String id) {
  public static Conversation of(ACLMessage message) {
    return new Conversation(message.getSender(), String.valueOf(message.getConversationId()));
  }
}
