package adopting.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.core.LogEvent;
import org.apache.logging.log4j.core.LoggerContext;
import org.apache.logging.log4j.core.appender.AbstractAppender;
import org.apache.logging.log4j.core.config.LoggerConfig;
import org.apache.logging.log4j.core.config.Property;

/** Collects what reading a file warns of. */
final class Warnings extends AbstractAppender {
  private final List<String> messages = new ArrayList<>();

  private Warnings() {
    super("warnings", null, null, false, Property.EMPTY_ARRAY);
  }

  static List<String> of(String file) {
    return of(file.getBytes(UTF_8));
  }

  static synchronized List<String> of(byte[] file) {
    Warnings warnings = new Warnings();
    warnings.start();
    LoggerConfig logger = new LoggerConfig(ProblemFiles.class.getName(), Level.WARN, false);
    logger.addAppender(warnings, Level.WARN, null);
    LoggerContext context = LoggerContext.getContext(false);
    context.getConfiguration().addLogger(logger.getName(), logger);
    context.updateLoggers();
    try {
      Samples.read(file);
      return warnings.messages;
    } finally {
      context.getConfiguration().removeLogger(logger.getName());
      context.updateLoggers();
    }
  }

  @Override
  public void append(LogEvent event) {
    messages.add(event.getMessage().getFormattedMessage());
  }
}
