package adopting.engine.core.table;

import java.util.function.IntConsumer;

/** The threads that a runtime lends to the engine, which has none of its own. */
public interface ParallelExecutor {
  /** Runs {@code task} on {@code 0..count-1}, on several threads if there are any. */
  default void inParallel(int count, IntConsumer task) {
    for (int i = 0; i < count; i++) {
      task.accept(i);
    }
  }
}
