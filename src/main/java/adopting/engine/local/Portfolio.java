package adopting.engine.local;

import adopting.engine.core.message.SweepTask;
import adopting.engine.plan.Tuning;
import adopting.engine.plan.Tuning.Parameter;
import adopting.engine.sweep.Episode;
import adopting.engine.sweep.Findings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the episodes of local search. No strategy suits every problem, so they share the work,
 * and one that has lately improved the best assignment gets more. Episodes grow longer, since the
 * time limit is unknown here.
 */
public final class Portfolio {
  private static final int DESCENT_SWEEPS = 2;

  /** What one strategy has had and gained. */
  private static final class Account {
    long spent;
    double merit = 1;

    /** The settings of its best episode. */
    double[] traits = {};

    Findings.Score score = Findings.Score.NONE;
  }

  private record Started(Account account, double[] traits, CoolingEpisode episode) {}

  private final Findings findings;
  private final Tuning tuning;
  private final SplittableRandom random;
  private final long size;
  private final Account[] accounts = new Account[Strategy.values().length];
  private final List<Started> started = new ArrayList<>();
  private @Nullable CoolingEpisode calibration;
  private @Nullable TemperatureRange calibrated;

  /** A portfolio for a problem on which one sweep takes up to {@code size} work. */
  public Portfolio(Findings findings, long size, SplittableRandom random, Tuning tuning) {
    this.findings = findings;
    this.random = random;
    this.tuning = tuning;
    this.size = size;
    Arrays.setAll(accounts, strategy -> new Account());
  }

  /** Greedy moves under growing weights, until an assignment is allowed. */
  public Episode firstAnswer(SweepTask.Start start) {
    double cold = range().cold();
    double growth = tuning.get(Parameter.WEIGHT_MOST_GROWTH);
    long work = (long) (sweepWork() * tuning.get(Parameter.LOCAL_FIRST_ANSWER));
    long weight =
        Cooling.weightAt(
            (double) findings.costRange().widest() * tuning.get(Parameter.WEIGHT_FIRST));
    Cooling greedy =
        new Cooling(start, work, cold, cold, weight, growth, growth / 100, 0, Optional.empty());
    return new CoolingEpisode(greedy, findings, tuning, true);
  }

  /** A cold run that mends the values which shifted costs favour, until they are allowed. */
  public Episode rounding() {
    double unit = findings.gapPerVariable();
    double bias = tuning.get(Parameter.ROUNDING_BIAS);
    double cold = unit * tuning.get(Parameter.ROUNDING_COLD);
    long work = (long) (sweepWork() * tuning.get(Parameter.ROUNDING_SWEEPS));
    long weight = Cooling.weightAt(unit * bias * tuning.get(Parameter.ROUNDING_WEIGHT));
    Cooling cooling =
        new Cooling(
            SweepTask.Start.CHEAPEST,
            work,
            cold,
            cold,
            weight,
            tuning.get(Parameter.ROUNDING_GROWTH),
            0,
            bias,
            Optional.empty());
    return new CoolingEpisode(cooling, findings, tuning, true);
  }

  /** Greedy moves by the true costs, from where the last episode ended. */
  public Episode descent() {
    double cold = findings.gapPerVariable() * tuning.get(Parameter.ROUNDING_COLD);
    long weight = Cooling.weightAt((double) findings.costRange().widest());
    Cooling cooling =
        new Cooling(
            SweepTask.Start.CURRENT,
            (long) (sweepWork() * DESCENT_SWEEPS),
            cold,
            cold,
            weight,
            0,
            0,
            0,
            Optional.empty());
    return new CoolingEpisode(cooling, findings, tuning, false);
  }

  /** A short run through all temperatures, which shows the ones that matter. */
  public Episode calibration() {
    TemperatureRange all = range();
    double growth = tuning.get(Parameter.WEIGHT_CALIBRATION_GROWTH);
    Cooling cooling =
        new Cooling(
            SweepTask.Start.RANDOM,
            shortest(),
            all.hot(),
            all.cold(),
            Cooling.weightAt(all.hot()),
            growth,
            growth / 10,
            0,
            Optional.empty());
    calibration = new CoolingEpisode(cooling, findings, tuning, false);
    return calibration;
  }

  /** The next episode; {@code guided} says whether shifted costs can guide one. */
  public Episode next(boolean guided) {
    settleAccounts();
    Strategy strategy = Strategy.RESTART;
    for (Strategy other : Strategy.values()) {
      if ((guided || other != Strategy.GUIDED) && load(other) < load(strategy)) {
        strategy = other;
      }
    }
    Account account = accounts[strategy.ordinal()];
    long work = Math.max(shortest(), strategy.length(account.spent, tuning));
    account.spent += work;
    double[] traits = varied(account.traits);
    Cooling cooling = strategy.cooling(traits, work, range(), findings.costRange(), tuning);
    CoolingEpisode episode = new CoolingEpisode(cooling, findings, tuning, false);
    started.add(new Started(account, traits, episode));
    return episode;
  }

  private double load(Strategy strategy) {
    Account account = accounts[strategy.ordinal()];
    return (double) (account.spent + 1) / (account.merit * strategy.share(tuning));
  }

  private void settleAccounts() {
    for (Started run : List.copyOf(started)) {
      if (run.episode().isOver()) {
        started.remove(run);
        Account account = run.account();
        double reward = run.episode().improved() ? tuning.get(Parameter.PORTFOLIO_REWARD) : 1;
        account.merit += (reward - account.merit) * tuning.get(Parameter.PORTFOLIO_FORGETTING);
        boolean ownStart = run.episode().cooling().start() != SweepTask.Start.BEST;
        if (ownStart
            ? run.episode().best().isBetterThan(account.score)
            : run.episode().improved()) {
          account.traits = run.traits();
          account.score = run.episode().best();
        }
      }
    }
  }

  /** Settings near those that worked best or, now and then, any. */
  private double[] varied(double[] best) {
    boolean explores =
        best.length == 0 || random.nextDouble() < tuning.get(Parameter.PORTFOLIO_EXPLORATION);
    double[] traits = new double[Strategy.TRAITS];
    for (int i = 0; i < traits.length; i++) {
      double drawn = random.nextDouble();
      traits[i] =
          explores
              ? drawn
              : Math.max(
                  0,
                  Math.min(1, best[i] + (drawn - 0.5) * tuning.get(Parameter.PORTFOLIO_VARIATION)));
    }
    return traits;
  }

  private TemperatureRange range() {
    TemperatureRange all = TemperatureRange.of(findings.costRange());
    if (calibrated == null && calibration != null && calibration.isOver()) {
      calibrated = all.narrowed(calibration.samples(), tuning);
    }
    return calibrated == null ? all : calibrated;
  }

  private double sweepWork() {
    return (double) size + (findings.batches() + 2) * tuning.get(Parameter.SWEEP_BATCH_WORK);
  }

  private long shortest() {
    return (long) (sweepWork() * tuning.get(Parameter.LOCAL_SHORTEST));
  }
}
