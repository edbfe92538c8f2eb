package adopting.engine.schedule;

import adopting.engine.clique.CliqueEpisode;
import adopting.engine.local.Portfolio;
import adopting.engine.plan.Settings;
import adopting.engine.plan.SweepPlan;
import adopting.engine.plan.Tuning;
import adopting.engine.plan.Tuning.Parameter;
import adopting.engine.shift.PruneSchedule;
import adopting.engine.shift.ShiftSchedule;
import adopting.engine.simplify.SimplifyEpisode;
import adopting.engine.sweep.Episode;
import adopting.engine.sweep.Findings;
import java.util.Optional;
import java.util.SplittableRandom;

/** Decides which phase gets a free lane. A new technique is one more case here. */
final class EpisodeSchedule {
  private final SweepPlan.Overview overview;
  private final boolean hard;
  private final Findings findings;
  private final Tuning tuning;
  private final Portfolio localSearch;
  private final ShiftSchedule shifting;
  private final PruneSchedule pruning;
  private int started;
  private boolean cliquesWanted;
  private boolean findingCliques;

  EpisodeSchedule(SweepPlan.Overview overview, boolean hard, Findings findings, Settings settings) {
    this.overview = overview;
    this.hard = hard;
    this.findings = findings;
    tuning = settings.tuning();
    localSearch =
        new Portfolio(
            findings, overview.size(), new SplittableRandom(settings.seed()), settings.tuning());
    shifting = new ShiftSchedule(findings, settings.tuning());
    pruning = new PruneSchedule(findings, tuning);
    cliquesWanted = hard && tuning.get(Parameter.CLIQUE_WORK) > 0;
  }

  /**
   * The next episode after this much {@code work}; empty if it must wait for those that are {@code
   * running}.
   */
  Optional<Episode> next(int running, long work) {
    // Simplifying and the first answer each have the agents to themselves.
    if (started <= 2 && running > 0) {
      return Optional.empty();
    }
    // The first run of shifting shows which values are worth a place in cliques. Among dense
    // agents a second run takes long, so local search has its turn first.
    if (cliquesWanted
        && shifting.isBetweenRuns()
        && (!findings.isDense() || shifting.hasPaused(work))) {
      cliquesWanted = false;
      findingCliques = true;
      boolean ranked = shifting.isInformative() && findings.bound() > 0;
      return Optional.of(new CliqueEpisode(tuning, ranked, this::cliquesFound));
    }
    // Finding cliques, pruning and shifting all work on the same shifts, so one runs at a time.
    boolean idle = !findingCliques && !pruning.isRunning();
    boolean shifts =
        idle
            && overview.largestShift() > 0
            && tuning.whole(Parameter.SHIFT) > 0
            && shifting.isDue(work);
    if (idle && !shifts && shifting.isBetweenRuns() && pruning.isDue(shifting.bound())) {
      return Optional.of(pruning.next(shifting.bound()));
    }
    return Optional.of(
        switch (started++) {
          case 0 -> new SimplifyEpisode(hard && tuning.whole(Parameter.SIMPLIFY) > 0, findings);
          case 1 -> localSearch.firstAnswer();
          case 2 -> localSearch.calibration();
          default -> shifts ? shifting.next() : localSearch.next(shifting.isInformative());
        });
  }

  private void cliquesFound(long count) {
    findingCliques = false;
    if (count > 0) {
      shifting.noteTightened();
    }
  }
}
