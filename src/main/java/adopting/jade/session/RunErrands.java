package adopting.jade.session;

import adopting.jade.link.Reactor;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.logging.Level;
import java.util.logging.Logger;

/** Runs on the launcher's thread what the jobs' own threads ask for. */
@SuppressWarnings("serial")
final class RunErrands extends Reactor {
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
  protected boolean react() {
    Runnable errand = errands.poll();
    if (errand != null) {
      errand.run();
    }
    return !errands.isEmpty();
  }

  @Override
  protected void broke(Throwable cause) {
    Logger.getLogger(RunErrands.class.getName())
        .log(Level.SEVERE, "The launcher could not end a job", cause);
  }
}
