package adopting.format.yaml;

import adopting.expression.StringCodes;
import adopting.format.text.Domains;
import adopting.format.text.Limit;
import adopting.format.text.LimitCounter;
import adopting.format.text.Names;
import adopting.format.text.Numbers;
import adopting.format.text.Place;
import adopting.format.yaml.YamlNode.Entry;
import adopting.format.yaml.YamlNode.Scalar;
import adopting.model.internal.Domain;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The domains of a YAML problem. */
final class YamlDomains {
  private final Map<String, Domain<?>> domains = new LinkedHashMap<>();
  private final List<String> strings = new ArrayList<>();
  private final Map<String, Boolean> booleanWords = new HashMap<>();
  private final Map<String, Double> numericWords = new HashMap<>();

  private boolean warnedOfOctal;

  YamlDomains(List<Entry> entries, LimitCounter limits) {
    for (Entry entry : entries) {
      YamlNode values =
          entry.value() instanceof YamlNode.Sequence list
              ? list
              : YamlFields.of("domain", entry).required("values");
      domains.put(entry.name(), domain(values, limits));
    }
  }

  Domain<?> named(Scalar name) {
    Domain<?> domain = domains.get(name.text());
    if (domain == null) {
      throw name.error(Names.unknown("domain", name.text(), domains.keySet()));
    }
    return domain;
  }

  boolean hasString(String word) {
    return strings.contains(word);
  }

  StringCodes strings() {
    Map<String, Double> numbers = new HashMap<>(numericWords);
    booleanWords.forEach((word, truth) -> numbers.put(word, truth ? 1.0 : 0.0));
    return new StringCodes(strings, numbers);
  }

  private Domain<?> domain(YamlNode node, LimitCounter limits) {
    List<Scalar> items = node.scalars("`values`");
    for (Scalar item : items) {
      Optional<Domain<Integer>> range =
          items.size() == 1 || item.plain()
              ? Domains.range(item.text(), item.place())
              : Optional.empty();
      if (range.isPresent() && items.size() > 1) {
        throw item.error("the range " + Place.quote(item.text()) + " must be alone in its list");
      } else if (range.isPresent()) {
        return range.get();
      }
    }
    if (node instanceof Scalar
        || (items.size() == 1
            && items.get(0).plain()
            && Domains.looksLikeRange(items.get(0).text()))) {
      throw node.error(
          "`values` must be a list such as `[a, b]` or a range such as `[1 .. 10]`, not "
              + Place.quote(items.get(0).text()));
    }
    limits.add(Limit.LISTED_VALUES, items.size(), node.place());
    noteBooleanWords(items);
    noteOldIntegers(items);
    List<Object> values = items.stream().map(this::value).toList();
    return node.place().locating(() -> Domain.of(values));
  }

  /** pyDCOP reads these pairs as booleans and newer YAML as words; here both readings work. */
  private void noteBooleanWords(List<Scalar> items) {
    if (items.size() != 2 || !items.stream().allMatch(Scalar::plain)) {
      return;
    }
    Set<String> words = items.stream().map(YamlDomains::lower).collect(Collectors.toSet());
    if (words.equals(Set.of("yes", "no")) || words.equals(Set.of("on", "off"))) {
      items.forEach(
          item -> booleanWords.put(item.text(), Set.of("yes", "on").contains(lower(item))));
    }
  }

  /**
   * pyDCOP reads YAML 1.1, where {@code 9:30}, {@code 0x1F} and {@code 1_000} are integers. Among
   * numbers they keep their spelling here, and compute as those integers.
   */
  private void noteOldIntegers(List<Scalar> items) {
    Map<String, Double> found = new HashMap<>();
    for (Scalar item : items) {
      String word = item.text();
      if (!item.plain() || word.isEmpty() || !Character.isDigit(word.charAt(0))) {
        if (!item.plain() || Numbers.decimal(word) == null) {
          return;
        }
      } else if (Numbers.decimal(word) == null) {
        Optional<Long> value = oldInteger(word);
        if (value.isEmpty()) {
          return;
        }
        found.put(word, value.get().doubleValue());
      } else if (word.length() > 2
          && word.charAt(0) == '0'
          && !warnedOfOctal
          && word.matches("0+[1-7][0-7]+")) {
        warnedOfOctal = true;
        item.place()
            .warn(
                Place.quote(word)
                    + " is read as a decimal number, although pyDCOP takes it for octal");
      }
    }
    numericWords.putAll(found);
  }

  private static Optional<Long> oldInteger(String word) {
    if (word.matches("[1-9]\\d{0,5}(:[0-5]?\\d){1,2}")) {
      return Arrays.stream(word.split(":", -1))
          .map(Long::valueOf)
          .reduce((high, low) -> 60 * high + low);
    } else if (word.matches("0x\\p{XDigit}{1,12}|0b[01]{1,48}")) {
      return Optional.of(Long.parseLong(word.substring(2), word.charAt(1) == 'x' ? 16 : 2));
    }
    return word.matches("[1-9][\\d_]{1,14}")
        ? Optional.of(Long.parseLong(word.replace("_", "")))
        : Optional.empty();
  }

  /** The position of a value that a file spells out, or -1. */
  int positionOf(List<?> domain, String word) {
    int position = Domains.positionOf(domain, word);
    for (int i = 0; position < 0 && domain.size() == 2 && i < 2; i++) {
      Boolean truth = booleanWords.get(domain.get(i).toString());
      position = truth != null && word.equalsIgnoreCase(truth.toString()) ? i : -1;
    }
    return position;
  }

  private Object value(Scalar item) {
    BigDecimal number = item.plain() ? Numbers.decimal(item.text()) : null;
    if (number != null) {
      return Numbers.value(number);
    }
    if (item.plain() && (lower(item).equals("true") || lower(item).equals("false"))) {
      return Boolean.valueOf(item.text());
    }
    strings.add(item.text());
    return item.text();
  }

  private static String lower(Scalar item) {
    return item.text().toLowerCase(Locale.ROOT);
  }
}
