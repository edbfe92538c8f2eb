package adopting.engine.schedule;

import adopting.engine.clique.CliqueEpisode;
import adopting.engine.core.message.SweepTask;
import adopting.engine.local.Portfolio;
import adopting.engine.plan.Resumption;
import adopting.engine.plan.Settings;
import adopting.engine.plan.Share;
import adopting.engine.plan.SweepPlan;
import adopting.engine.plan.Tuning;
import adopting.engine.plan.Tuning.Parameter;
import adopting.engine.schedule.WorkShares.Activity;
import adopting.engine.shift.PruneSchedule;
import adopting.engine.shift.ReinforcedRun;
import adopting.engine.shift.ShiftSchedule;
import adopting.engine.simplify.SimplifyEpisode;
import adopting.engine.softac.DiveSchedule;
import adopting.engine.sweep.Episode;
import adopting.engine.sweep.Findings;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/** Decides what each lane does next. A new technique is one more case here. */
final class EpisodeSchedule {
  /** The activity of each lane. Shifting has one, since all its rounds change the same shifts. */
  static final List<Activity> LANES =
      List.of(
          Activity.LOCAL_SEARCH,
          Activity.LOCAL_SEARCH,
          Activity.SHIFTING,
          Activity.DIVES,
          Activity.DIVES);

  /**
   * Each step before the lanes share the work has the agents to itself. Masked sweeps are dear, so
   * under masks the steps that gain most from few sweeps come first: shifting, and rounding its
   * result.
   */
  private enum Step {
    SIMPLIFYING(Activity.LOCAL_SEARCH),
    FIRST_ANSWER(Activity.LOCAL_SEARCH),
    FIRST_SHIFTING(Activity.SHIFTING),
    FIRST_ROUNDING(Activity.LOCAL_SEARCH),
    FIRST_DESCENT(Activity.LOCAL_SEARCH),
    REINFORCING(Activity.SHIFTING),
    ROUNDING(Activity.LOCAL_SEARCH),
    DESCENT(Activity.LOCAL_SEARCH),
    CALIBRATION(Activity.LOCAL_SEARCH),
    SHARING(Activity.LOCAL_SEARCH);

    final Activity activity;

    Step(Activity activity) {
      this.activity = activity;
    }
  }

  private final boolean hard;
  private final boolean masked;
  private final boolean canShift;
  private final SweepTask.Start firstStart;
  private final long seed;
  private final Findings findings;
  private final Tuning tuning;
  private final Portfolio localSearch;
  private final ShiftSchedule shifting;
  private final PruneSchedule pruning;
  private final DiveSchedule dives;
  private Step step = Step.SIMPLIFYING;
  private boolean begun;
  private boolean cliquesWanted;
  private boolean findingCliques;

  /** The bound of the shifts from which dives start, and how often that has changed. */
  private long diveBound = -1;

  private int diveVersion;

  EpisodeSchedule(SweepPlan.Overview overview, boolean hard, Findings findings, Share coordinator) {
    Settings settings = coordinator.settings();
    masked = overview.masked();
    firstStart =
        coordinator.resumption().value() != Resumption.NO_VALUE
            ? SweepTask.Start.BEST
            : masked ? SweepTask.Start.CHEAPEST : SweepTask.Start.RANDOM;
    seed = settings.seed();
    this.hard = hard;
    this.findings = findings;
    tuning = settings.tuning();
    canShift = overview.largestShift() > 0;
    localSearch =
        new Portfolio(findings, overview.size(), new SplittableRandom(settings.seed()), tuning);
    shifting = new ShiftSchedule(findings, masked, tuning);
    pruning = new PruneSchedule(findings, tuning);
    dives = new DiveSchedule(findings, overview.limit(), masked, tuning);
    cliquesWanted = hard && !masked && tuning.get(Parameter.CLIQUE_WORK) > 0;
  }

