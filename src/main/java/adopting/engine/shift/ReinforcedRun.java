package adopting.engine.shift;

import adopting.engine.core.message.Real;
import adopting.engine.core.message.SweepTask;
import adopting.engine.plan.Tuning;
import adopting.engine.plan.Tuning.Parameter;
import adopting.engine.sweep.Episode;
import adopting.engine.sweep.Findings;

/** Plans the run of shifting under a growing {@link Reinforcement}. */
public final class ReinforcedRun {
  private static final int FEWEST_SWEEPS = 16;
  private static final int MOST_SWEEPS = 48;

  private ReinforcedRun() {}

  public static Episode.Order order(Findings findings, long seed, Tuning tuning) {
    double unit = findings.gapPerVariable();
    int affordable = tuning.whole(Parameter.REINFORCE_BATCHES) / findings.batches();
    return Episode.Order.of(
        Math.max(FEWEST_SWEEPS, Math.min(MOST_SWEEPS, affordable)),
        new SweepTask.Reinforce(
            Real.of(Math.max(1, unit * tuning.get(Parameter.REINFORCE_TEMPERATURE))),
            Real.of(unit * tuning.get(Parameter.REINFORCE_FIRST)),
            Real.of(unit * tuning.get(Parameter.REINFORCE_LAST)),
            seed));
  }
}
