package adopting.text;

/** Keeps the text that an error quotes short. */
public final class Excerpt {
  private static final int MAX_LENGTH = 60;

  private Excerpt() {}

  /** The text, cut off with an ellipsis after {@code length} characters. */
  public static String shortened(String text, int length) {
    return text.length() <= length ? text : text.substring(0, length) + "...";
  }

  /** A peer's text in quotes, short and without control characters. */
  public static String of(String text) {
    StringBuilder quoted = new StringBuilder("`");
    text.codePoints()
        .limit(MAX_LENGTH)
        .forEach(point -> quoted.appendCodePoint(Character.isISOControl(point) ? ' ' : point));
    return quoted.append(quoted.length() <= text.length() ? "...`" : "`").toString();
  }
}
