package adopting.engine.bnb;

import adopting.engine.core.cost.Costs;
import adopting.engine.plan.Tuning;
import adopting.engine.plan.Tuning.Parameter;

/**
 * The budget that a root sets itself: a little above its proven bound, as in iterative deepening.
 * Each round that fails raises the bound, and none wanders far above the optimum. The step adapts
 * so that a round costs a few times all those before it, which keeps the repeated work small.
 */
final class IterativeDeepening {

  private double step;
  private long budget;
  private long effortBefore;

  private final Tuning tuning;

  IterativeDeepening(long step, Tuning tuning) {
    this.tuning = tuning;
    this.step = (double) step;
  }

  /** The budget, raised if {@code bound} has reached it. */
  long above(long bound, long effort) {
    if (bound >= budget) {
      if (effortBefore > 0) {
        double growth = Math.max(1.01, (double) effort / effortBefore);
        step *=
            Math.min(
                2, StrictMath.log(tuning.get(Parameter.BUDGET_GROWTH)) / StrictMath.log(growth));
      }
      effortBefore = effort;
      step = Math.max(1, Math.min(step, (double) Costs.INFINITE));
      budget = Costs.add(bound, Math.min((long) step, Costs.INFINITE));
    }
    return budget;
  }
}
