package adopting.engine.shift;

import adopting.engine.core.cost.CostFunction;
import adopting.engine.sweep.LocalProblem;
import java.util.List;
import java.util.Optional;

/**
 * A copy of an agent's costs as shifting has left them. A constraint costs its original cost plus,
 * for each place of its scope, the offset of the value there.
 */
public record ShiftedCosts(List<long[]> unary, List<Binary> pairs, List<General> generals) {
  /** A binary constraint with a table. */
  public record Binary(LocalProblem.Pair pair, List<long[]> offsets) {}

  /** Any other. Its function gives whole costs, and without a table it has no marginals. */
  public record General(
      int[] scope, CostFunction function, List<long[]> offsets, Optional<MinMarginals> marginals) {}
}
