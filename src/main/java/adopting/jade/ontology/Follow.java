package adopting.jade.ontology;

/**
 * Report the progress of one of the sender's solves. Sent in a {@code subscribe}.
 *
 * @param conversation the conversation id of the request to {@link Solve}
 */
public record Follow(String conversation) implements Task {}
