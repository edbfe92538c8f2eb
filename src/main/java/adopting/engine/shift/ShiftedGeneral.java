package adopting.engine.shift;

import adopting.engine.core.cost.CostFunction;
import adopting.engine.sweep.LocalProblem;
import adopting.engine.sweep.WorkCounter;

/** A constraint of any arity under shifted costs. */
abstract class ShiftedGeneral extends ShiftedConstraint {
  ShiftedGeneral(LocalProblem problem, WorkCounter counter, int[] scope) {
    super(problem, counter, scope);
  }

  abstract CostFunction function();

  /** The same constraint, with no shifts and no values grouped. */
  abstract ShiftedGeneral unshifted();
}
