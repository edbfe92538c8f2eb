package adopting.engine.sweep;

import adopting.engine.core.message.SweepTask;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.ObjLongConsumer;

/** The coordinator's side of a phase: a series of rounds in one lane. */
public interface Episode {
  /** A round, with the task of each agent. */
  record Order(int sweeps, IntFunction<SweepTask> taskOf) {
    public static Order of(int sweeps, SweepTask task) {
      return new Order(sweeps, agent -> task);
    }
  }

  /** The next round, or empty when the episode is over. */
  Optional<Order> next();

  /** Takes every agent's figures for the round, and the work that they did together. */
  void accept(List<long[]> reports, long work);

  /** An episode of one round, whose reports and work go to {@code whenDone}. */
  static Episode once(Order order, ObjLongConsumer<List<long[]>> whenDone) {
    return new Episode() {
      private boolean done;

      @Override
      public Optional<Order> next() {
        return done ? Optional.empty() : Optional.of(order);
      }

      @Override
      public void accept(List<long[]> reports, long work) {
        done = true;
        whenDone.accept(reports, work);
      }
    };
  }

  /** The figures added up, position by position. */
  static long[] sum(List<long[]> reports) {
    long[] sums = new long[reports.get(0).length];
    for (long[] report : reports) {
      for (int i = 0; i < sums.length; i++) {
        sums[i] += report[i];
      }
    }
    return sums;
  }
}
