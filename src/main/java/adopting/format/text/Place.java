package adopting.format.text;

import adopting.model.InvalidProblemException;
import adopting.text.Excerpt;
import adopting.text.Printable;
import java.util.function.Supplier;
import org.apache.logging.log4j.LogManager;

/** A line of a file, counted from 1, or the whole file for line 0. */
public record Place(String file, int line) {
  private static final int MAX_QUOTE_LENGTH = 60;
  private static final int MAX_MESSAGE_LENGTH = 600;

  public InvalidProblemException error(String cause) {
    return new InvalidProblemException(describe(cause));
  }

  public InvalidProblemException error(String cause, Throwable origin) {
    return new InvalidProblemException(describe(cause), origin);
  }

  /** Logs a warning that names this file and line. */
  public void warn(String cause) {
    LogManager.getLogger("adopting.format.ProblemFiles").warn(describe(cause));
  }

  /** Runs a call into the model, and adds this file and line to any error that it throws. */
  public <T> T locating(Supplier<T> step) {
    try {
      return step.get();
    } catch (InvalidProblemException e) {
      throw error(String.valueOf(e.getMessage()), e);
    }
  }

  /** The place of {@code offset} in a text that starts here. */
  public Place within(CharSequence text, int offset) {
    int breaks = (int) text.chars().limit(offset).filter(c -> c == '\n').count();
    return new Place(file, line + breaks);
  }

  /** A file's own text, cut short, for a message. */
  public static String quote(Object text) {
    return "`" + Excerpt.shortened(text.toString(), MAX_QUOTE_LENGTH) + "`";
  }

  /** The file and line, then the cause. */
  public String describe(String cause) {
    String brief = Excerpt.shortened(cause, MAX_MESSAGE_LENGTH).replace('\n', ' ');
    return Printable.of(file + (line > 0 ? ":" + line : "") + ": " + brief);
  }
}
