package adopting.engine.local;

import adopting.engine.core.message.Real;
import adopting.engine.core.message.SweepTask;
import adopting.engine.plan.Tuning;
import adopting.engine.plan.Tuning.Parameter;
import adopting.engine.sweep.Episode;
import adopting.engine.sweep.Findings;
import adopting.engine.sweep.Temperatures;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Coordinates one episode of local search. Its temperature falls with the work that it has done.
 */
final class CoolingEpisode implements Episode {
  /** The cost, and the energy that uphill moves added in one pass at a temperature. */
  record Sample(double temperature, double cost, double uphill) {}

  private static final int FEWEST_SWEEPS = 4;
  private static final int MOST_SWEEPS = 256;
  private static final int FEWEST_ROUNDS = 16;

  /** With more in a sweep, a search for any allowed assignment checks often whether it is done. */
  private static final int MANY_BATCHES = 500;

  private final Cooling cooling;
  private final Findings findings;
  private final Tuning tuning;
  private final boolean endsWhenAllowed;
  private final List<Sample> samples = new ArrayList<>();
  private Findings.Score best = Findings.Score.NONE;
  private boolean improved;
  private long work;
  private int sweeps = 2;
  private int passes = 1;
  private double sweepWork;

  CoolingEpisode(Cooling cooling, Findings findings, Tuning tuning, boolean endsWhenAllowed) {
    this.cooling = cooling;
    this.findings = findings;
    this.tuning = tuning;
    this.endsWhenAllowed = endsWhenAllowed;
  }

  @Override
  public Optional<Order> next() {
    if (isOver()) {
      return Optional.empty();
    }
    double done = (double) work / cooling.work();
    boolean settling = done > 1 - tuning.get(Parameter.WEIGHT_SETTLING_SHARE);
    long most =
        Math.max(
            cooling.weight(),
            (long)
                Math.min(
                    0x1p52, findings.costRange().widest() * tuning.get(Parameter.WEIGHT_MOST)));
    SweepTask.Weighting weighting =
        new SweepTask.Weighting(
            work == 0 ? cooling.weight() : 0,
            most,
            Real.of(cooling.growth()),
            Real.of(settling ? 0 : cooling.decay()));
    return Optional.of(
        Order.of(
            sweeps,
            new SweepTask.Improve(
                work == 0 ? cooling.start() : SweepTask.Start.CURRENT,
                Real.of(temperature(done)),
                Real.of(temperature(done + sweeps * sweepWork / cooling.work())),
                weighting,
                Real.of(
                    cooling.bias()
                        * Math.max(
                            0, 1 - done / (1 - tuning.get(Parameter.WEIGHT_SETTLING_SHARE)))),
                passes,
                endsWhenAllowed || done > 1 - tuning.get(Parameter.LOCAL_QUENCH_SHARE),
                cooling.neighbourhood())));
  }

  boolean isOver() {
    return work >= cooling.work() || (endsWhenAllowed && best.violations() == 0);
  }

  private double temperature(double done) {
    double main = 1 - tuning.get(Parameter.LOCAL_QUENCH_SHARE);
    double frozen = Math.min(cooling.cold(), findings.costRange().finest() / 10.0);
    return done < main
        ? Temperatures.between(cooling.hot(), cooling.cold(), done / main)
        : Temperatures.between(cooling.cold(), frozen, Math.min(1, (done - main) / (1 - main)));
  }

  @Override
  public void accept(List<long[]> reports, long roundWork) {
    long[] sums = Episode.sum(reports);
    long uphill = 0;
    for (int sweep = 0; sweep < sweeps; sweep++) {
      Findings.Score score =
          new Findings.Score(
              sums[LocalSearch.FIGURES * sweep], sums[LocalSearch.FIGURES * sweep + 1]);
      best = score.isBetterThan(best) ? score : best;
      improved |= score.isBetterThan(findings.best());
      findings.offer(score, sweep);
      uphill += sums[LocalSearch.FIGURES * sweep + 2];
    }
    samples.add(
        new Sample(
            temperature((double) work / cooling.work()),
            (double) sums[LocalSearch.FIGURES * (sweeps - 1) + 1],
            (double) uphill / sweeps / passes));
    work += roundWork;
    resize(roundWork);
  }

  /**
   * Rounds are short enough to follow the cooling, and turns long enough to be worth their batches.
   */
  private void resize(long roundWork) {
    double overhead = tuning.get(Parameter.SWEEP_BATCH_WORK) * findings.batches();
    double passWork = Math.max(1, ((double) roundWork / sweeps - overhead) / passes);
    passes =
        (int)
            Math.max(
                1,
                Math.min(
                    tuning.get(Parameter.LOCAL_MOST_PASSES),
                    overhead * tuning.get(Parameter.LOCAL_TURN_WORK) / passWork));
    sweepWork = overhead + passes * passWork;
    double wanted =
        Math.min(
            Math.max(tuning.get(Parameter.LOCAL_ROUND_WORK), 8 * sweepWork),
            (double) cooling.work() / FEWEST_ROUNDS);
    sweeps =
        (int)
            Math.max(
                2,
                Math.min(
                    Math.max(FEWEST_SWEEPS, wanted / sweepWork),
                    Math.min(
                        endsWhenAllowed && findings.batches() > MANY_BATCHES
                            ? FEWEST_SWEEPS
                            : MOST_SWEEPS,
                        2 * sweeps)));
  }

  Cooling cooling() {
    return cooling;
  }

  List<Sample> samples() {
    return samples;
  }

  Findings.Score best() {
    return best;
  }

  /** Whether it found an assignment better than any before. */
  boolean improved() {
    return improved;
  }
}
