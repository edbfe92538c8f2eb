package adopting.engine.shift;

import adopting.engine.core.cost.Costs;
import adopting.engine.core.message.SweepTask;
import adopting.engine.plan.Tuning;
import adopting.engine.plan.Tuning.Parameter;
import adopting.engine.sweep.Episode;
import adopting.engine.sweep.Findings;

/** Decides when to rule values out, and whether so many have gone that a new plan will pay. */
public final class PruneSchedule {
  private final Findings findings;
  private final Tuning tuning;
  private double lastSlack = Double.POSITIVE_INFINITY;

  public PruneSchedule(Findings findings, Tuning tuning) {
    this.findings = findings;
    this.tuning = tuning;
  }

  /** Whether to try, given the {@code bound} of the shifts as they stand, in the sweeps' units. */
  public boolean isDue(long bound) {
    return tuning.get(Parameter.SHRINK_SHARE) > 0
        && findings.cost() != Costs.INFINITE
        && bound > 0
        && slack(bound) >= 0
        && (double) slack(bound) < lastSlack * tuning.get(Parameter.SHRINK_RETRY);
  }

  /** Costs are whole, so a better assignment costs at least 1 less than the best. */
  private long slack(long bound) {
    return (findings.cost() - 1) * findings.resolution() - bound;
  }

  public Episode next(long bound) {
    long slack = slack(bound);
    long cost = findings.cost();
    lastSlack = (double) slack;
    return Episode.once(
        Episode.Order.of(ValuePruning.SWEEPS, new SweepTask.RuleOut(slack)),
        (reports, work) -> conclude(Episode.sum(reports), cost));
  }

  private void conclude(long[] sums, long cost) {
    if (sums[2] > 0) {
      findings.raiseWholeBound(cost);
    } else if ((double) sums[1] < (double) sums[0] * tuning.get(Parameter.SHRINK_SHARE)) {
      findings.noteShrunk(cost);
    }
  }
}
