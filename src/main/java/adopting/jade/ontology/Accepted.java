package adopting.jade.ontology;

/**
 * The launcher has taken a task on. Sent in an {@code agree}.
 *
 * @param conversation the task's conversation id, which the launcher chooses if the client did not
 */
public record Accepted(String conversation) implements Answer {}
