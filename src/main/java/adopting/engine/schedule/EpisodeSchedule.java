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

  /** Simplifying and the first answer each have the agents to themselves. */
  private static final int OPENING_EPISODES = 2;

  private final boolean hard;
  private final boolean canShift;
  private final SweepTask.Start firstStart;
  private final Findings findings;
  private final Tuning tuning;
  private final Portfolio localSearch;
  private final ShiftSchedule shifting;
  private final PruneSchedule pruning;
  private final DiveSchedule dives;
  private int started;
  private boolean cliquesWanted;
  private boolean findingCliques;

  /** The bound of the shifts from which dives start, and how often that has changed. */
  private long diveBound = -1;

  private int diveVersion;

  EpisodeSchedule(SweepPlan.Overview overview, boolean hard, Findings findings, Share coordinator) {
    Settings settings = coordinator.settings();
    firstStart =
        coordinator.resumption().value() == Resumption.NO_VALUE
            ? SweepTask.Start.RANDOM
            : SweepTask.Start.BEST;
    this.hard = hard;
    this.findings = findings;
    tuning = settings.tuning();
    canShift = overview.largestShift() > 0;
    localSearch =
        new Portfolio(findings, overview.size(), new SplittableRandom(settings.seed()), tuning);
    shifting = new ShiftSchedule(findings, tuning);
    pruning = new PruneSchedule(findings, tuning);
    dives = new DiveSchedule(findings, overview.limit(), tuning);
    cliquesWanted = hard && tuning.get(Parameter.CLIQUE_WORK) > 0;
  }

  DiveSchedule dives() {
    return dives;
  }

  /** A free lane's next episode after this much {@code work}, if it has any to run now. */
  Optional<Episode> next(int lane, long work) {
    if (lane > 0 && started <= OPENING_EPISODES) {
      return Optional.empty();
    }
    return switch (LANES.get(lane)) {
      case LOCAL_SEARCH -> Optional.of(nextSearch());
      case SHIFTING -> canShift ? nextShifting(work) : Optional.empty();
      case DIVES ->
          canShift && tuning.whole(Parameter.MOST_DIVES) > 0 ? nextDives(lane) : Optional.empty();
    };
  }

  private Episode nextSearch() {
    return switch (started++) {
      case 0 -> new SimplifyEpisode(hard && tuning.whole(Parameter.SIMPLIFY) > 0, findings);
      case 1 -> localSearch.firstAnswer(firstStart);
      case 2 -> localSearch.calibration();
      default -> localSearch.next(shifting.isInformative());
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
    return shifting.isBetweenRuns() && pruning.isDue(shifting.bound())
        ? Optional.of(pruning.next(shifting.bound()))
        : Optional.empty();
  }

  private void cliquesFound(long count) {
    findingCliques = false;
    if (count > 0) {
      shifting.noteTightened();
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
