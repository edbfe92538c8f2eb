package adopting.engine.local;

import adopting.engine.core.message.SweepTask;
import adopting.engine.plan.Tuning;
import adopting.engine.plan.Tuning.Parameter;
import adopting.engine.sweep.CostRange;
import adopting.engine.sweep.Temperatures;
import java.util.Optional;

/**
 * A kind of episode of local search. Its settings are drawn from {@link #TRAITS} numbers between 0
 * and 1, so that the {@link Portfolio} can vary those that worked.
 */
enum Strategy {
  /** Anneals from random values. */
  RESTART(Parameter.RESTART_SHARE, Parameter.RESTART_GROWTH, SweepTask.Start.RANDOM),
  /** Anneals from the values that shifted costs favour, and under their influence. */
  GUIDED(Parameter.GUIDED_SHARE, Parameter.GUIDED_GROWTH, SweepTask.Start.CHEAPEST),
  /** Anneals from the best assignment, at a temperature that keeps some of it. */
  REHEAT(Parameter.REHEAT_SHARE, Parameter.REHEAT_GROWTH, SweepTask.Start.BEST),
  /** Solves large neighbourhoods of the best assignment. */
  NEIGHBOURHOODS(Parameter.NEIGHBOURHOOD_SHARE, Parameter.REHEAT_GROWTH, SweepTask.Start.BEST);

  static final int TRAITS = 4;

  private final Parameter share;
  private final Parameter growth;
  private final SweepTask.Start start;

  Strategy(Parameter share, Parameter growth, SweepTask.Start start) {
    this.share = share;
    this.growth = growth;
    this.start = start;
  }

  double share(Tuning tuning) {
    return tuning.get(share);
  }

  /** The length of an episode after this strategy has had {@code spent} work. */
  long length(long spent, Tuning tuning) {
    return (long) ((double) spent * tuning.get(growth));
  }

  Cooling cooling(
      double[] traits, long work, TemperatureRange range, CostRange costs, Tuning tuning) {
    double lowest = Math.max(1.5 * range.cold(), range.hot() / tuning.get(Parameter.REHEAT_RANGE));
    double hot =
        this == RESTART ? range.hot() : Temperatures.between(lowest, range.hot(), traits[0]);
    double growthRate =
        Temperatures.between(
            tuning.get(Parameter.WEIGHT_LEAST_GROWTH),
            tuning.get(Parameter.WEIGHT_MOST_GROWTH),
            traits[1]);
    if (this == NEIGHBOURHOODS) {
      // From many variables of two values each to a forest of variables with all theirs.
      int values =
          (int)
              Math.round(
                  Temperatures.between(
                      2, tuning.get(Parameter.NEIGHBOURHOOD_VALUES), traits[2] * traits[2]));
      int entries =
          (int)
              Math.max(
                  values * values,
                  Temperatures.between(16, tuning.get(Parameter.NEIGHBOURHOOD_ENTRIES), traits[3]));
      SweepTask.Neighbourhood shape =
          new SweepTask.Neighbourhood(
              tuning.whole(Parameter.NEIGHBOURHOOD_VARIABLES), values, entries);
      return new Cooling(
          start,
          work,
          hot / 2,
          range.cold() / 2,
          (long) Math.min(0x1p52, 8.0 * (double) costs.widest()),
          growthRate,
          0,
          0,
          Optional.of(shape));
    }
    double decay =
        growthRate
            * Temperatures.between(
                tuning.get(Parameter.WEIGHT_LEAST_DECAY),
                tuning.get(Parameter.WEIGHT_MOST_DECAY),
                traits[2]);
    double bias =
        this == GUIDED
            ? Temperatures.between(
                tuning.get(Parameter.GUIDED_LEAST_BIAS),
                tuning.get(Parameter.GUIDED_MOST_BIAS),
                traits[3])
            : 0;
    return new Cooling(
        start,
        work,
        hot,
        range.cold(),
        Cooling.weightAt(range.hot()),
        growthRate,
        decay,
        bias,
        Optional.empty());
  }
}
