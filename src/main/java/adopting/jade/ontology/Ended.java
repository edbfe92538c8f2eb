package adopting.jade.ontology;

/**
 * Nothing more will be sent in a conversation: the last {@code inform} of a subscription, and the
 * reply to a {@code cancel}.
 *
 * @param conversation the id of that conversation
 */
public record Ended(String conversation) implements Answer {}
