package adopting.jade.compat.platform;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Filter;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;

/**
 * Loads a private copy of JADE and of our agents.
 *
 * <p>JADE keeps the platform's name, its sockets and its message queue in static fields. With a
 * copy of them, an embedded platform cannot disturb one that the application runs, nor be disturbed
 * by it.
 */
final class PlatformLoader extends ClassLoader {
  private static final List<String> BANNER_LOGGERS =
      List.of(
          "jade.core.Runtime",
          "jade.core.AgentContainerImpl",
          "jade.core.PlatformManagerImpl",
          "jade.core.management.AgentManagement",
          "jade.core.messaging.Messaging",
          "jade.core.resource.ResourceManagement",
          "jade.core.event.Notification",
          "jade.imtp.leap.LEAPIMTPManager");

  /** The log manager forgets a logger, and its filter, that nobody holds. */
  private final List<Logger> filtered = new ArrayList<>();

  static {
    registerAsParallelCapable();
  }

  PlatformLoader() {
    super("adopting-platform", PlatformLoader.class.getClassLoader());
    // Agents compare releases, which they read from their package.
    String release = PlatformLoader.class.getPackage().getImplementationVersion();
    definePackage("adopting.jade.transport.content", null, null, null, null, release, null, null);
    BANNER_LOGGERS.forEach(this::filterBanners);
  }

  /** Drops the banners of our copy, and leaves those of the application's own JADE. */
  private void filterBanners(String name) {
    Logger logger = Logger.getLogger(name);
    Filter before = logger.getFilter();
    logger.setFilter(
        record -> !isOurBanner(record) && (before == null || before.isLoggable(record)));
    filtered.add(logger);
  }

  private boolean isOurBanner(LogRecord record) {
    return record.getLevel().equals(Level.INFO)
        && equals(Thread.currentThread().getContextClassLoader());
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    if (!isCopied(name)) {
      return super.loadClass(name, resolve);
    }
    synchronized (getClassLoadingLock(name)) {
      Class<?> loaded = findLoadedClass(name);
      return loaded != null ? loaded : findClass(name);
    }
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    try (InputStream file = getResourceAsStream(name.replace('.', '/') + ".class")) {
      if (file == null) {
        throw new ClassNotFoundException(name);
      }
      byte[] bytes = file.readAllBytes();
      return defineClass(name, bytes, 0, bytes.length);
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
  }

  private static boolean isCopied(String name) {
    return name.startsWith("jade.")
        || (name.startsWith("adopting.jade.")
            && !name.startsWith("adopting.jade.compat.platform."));
  }
}
