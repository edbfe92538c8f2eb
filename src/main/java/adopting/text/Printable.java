package adopting.text;

/** Makes text from users safe to show on a terminal. */
public final class Printable {
  private Printable() {}

  /** Spells out the characters that could move a terminal's cursor or reorder its text. */
  public static String of(String text) {
    StringBuilder plain = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Character.isISOControl(c)
          || (c >= 0x2028 && c <= 0x202e)
          || (c >= 0x2066 && c <= 0x2069)) {
        plain.append("\\u").append(Integer.toHexString(0x10000 + c), 1, 5);
      } else {
        plain.append(c);
      }
    }
    return plain.toString();
  }
}
