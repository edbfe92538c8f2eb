package adopting.jade.launcher.job;

import adopting.jade.compat.AlarmBehaviour;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.logging.Level;
import java.util.logging.Logger;

/** Runs on the launcher's thread what the jobs' own threads ask for. */
@SuppressWarnings("serial")
final class TaskQueue extends AlarmBehaviour {
  private final Queue<Runnable> errands = new ConcurrentLinkedQueue<>();
  private volatile boolean closed;

  void post(Runnable errand) {
    if (!closed) {
      errands.add(errand);
      restart();
    }
  }

  /** Whether the launcher has ended, so that no errand will be run. */
  boolean isClosed() {
    return closed;
  }

  void close() {
    closed = true;
  }

  @Override
  protected boolean step() {
    Runnable errand = errands.poll();
    if (errand != null) {
      errand.run();
    }
    return !errands.isEmpty();
  }

  @Override
  protected void onError(Throwable cause) {
    Logger.getLogger(TaskQueue.class.getName())
        .log(Level.SEVERE, "The launcher could not end a job", cause);
  }
}
