package adopting.engine.local;

import adopting.engine.plan.Tuning;
import adopting.engine.plan.Tuning.Parameter;
import adopting.engine.sweep.CostRange;
import java.util.List;

/** The temperatures between which annealing gains most. */
record TemperatureRange(double hot, double cold) {
  /**
   * Wide enough for any problem: from well above the widest cost difference to below the finest.
   */
  static TemperatureRange of(CostRange costs) {
    return new TemperatureRange(2.0 * (double) costs.widest(), (double) costs.finest() / 10);
  }

  /**
   * The part of this range that mattered in a run through all of it: from where the cost had made
   * much of its fall, to where uphill moves became negligible beside it.
   */
  TemperatureRange narrowed(List<CoolingEpisode.Sample> samples, Tuning tuning) {
    double highest = samples.stream().mapToDouble(CoolingEpisode.Sample::cost).max().orElse(0);
    double last = samples.get(samples.size() - 1).cost();
    double negligible = tuning.get(Parameter.ANNEALING_COLD) * Math.max(last, cold);
    double newHot = hot;
    double newCold = hot;
    boolean fallen = false;
    for (CoolingEpisode.Sample sample : samples) {
      fallen |= sample.cost() - last < tuning.get(Parameter.ANNEALING_HOT) * (highest - last);
      newHot = fallen ? newHot : sample.temperature();
      newCold = sample.uphill() > negligible ? sample.temperature() : newCold;
    }
    // Where the cost did not fall, as when all constraints are hard, the run showed nothing.
    newHot = fallen ? newHot : hot / 4;
    return new TemperatureRange(newHot, Math.min(newHot / 3, Math.max(cold, newCold)));
  }
}