  /** Whether a step has ended, and the lane of the next has yet to ask for it. */
  boolean awaitsAnotherLane() {
    return step != Step.SHARING && !begun;
  }

  DiveSchedule dives() {
    return dives;
  }

  /** A free lane's next episode after this much {@code work}, if it has any to run now. */
  Optional<Episode> next(int lane, long work) {
    if (step != Step.SHARING) {
      return lane == LANES.indexOf(step.activity) ? nextOpening(lane) : Optional.empty();
    }
    return switch (LANES.get(lane)) {
      case LOCAL_SEARCH -> Optional.of(localSearch.next(shifting.isInformative()));
      case SHIFTING -> canShift ? nextShifting(work) : Optional.empty();
      case DIVES ->
          canShift && tuning.whole(Parameter.MOST_DIVES) > 0 ? nextDives(lane) : Optional.empty();
    };
  }

  /** Ends a step, and begins the next if that runs in the same lane. */
  private Optional<Episode> nextOpening(int lane) {
    if (begun) {
      boolean rounds = masked && canShift && tuning.whole(Parameter.SHIFT) > 0;
      boolean skips =
          step == Step.FIRST_ANSWER
              ? !rounds
              : step == Step.FIRST_SHIFTING && !shifting.isInformative();
      step = skips ? Step.CALIBRATION : Step.values()[step.ordinal() + 1];
    }
    begun = lane == LANES.indexOf(step.activity);
    return begun ? Optional.of(opening()) : Optional.empty();
  }

  private Episode opening() {
    return switch (step) {
      case SIMPLIFYING ->
          new SimplifyEpisode(hard && tuning.whole(Parameter.SIMPLIFY) > 0, masked, findings);
      case FIRST_ANSWER -> localSearch.firstAnswer(firstStart);
      case FIRST_SHIFTING -> shifting.next();
      case REINFORCING ->
          Episode.once(
              ReinforcedRun.order(findings, seed, tuning),
              (reports, work) -> shifting.noteChanged());
      case FIRST_ROUNDING, ROUNDING -> localSearch.rounding();
      case FIRST_DESCENT, DESCENT -> localSearch.descent();
      case CALIBRATION, SHARING -> {
        step = Step.SHARING;
        yield localSearch.calibration();
      }
    };
  }

  private Optional<Episode> nextShifting(long work) {
    // The first run of shifting shows which values are worth a place in cliques. Among dense
    // agents a second run takes long, so local search has its turn first.
    if (cliquesWanted
        && shifting.isBetweenRuns()
        && (!findings.isDense() || shifting.hasPaused(work))) {
      cliquesWanted = false;
      findingCliques = true;
      boolean ranked = shifting.isInformative() && findings.bound() > 0;
      return Optional.of(new CliqueEpisode(tuning, ranked, this::cliquesFound));
    } else if (tuning.whole(Parameter.SHIFT) > 0 && shifting.isDue(work)) {
      return Optional.of(shifting.next());
    }
    // Only a launcher that has the constraints can plan what is left.
    return !masked && shifting.isBetweenRuns() && pruning.isDue(shifting.bound())
        ? Optional.of(pruning.next(shifting.bound()))
        : Optional.empty();
  }

  private void cliquesFound(long count) {
    findingCliques = false;
    if (count > 0) {
      shifting.noteChanged();
    }
  }

  /** Dives copy the shifts, which they can do only between two runs of shifting. */
  private Optional<Episode> nextDives(int lane) {
    boolean settled =
        tuning.whole(Parameter.SHIFT) == 0
            || (shifting.isSettled() && !findingCliques && !cliquesWanted);
    long bound = Math.max(0, shifting.bound());
    if (settled && bound > diveBound) {
      diveBound = bound;
      diveVersion++;
    }
    if (settled && bound == diveBound && dives.isOutdated(lane, diveVersion)) {
      return Optional.of(dives.restart(lane, diveVersion, bound > 0));
    }
    return dives.next(lane);
  }
}
