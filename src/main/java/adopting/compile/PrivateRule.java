package adopting.compile;

import adopting.model.Constraint;
import adopting.model.Cost;
import java.math.BigDecimal;

/** The rule of a constraint that its owner keeps private, and whose costs span at most this. */
record PrivateRule(BigDecimal span) implements Constraint.Rule {
  @Override
  public Cost cost(int[] positions) {
    throw new IllegalStateException("only its owner can evaluate a private constraint");
  }
}
