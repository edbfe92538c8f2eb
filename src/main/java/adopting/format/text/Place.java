package adopting.format.text;

import adopting.model.InvalidProblemException;
import java.util.function.Supplier;

/** A line of a file, counted from 1, or the whole file for line 0. */
public record Place(String file, int line) {
  private static final int LONGEST_QUOTE = 60;
  private static final int LONGEST_MESSAGE = 600;

  public InvalidProblemException error(String cause) {
    return new InvalidProblemException(describe(cause));
  }

  public InvalidProblemException error(String cause, Throwable origin) {
    return new InvalidProblemException(describe(cause), origin);
  }

  /** Runs a step of the model's, whose refusal knows no file, and puts this place on it. */
  public <T> T blame(Supplier<T> step) {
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
    return "`" + shorten(text.toString(), LONGEST_QUOTE) + "`";
  }

  /** The text with what a terminal would obey, or hide, spelt out. */
  public static String printable(String text) {
    StringBuilder safe = new StringBuilder();
    for (int c : text.codePoints().toArray()) {
      int type = Character.getType(c);
      if (type == Character.CONTROL || type == Character.FORMAT || type == Character.SURROGATE) {
        safe.append(c == '\n' ? " " : String.format("\\u%04x", c));
      } else {
        safe.appendCodePoint(c);
      }
    }
    return safe.toString();
  }

  /** The file and line, then the cause. */
  public String describe(String cause) {
    return printable(file + (line > 0 ? ":" + line : "") + ": " + shorten(cause, LONGEST_MESSAGE));
  }

  private static String shorten(String text, int length) {
    return text.length() <= length ? text : text.substring(0, length) + "...";
  }
}
