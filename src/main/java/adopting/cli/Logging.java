package adopting.cli;

import java.util.Objects;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogManager;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.apache.logging.log4j.jul.Log4jBridgeHandler;
import org.jspecify.annotations.Nullable;

/**
 * Sends JADE's {@code java.util.logging} to Log4j, and Log4j to standard error. Log4j takes longer
 * to start than a small problem takes to solve, so it starts with the first record.
 */
final class Logging extends Handler {
  private static final String LEVEL_VARIABLE = "ADOPTING_LOG";

  private @Nullable Handler bridge;

  private Logging() {}

  static void install() {
    String level = Objects.requireNonNullElse(System.getenv(LEVEL_VARIABLE), "warn");
    setDefault("log4j2.configurationFile", "classpath:adopting/cli/logging.properties");
    setDefault("log4j2.shutdownHookEnabled", "false");
    setDefault("adopting.log", level);
    Logger root = Logger.getLogger("");
    LogManager.getLogManager().reset();
    root.setLevel(
        switch (level) {
          case "off" -> Level.OFF;
          case "error" -> Level.SEVERE;
          case "info" -> Level.INFO;
          case "debug", "trace" -> Level.CONFIG;
          default -> Level.WARNING;
        });
    root.addHandler(new Logging());
  }

  private static void setDefault(String property, String value) {
    System.getProperties().putIfAbsent(property, value);
  }

  @Override
  public synchronized void publish(LogRecord record) {
    if (bridge == null) {
      bridge = Bridge.create();
    }
    bridge.publish(record);
  }

  @Override
  public void flush() {}

  @Override
  public void close() {}

  /** A separate class, so that verifying the outer class loads none of Log4j. */
  private static final class Bridge {
    static Handler create() {
      return new Log4jBridgeHandler(false, null, false);
    }
  }
}
