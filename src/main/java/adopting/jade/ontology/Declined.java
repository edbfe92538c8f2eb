package adopting.jade.ontology;

/**
 * A task was not done. Sent in a {@code refuse}, {@code failure} or {@code not-understood}.
 *
 * @param code the kind of cause, for programs, such as {@code busy}; later releases may add more
 * @param cause the cause, for people
 */
public record Declined(String code, String cause) implements Answer {}
