package adopting.jade.compat.platform;

import adopting.Options;
import adopting.engine.core.message.Envelope;
import adopting.run.AgentRuntime;
import adopting.run.RunFailure;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * This JVM's embedded JADE platform. It listens on a free port of the loopback interface, leaves no
 * file behind and never keeps the JVM alive.
 *
 * <p>There is one, and it stays once booted: JADE takes seconds to stop, and its shutdown hook
 * would keep every stopped platform in memory.
 */
public final class EmbeddedPlatform {
  /**
   * The system property by which a program says that it uses JADE for nothing else. The platform
   * then runs on the class path's own JADE, which starts faster than a private copy.
   */
  public static final String SOLE_USER = "adopting.jade.sole-user";

  private static final String IMPLEMENTATION = "adopting.jade.compat.embedded.EmbeddedContainers";
  private static final EmbeddedPlatform SHARED = new EmbeddedPlatform();

  private @Nullable CompletableFuture<RunningPlatform> platform;

  private EmbeddedPlatform() {}

  public static EmbeddedPlatform shared() {
    return SHARED;
  }

  /** Starts to boot in the background, unless that has been done. */
  public synchronized void prepare() {
    if (platform == null || platform.isCompletedExceptionally()) {
      ClassLoader loader =
          Boolean.getBoolean(SOLE_USER) ? getClass().getClassLoader() : new PlatformLoader();
      platform = CompletableFuture.supplyAsync(() -> create(loader), new DaemonExecutor(loader));
    }
  }

  /** The agents for one job. It waits until the platform has booted. */
  public AgentRuntime newRuntime(Options options, Optional<Consumer<Envelope>> observer) {
    try {
      return boot().join().newRuntime(options, observer);
    } catch (CompletionException e) {
      Throwable cause = e;
      while (cause.getCause() != null && !(cause instanceof RunFailure)) {
        cause = cause.getCause();
      }
      throw new RunFailure("JADE did not start: " + RunFailure.describe(cause), e);
    }
  }

  /** Closes the sockets before the JVM exits, which otherwise waits 0.3 s for their threads. */
  public synchronized void stopListening() {
    if (platform != null && platform.isDone() && !platform.isCompletedExceptionally()) {
      platform.join().stopListening();
    }
  }

  private synchronized CompletableFuture<RunningPlatform> boot() {
    prepare();
    return Objects.requireNonNull(platform);
  }

  private static RunningPlatform create(ClassLoader loader) {
    try {
      Class<? extends RunningPlatform> type =
          loader.loadClass(IMPLEMENTATION).asSubclass(RunningPlatform.class);
      return type.getConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new CompletionException(e);
    }
  }
}
