package adopting.engine.sweep;

/**
 * The variables that this agent shares with another, by their positions in the {@link
 * LocalProblem}. Both agents list them in the same order.
 *
 * @param imported the other's variables that constraints here mention
 * @param exported this agent's variables that constraints there mention
 */
public record AgentLink(int agent, int[] imported, int[] exported) {}
