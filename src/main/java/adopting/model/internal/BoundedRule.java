package adopting.model.internal;

import adopting.model.Constraint;
import adopting.model.Cost;
import java.math.BigDecimal;

/** A rule with the range that its author promises for its finite costs. */
public record BoundedRule(Constraint.Rule rule, BigDecimal lowest, BigDecimal highest)
    implements Constraint.Rule {
  @Override
  public Cost cost(int[] positions) {
    return rule.cost(positions);
  }
}
