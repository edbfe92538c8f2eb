package adopting.format.text;

import adopting.model.InvalidProblemException;
import adopting.text.Printable;
import java.util.function.Supplier;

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
    int breaks = 0;
    for (int i = 0; i < offset; i++) {
      breaks += text.charAt(i) == '\n' ? 1 : 0;
    }
    return new Place(file, line + breaks);
  }

  /** A file's own text, cut short, for a message. */
  public static String quote(Object text) {
    return "`" + shorten(text.toString(), MAX_QUOTE_LENGTH) + "`";
  }

  /** The file and line, then the cause. */
  public String describe(String cause) {
    return Printable.of(
        file
            + (line > 0 ? ":" + line : "")
            + ": "
            + shorten(cause, MAX_MESSAGE_LENGTH).replace('\n', ' '));
  }

  private static String shorten(String text, int length) {
    return text.length() <= length ? text : text.substring(0, length) + "...";
  }
}
