package adopting.testing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Random texts from rules. Each rule is a line {@code X form}, in which {@code <Y>} stands for a
 * text of the rule Y. At the greatest depth, the lower-case rule of that letter is taken if there
 * is one.
 */
public final class Grammar {
  private static final Pattern SYMBOL = Pattern.compile("<([A-Za-z])>");

  private final Map<String, List<String>> forms = new HashMap<>();

  public Grammar(String rules) {
    rules
        .lines()
        .forEach(
            rule ->
                forms
                    .computeIfAbsent(rule.substring(0, 1), symbol -> new ArrayList<>())
                    .add(rule.substring(2)));
  }

  public String text(String symbol, int depth, Random random) {
    String simple = symbol.toLowerCase(Locale.ROOT);
    boolean ends = forms.containsKey(simple) && (depth <= 0 || random.nextInt(5) == 0);
    List<String> choices = forms.get(ends ? simple : symbol);
    return SYMBOL
        .matcher(choices.get(random.nextInt(choices.size())))
        .replaceAll(inner -> Matcher.quoteReplacement(text(inner.group(1), depth - 1, random)));
  }
}
