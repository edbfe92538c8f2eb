package adopting.text;

/** Quotes a peer's text in an error, short and without control characters. */
public final class Excerpt {
  private static final int MAX_LENGTH = 60;

  private Excerpt() {}

  public static String of(String text) {
    StringBuilder quoted = new StringBuilder("`");
    text.codePoints()
        .limit(MAX_LENGTH)
        .forEach(point -> quoted.appendCodePoint(Character.isISOControl(point) ? ' ' : point));
    return quoted.append(quoted.length() <= text.length() ? "...`" : "`").toString();
  }
}
