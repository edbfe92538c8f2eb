package adopting.jade.compat;

import adopting.wire.MalformedContentException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

/** Percent-encoding, for the strings that JADE's SL codec or a transport would change. */
public final class SlText {
  private static final HexFormat HEX = HexFormat.of().withUpperCase();

  private SlText() {}

  /** Whether {@code text} comes back the same from any JADE, over any transport. */
  public static boolean survives(String text) {
    // JADE writes these unquoted, and then reads a meta-symbol or a number.
    if (text.startsWith("??") || text.startsWith("+") || text.startsWith(".")) {
      return false;
    }
    return text.chars().allMatch(SlText::survives);
  }

  private static boolean survives(int letter) {
    return letter >= ' ' && letter <= '~' && letter != '\\' && letter != '"';
  }

  public static String escape(String text) {
    StringBuilder escaped = new StringBuilder();
    for (byte unit : text.getBytes(StandardCharsets.UTF_8)) {
      boolean misleads = escaped.length() == 0 && (unit == '?' || unit == '.');
      if (survives(unit) && unit != '%' && unit != '+' && !misleads) {
        escaped.append((char) unit);
      } else {
        escaped.append('%').append(HEX.toHexDigits(unit));
      }
    }
    return escaped.toString();
  }

  /** A plus is a space, so that any library's encoder of forms or of URLs will do for a sender. */
  public static String unescape(String escaped) throws MalformedContentException {
    try {
      return URLDecoder.decode(escaped, StandardCharsets.UTF_8);
    } catch (IllegalArgumentException e) {
      throw new MalformedContentException("in utf-8, a % needs two hexadecimal digits", e);
    }
  }
}
