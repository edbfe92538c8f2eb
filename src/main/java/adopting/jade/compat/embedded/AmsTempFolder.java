package adopting.jade.compat.embedded;

import java.io.File;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/**
 * A temporary folder for the platform description, which the AMS always writes. The file and the
 * folder are deleted as soon as the file appears.
 */
final class AmsTempFolder {
  private static final String FILE = "APDescription.txt";
  private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(1);
  private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(10);

  // Files.createTempDirectory would seed a SecureRandom, which is slower than a small solve.
  private final File folder =
      new File(
          System.getProperty("java.io.tmpdir"),
          "adopting-".concat(Long.toHexString(ThreadLocalRandom.current().nextLong())));

  private final Thread atExit = new Thread(this::remove);

  /** Creates the folder, and returns it as JADE's {@code file-dir}. */
  synchronized String open() {
    try {
      Runtime.getRuntime().addShutdownHook(atExit);
    } catch (IllegalStateException exiting) {
      // Nothing would remove the file any more, and the AMS is no longer needed.
      LockSupport.parkNanos(PATIENCE_NANOS);
    }
    if (folder.mkdir()) {
      new Thread(this::removeAndUnhook, "adopting-tidy").start();
    }
    return folder.getPath().concat(File.separator);
  }

  private void removeAndUnhook() {
    remove();
    try {
      Runtime.getRuntime().removeShutdownHook(atExit);
    } catch (IllegalStateException exiting) {
      // The hook is running already, and finds nothing to do.
    }
  }

  private synchronized void remove() {
    File file = new File(folder, FILE);
    long deadline = System.nanoTime() + PATIENCE_NANOS;
    while (folder.exists() && !file.delete() && System.nanoTime() - deadline < 0) {
      LockSupport.parkNanos(POLL_NANOS);
    }
    folder.delete();
  }
}
