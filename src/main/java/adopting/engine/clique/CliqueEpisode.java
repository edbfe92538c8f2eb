package adopting.engine.clique;

import adopting.engine.core.message.SweepTask;
import adopting.engine.plan.Tuning;
import adopting.engine.plan.Tuning.Parameter;
import adopting.engine.sweep.Episode;
import java.util.List;
import java.util.Optional;
import java.util.function.LongConsumer;

/** Coordinates the search for cliques, until every exclusion was tried or the work is spent. */
public final class CliqueEpisode implements Episode {
  /** Two to learn the exclusions, and the rest to grow cliques. */
  private static final int SWEEPS = 6;

  private final SweepTask task;
  private final LongConsumer whenDone;
  private double workLeft;
  private boolean done;

  /** {@code whenDone} is given the number of cliques. */
  public CliqueEpisode(Tuning tuning, boolean ranked, LongConsumer whenDone) {
    task = new SweepTask.FindCliques(ranked);
    this.whenDone = whenDone;
    workLeft = tuning.get(Parameter.CLIQUE_WORK);
  }

  @Override
  public Optional<Order> next() {
    return done ? Optional.empty() : Optional.of(Order.of(SWEEPS, task));
  }

  @Override
  public void accept(List<long[]> reports, long work) {
    long[] sums = Episode.sum(reports);
    workLeft -= (double) work;
    done = sums[0] == 0 || workLeft <= 0;
    if (done) {
      whenDone.accept(sums[1]);
    }
  }
}
