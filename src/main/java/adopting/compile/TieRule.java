package adopting.compile;

import adopting.engine.core.cost.CostFunction;
import adopting.engine.core.cost.DenseTable;
import adopting.model.Constraint;
import adopting.model.Cost;
import java.math.BigDecimal;
import java.util.Arrays;

/**
 * Prefers one value of a variable, at no cost in the problem's terms. Every other value costs one
 * engine unit, in digits that {@link CompiledProblem} keeps below those of all real costs.
 */
record TieRule(int position) implements Constraint.Rule {
  @Override
  public Cost cost(int[] positions) {
    return Cost.ZERO;
  }

  NormalisedCosts costs(int size) {
    long[] costs = new long[size];
    Arrays.fill(costs, 1);
    costs[position] = 0;
    CostFunction table = new DenseTable(new int[] {size}, costs);
    return new NormalisedCosts(BigDecimal.ZERO, BigDecimal.ZERO, 0, scale -> table);
  }
}
