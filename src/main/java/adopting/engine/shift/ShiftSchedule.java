package adopting.engine.shift;

import adopting.engine.core.cost.Costs;
import adopting.engine.core.message.Real;
import adopting.engine.core.message.SweepTask;
import adopting.engine.plan.Tuning;
import adopting.engine.plan.Tuning.Parameter;
import adopting.engine.sweep.Episode;
import adopting.engine.sweep.Findings;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Plans the runs of cost shifting. A run cools until the bound stops rising. The first hurries
 * through the temperatures at which smoothing hides the bound; each later one starts below those,
 * and cools more slowly.
 */
public final class ShiftSchedule {
  private final Findings findings;
  private final boolean masked;
  private final Tuning tuning;
  private double usefulTemperature;
  private int runs;
  private boolean running;
  private boolean informative;
  private boolean gaining = true;
  private boolean changed;
  private @Nullable Run last;
  private long bound;
  private long work;

  public ShiftSchedule(Findings findings, boolean masked, Tuning tuning) {
    this.masked = masked;
    this.findings = findings;
    this.tuning = tuning;
  }

  /** Whether the shifted costs tell some values from others. On a symmetric problem they do not. */
  public boolean isInformative() {
    return informative;
  }

  /** Whether a run should start, now that all phases have done {@code allWork}. */
  public boolean isDue(long allWork) {
    return !running
        && (runs == 0
            || changed
            || (last != null && last.narrowsGap())
            || (informative && gaining && hasPaused(allWork)));
  }

  /** Whether shifting has had no more than its share of {@code allWork}. */
  public boolean hasPaused(long allWork) {
    return (double) work * pause() < (double) allWork;
  }

  /** A run that closed most of the gap may be followed by one that proves the answer. */
  private double pause() {
    boolean promising =
        last != null
            && !findings.isDense()
            && (double) (findings.cost() - findings.bound())
                < (double) (findings.cost() - last.boundBefore)
                    * tuning.get(Parameter.SHIFT_PROMISING_GAP);
    return tuning.get(promising ? Parameter.SHIFT_SHORT_PAUSE : Parameter.SHIFT_PAUSE);
  }

  /** Whether the first run is over, and no other is in progress. */
  public boolean isBetweenRuns() {
    return runs > 0 && !running;
  }

  /** Whether, besides, no change waits for a run. */
  public boolean isSettled() {
    return isBetweenRuns() && !changed;
  }

  /** The bound of the shifts as they stand, in the sweeps' units. */
  public long bound() {
    return bound;
  }

  /** Makes a run due at once, since the constraints or the shifts have changed. */
  public void noteChanged() {
    changed = true;
  }

  public Episode next() {
    running = true;
    if (changed || last == null || !last.narrowsGap()) {
      last = new Run();
    }
    changed = false;
    return last;
  }

  private final class Run implements Episode {
    private int sweeps = 2;
    private final double cooling =
        StrictMath.pow(
            tuning.get(masked ? Parameter.MASKED_COOLING : Parameter.SHIFT_COOLING),
            StrictMath.pow(tuning.get(Parameter.SHIFT_SLOWING), -runs));
    private final long boundBefore = findings.bound();
    private double temperature =
        runs == 0
            ? findings.costRange().widest() * tuning.get(Parameter.SHIFT_HOT)
            : usefulTemperature;
    private boolean hurrying = runs == 0;
    private double lastBound = Double.NEGATIVE_INFINITY;
    private double left;
    private boolean counted;
    private long batches;

    /** Whether cooling further is worth it. That can become true when a better answer is found. */
    boolean narrowsGap() {
      double gap = (double) findings.best().cost() - lastBound;
      return informative
          && temperature >= 1
          && findings.cost() != Costs.INFINITE
          && left > 0.1 * (double) findings.resolution()
          && left > gap * tuning.get(Parameter.SHIFT_GAP_SHARE);
    }

    @Override
    public Optional<Order> next() {
      if (!running) {
        return Optional.empty();
      }
      Real from = Real.of(temperature);
      temperature *= hurrying ? cooling * cooling : cooling;
      return Optional.of(Order.of(sweeps, new SweepTask.Shift(from, Real.of(temperature))));
    }

    @Override
    public void accept(List<long[]> reports, long roundWork) {
      long[] sums = Episode.sum(reports);
      work += roundWork;
      batches += (long) sweeps * findings.batches();
      sweeps =
          (int)
              Math.max(
                  3,
                  Math.min(
                      tuning.get(Parameter.SHIFT_ROUND_SWEEPS),
                      tuning.get(Parameter.SHIFT_ROUND_WORK) * sweeps / (double) roundWork));
      findings.raiseBound(sums[1] > 0 ? Costs.INFINITE : sums[0]);
      informative = sums[2] > 0;
      bound = sums[0];
      double scale =
          Math.max(
              (double) findings.costRange().finest(),
              findings.cost() == Costs.INFINITE
                  ? (double) findings.costRange().widest()
                  : (double) findings.best().cost());
      if (hurrying) {
        usefulTemperature = temperature / cooling;
        hurrying = (double) bound < -4 * scale;
      }
      // What is left to gain falls with the temperature, as a geometric series.
      left = Math.abs((double) bound - lastBound) * cooling / (1 - cooling);
      double negligible =
          Math.max(
              0.1 * (double) findings.resolution(),
              scale * tuning.get(Parameter.SHIFT_TOLERANCE) / (1 << (2 * Math.min(runs, 10))));
      lastBound = (double) bound;
      boolean overdue =
          masked && runs == 0 && (double) batches > tuning.get(Parameter.MASKED_FIRST_BATCHES);
      if (temperature < 1
          || overdue
          || (temperature < usefulTemperature / 16
              && (left < negligible || !informative)
              && !narrowsGap())) {
        gaining = runs == 0 || findings.bound() > boundBefore;
        running = false;
        runs += counted ? 0 : 1;
        counted = true;
      }
    }
  }
}
