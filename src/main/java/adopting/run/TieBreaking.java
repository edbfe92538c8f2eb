package adopting.run;

import adopting.Progress;
import adopting.Solution;
import adopting.Status;
import adopting.compile.CompiledProblem;
import adopting.engine.plan.Plan;
import java.time.Duration;
import java.util.Optional;

/**
 * Ends a search that has proven its cost, and is only looking for an equal assignment with fewer
 * changes. That proof can be far harder than the first, so it gets as long again, or two seconds.
 */
public final class TieBreaking implements SolveListener {
  private static final Duration SHORTEST = Duration.ofSeconds(2);

  private final SolveListener listener;
  private boolean hasTies;
  private Optional<Duration> stopAt = Optional.empty();
  private boolean stopped;

  public TieBreaking(SolveListener listener) {
    this.listener = listener;
  }

  /** A stopped search whose cost has met its bound is optimal, however its ties stood. */
  public static Solution concluded(Solution found) {
    if (found.status() != Status.FEASIBLE || !found.cost().equals(found.bound())) {
      return found;
    }
    return new Solution(
        Status.OPTIMAL,
        found.objective(),
        found.cost(),
        found.bound(),
        found.assignment(),
        found.algorithm(),
        found.runtime(),
        found.metrics(),
        found.explanation(),
        found.error(),
        found.limits(),
        found.broken(),
        found.roundingError());
  }

  @Override
  public boolean cancelled() {
    return stopped || listener.cancelled();
  }

  @Override
  public void planned(CompiledProblem compiled, Plan plan) {
    hasTies = compiled.previousValues().isPresent();
    listener.planned(compiled, plan);
  }

  @Override
  public void progress(Progress progress) {
    Duration now = progress.elapsed();
    if (hasTies
        && stopAt.isEmpty()
        && progress.cost().isPresent()
        && progress.cost().equals(progress.bound())) {
      stopAt = Optional.of(now.plus(now.compareTo(SHORTEST) > 0 ? now : SHORTEST));
    }
    stopped = stopAt.filter(limit -> now.compareTo(limit) >= 0).isPresent();
    listener.progress(progress);
  }
}
