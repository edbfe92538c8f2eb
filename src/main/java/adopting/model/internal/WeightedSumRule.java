package adopting.model.internal;

import adopting.expression.Formula;
import adopting.expression.WeightedSum;
import adopting.model.Constraint;
import adopting.model.Cost;
import org.jspecify.annotations.Nullable;

/**
 * A cost that depends only on a weighted sum, over distinct variables.
 *
 * @param source the formula in which it was recognised, which writers prefer
 */
public record WeightedSumRule(WeightedSum sum, @Nullable Formula source)
    implements Constraint.Rule {
  public static final int MIN_VARIABLES = 3;

  private static final long MAX_TABLE_TUPLES = 64;

  /** Whether a sum over domains of these sizes serves the engine better than its table. */
  public static boolean suits(int[] sizes) {
    return sizes.length >= MIN_VARIABLES && Tuples.count(sizes) > MAX_TABLE_TUPLES;
  }

  @Override
  public Cost cost(int[] positions) {
    return TableRule.toCost(sum.units(positions), sum.places());
  }
}
