package adopting.expression.python;

import adopting.expression.Expression;
import adopting.expression.Op;

/** A construct has no formula, so the body must be unrolled once for each value of a variable. */
final class ValueNeeded extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final int variable;

  private ValueNeeded(int variable, String construct) {
    super(construct, null, false, false);
    this.variable = variable;
  }

  /** For a construct that needs this part to be constant. One without variables has failed. */
  static RuntimeException of(Expression part, String construct) {
    if (part.firstVariable() >= 0) {
      return new ValueNeeded(part.firstVariable(), construct);
    }
    return new PythonError(part.op() == Op.FAIL ? part.text() : construct + " has no value");
  }

  int variable() {
    return variable;
  }
}
