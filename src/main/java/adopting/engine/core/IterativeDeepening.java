package adopting.engine.core;

import adopting.engine.core.cost.Costs;
import adopting.engine.core.message.Budget;

/**
 * The budget that a search sets itself: a little above its proven bound, as in iterative deepening.
 * Each round that fails raises the bound, and none wanders far above the optimum. The step adapts
 * so that a round costs a few times all those before it, which keeps the repeated work small.
 */
public final class IterativeDeepening {
  private final double wantedGrowth;
  private double step;
  private long budget;
  private long effortBefore;

  /** Starts with {@code step}, and aims to multiply the effort by {@code growth} in each round. */
  public IterativeDeepening(long step, double growth) {
    this.step = (double) step;
    wantedGrowth = growth;
  }

  public Budget budget() {
    return new Budget(budget, (long) step, effortBefore);
  }

  /** Goes on with an interrupted round, whose partial results hold only for its own budget. */
  public void resume(Budget interrupted) {
    budget = interrupted.cost();
    step = (double) interrupted.step();
    effortBefore = interrupted.effort();
  }

  /** The budget, raised if {@code bound} has reached it. */
  public long above(long bound, long effort) {
    if (bound >= budget) {
      if (effortBefore > 0) {
        double growth = Math.max(1.01, (double) effort / effortBefore);
        step *= Math.min(2, StrictMath.log(wantedGrowth) / StrictMath.log(growth));
      }
      effortBefore = effort;
      step = Math.max(1, Math.min(step, (double) Costs.INFINITE));
      budget = Costs.add(bound, Math.min((long) step, Costs.INFINITE));
    }
    return budget;
  }
}
