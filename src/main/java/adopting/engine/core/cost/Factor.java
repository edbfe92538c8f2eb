package adopting.engine.core.cost;

/**
 * A constraint as the engine sees it.
 *
 * @param id the constraint's position in its problem
 * @param scope distinct variables, at least one: problem positions in an {@link Instance}, node ids
 *     in a share
 * @param owner the party that must keep this constraint, or {@link Instance#NOBODY}
 */
public record Factor(int id, int[] scope, int owner, CostFunction function) {
  /** Where {@code variable} stands in the scope, or -1. */
  public int placeOf(int variable) {
    int place = scope.length - 1;
    while (place >= 0 && scope[place] != variable) {
      place--;
    }
    return place;
  }

  /** The cost under {@code values}, which holds a value at each position that the scope names. */
  public long cost(int[] values) {
    int[] tuple = new int[scope.length];
    for (int i = 0; i < tuple.length; i++) {
      tuple[i] = values[scope[i]];
    }
    return function.cost(tuple);
  }
}
