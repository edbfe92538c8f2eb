package adopting.engine.cost;

/**
 * A constraint as the engine sees it.
 *
 * @param id the constraint's position in its problem
 * @param scope distinct variables, at least one: problem positions in an {@link Instance}, node ids
 *     in a share
 * @param owner the party that must keep this constraint, or {@link Instance#NOBODY}
 */
public record Factor(int id, int[] scope, int owner, CostFunction function) {}
