package adopting.engine.local;

import adopting.engine.core.message.LocalMessage.Episode;
import adopting.engine.core.message.LocalMessage.Opening;
import adopting.engine.plan.LocalSearchRole.Schedule;
import adopting.engine.plan.Tuning;
import adopting.engine.plan.Tuning.Parameter;
import java.util.Optional;

/**
 * The episodes that a root starts. They grow longer, and each must be earned by steps of the proof,
 * so that the two share the agents' time with no clock, and an easy problem pays for neither.
 */
final class AnnealingSchedule {

  private final Schedule schedule;
  private int started;
  private int sinceTables;
  private long sweepsSpent;

  private final Tuning tuning;

  AnnealingSchedule(Schedule schedule, Tuning tuning) {
    this.tuning = tuning;
    this.schedule = schedule;
  }

  /** The next episode, if it is due. */
  Optional<Episode> next(boolean tablesReady, long effort) {
    if (started == 0 && schedule.early()) {
      return Optional.of(
          new Episode(++started, tuning.whole(Parameter.ANNEALING_FEWEST_SWEEPS), Opening.GREEDY));
    }
    int sweeps =
        tuning.whole(Parameter.ANNEALING_FEWEST_SWEEPS)
            << Math.min(sinceTables, tuning.whole(Parameter.ANNEALING_MOST_DOUBLINGS));
    // An episode is charged after it runs, so the first one starts early.
    if (!tablesReady || effort < (1 + sweepsSpent) * schedule.sweepEffort()) {
      return Optional.empty();
    }
    Opening opening =
        sinceTables == 0 ? Opening.SEEDED : sinceTables % 2 == 1 ? Opening.WARM : Opening.HOT;
    sinceTables++;
    sweepsSpent += sweeps;
    return Optional.of(new Episode(++started, sweeps, opening));
  }

  boolean hasStarted() {
    return started > 0;
  }
}
