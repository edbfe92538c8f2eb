package adopting.jade.launcher.job;

import adopting.jade.compat.AlarmBehaviour;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.logging.Level;

/** Runs on the launcher's thread the tasks that other threads post. */
@SuppressWarnings("serial")
final class TaskQueue extends AlarmBehaviour {
  private static final int TASKS_PER_SLICE = 1024;

  private final Queue<Runnable> tasks = new ConcurrentLinkedQueue<>();
  private volatile boolean closed;

  void post(Runnable task) {
    if (!closed) {
      tasks.add(task);
      restart();
    }
  }

  /** Whether the launcher has ended, so that no more tasks will run. */
  boolean isClosed() {
    return closed;
  }

  void close() {
    closed = true;
  }

  @Override
  protected boolean step() {
    for (int left = TASKS_PER_SLICE; left > 0 && !tasks.isEmpty(); left--) {
      tasks.remove().run();
    }
    return !tasks.isEmpty();
  }

  @Override
  protected void onError(Throwable cause) {
    log(Level.SEVERE, "The launcher could not run a task", cause);
  }
}
