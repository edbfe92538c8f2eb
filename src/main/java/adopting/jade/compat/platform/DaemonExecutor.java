package adopting.jade.compat.platform;

import java.util.concurrent.Executor;

/**
 * Runs each task on a new daemon thread with this context class loader. The threads that JADE
 * starts from it inherit both.
 */
public record DaemonExecutor(ClassLoader contextLoader) implements Executor {
  @Override
  public void execute(Runnable task) {
    Thread thread = new Thread(task, "adopting-platform");
    thread.setDaemon(true);
    thread.setContextClassLoader(contextLoader);
    thread.start();
  }
}
