package adopting.compile;

import adopting.model.Constraint;
import adopting.model.Cost;

/** The rule of a constraint that its owner keeps private. */
record PrivateRule() implements Constraint.Rule {
  @Override
  public Cost cost(int[] positions) {
    throw new IllegalStateException("only its owner can evaluate a private constraint");
  }
}
