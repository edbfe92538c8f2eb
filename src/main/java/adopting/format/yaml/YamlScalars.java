package adopting.format.yaml;

import adopting.format.text.Domains;
import adopting.format.text.ExportedDomains;
import adopting.format.text.Numbers;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** Spells names and values so that any YAML reader gets them back as they were. */
final class YamlScalars {
  private static final Set<String> RESERVED =
      Set.of("true", "false", "yes", "no", "on", "off", "y", "n", "null");

  private YamlScalars() {}

  /** A string, in quotes unless it is a plain word. */
  static String scalar(String text) {
    boolean plain =
        !text.isEmpty()
            && Character.isLetter(text.codePointAt(0))
            && text.codePoints().allMatch(c -> c == '_' || Character.isLetterOrDigit(c))
            && !RESERVED.contains(text.toLowerCase(Locale.ROOT));
    return plain ? text : quoted(text);
  }

  static String quoted(String text) {
    return '"' + escaped(text) + '"';
  }

  static String escaped(String text) {
    StringBuilder yaml = new StringBuilder(text.length());
    for (int c : text.codePoints().toArray()) {
      if (c == '"' || c == '\\') {
        yaml.append('\\').append((char) c);
      } else if (c <= 0xffff && c != ' ' && isInvisible(c)) {
        yaml.append(String.format("\\u%04x", c));
      } else {
        yaml.appendCodePoint(c);
      }
    }
    return yaml.toString();
  }

  private static boolean isInvisible(int c) {
    return Character.isISOControl(c)
        || Character.isSpaceChar(c)
        || c == 0xfeff
        || c >= 0xfffe
        || Character.isSurrogate((char) c);
  }

  /** The items of a domain's list. */
  static String domain(List<?> values) {
    if (ExportedDomains.isRun(values)) {
      return values.get(0) + " .. " + values.get(values.size() - 1);
    }
    return values.stream()
        .map(value -> isTyped(value) ? text(value) : scalar(text(value)))
        .collect(Collectors.joining(", "));
  }

  /** Whether the values would still be different values when read back. */
  static boolean printDistinctly(List<?> values) {
    if (values.size() == 1) {
      return !Domains.looksLikeRange(text(values.get(0)));
    }
    return ExportedDomains.isRun(values)
        || values.stream().map(YamlScalars::text).distinct().count() == values.size();
  }

  static String tuple(List<List<?>> domains, int[] positions) {
    StringJoiner words = new StringJoiner(" ");
    for (int i = 0; i < positions.length; i++) {
      String word = text(domains.get(i).get(positions[i]));
      boolean bare =
          !word.isEmpty()
              && word.chars().noneMatch(c -> c <= ' ' || c == '|')
              && !word.startsWith("'");
      words.add(bare ? word : "'" + word.replace("'", "''") + "'");
    }
    return words.toString();
  }

  private static boolean isTyped(Object value) {
    return value instanceof Boolean
        || (value instanceof Number && Numbers.decimal(value.toString()) != null);
  }

  private static String text(Object value) {
    if (value instanceof Boolean truth) {
      return truth ? "True" : "False";
    }
    BigDecimal number = value instanceof Number ? Numbers.decimal(value.toString()) : null;
    return number == null ? value.toString() : number.stripTrailingZeros().toPlainString();
  }
}
