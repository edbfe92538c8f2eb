package adopting.format.yaml;

import adopting.format.text.Domains;
import adopting.format.text.LimitCounter;
import adopting.format.text.Numbers;
import adopting.format.text.Place;
import adopting.format.yaml.YamlNode.Entry;
import adopting.format.yaml.YamlNode.Scalar;
import adopting.model.Assignment;
import adopting.model.Cost;
import adopting.model.Objective;
import adopting.model.Variable;
import adopting.model.internal.TableRows;
import adopting.model.internal.TableRule;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads an extensional constraint: costs, each with its tuples separated by bars. */
final class YamlTable {
  private final List<Variable<?>> scope;
  private final YamlDomains domains;
  private final LimitCounter limits;
  private final TableRows rows;

  YamlTable(List<Variable<?>> scope, YamlDomains domains, LimitCounter limits) {
    this.scope = scope;
    this.domains = domains;
    this.limits = limits;
    this.rows = TableRows.over(scope);
  }

  TableRule read(YamlFields fields, Objective objective) {
    for (Entry entry : fields.required("values").entries("`values`")) {
      Cost cost = Numbers.cost(entry.name(), objective, entry.key().place());
      tuples(entry.value().scalar("the tuples of a cost"), cost);
    }
    Optional<Cost> otherwise =
        fields.scalar("default").map(cost -> Numbers.cost(cost.text(), objective, cost.place()));
    Optional<int[]> missing = otherwise.isEmpty() ? rows.firstUnlisted() : Optional.empty();
    if (missing.isPresent()) {
      throw fields.error(
          "has no cost for "
              + Assignment.ofPositions(scope, missing.get())
              + "; list it or add `default`, unless the file is cut short");
    }
    return fields.place().locating(() -> rows.build(otherwise.orElse(Cost.ZERO)));
  }

  private void tuples(Scalar scalar, Cost cost) {
    String text = scalar.text();
    List<String> words = new ArrayList<>();
    int line = scalar.place().line();
    int at = 0;
    while (at <= text.length()) {
      char c = at < text.length() ? text.charAt(at) : '|';
      if (c == '|') {
        add(words, cost, new Place(scalar.place().file(), line));
        words.clear();
        at++;
      } else if (c <= ' ') {
        line += c == '\n' && at < text.length() - 1 ? 1 : 0;
        at++;
      } else {
        at = c == '\'' ? quoted(scalar, at, words) : bare(text, at, words);
      }
    }
  }

  private static int bare(String text, int start, List<String> words) {
    int end = start;
    while (end < text.length() && text.charAt(end) > ' ' && text.charAt(end) != '|') {
      end++;
    }
    words.add(text.substring(start, end));
    return end;
  }

  /** A word in single quotes, where two of them stand for one. */
  private static int quoted(Scalar scalar, int start, List<String> words) {
    String text = scalar.text();
    int end = text.indexOf('\'', start + 1);
    while (end >= 0 && text.startsWith("''", end)) {
      end = text.indexOf('\'', end + 2);
    }
    if (end < 0) {
      throw scalar.error("the quote in " + Place.quote(text.substring(start)) + " is not closed");
    }
    words.add(text.substring(start + 1, end).replace("''", "'"));
    return end + 1;
  }

  private void add(List<String> words, Cost cost, Place place) {
    // With one variable, pyDCOP takes a value with spaces without quotes.
    List<String> values =
        scope.size() == 1 && words.size() > 1 ? List.of(String.join(" ", words)) : words;
    if (values.size() != scope.size()) {
      throw place.error(
          "the tuple %s has %s values, but the variables are %s"
              .formatted(Place.quote(String.join(" ", words)), words.size(), scope));
    }
    int[] tuple = new int[scope.size()];
    for (int i = 0; i < tuple.length; i++) {
      List<?> domain = scope.get(i).values();
      tuple[i] = domains.positionOf(domain, values.get(i));
      if (tuple[i] < 0) {
        throw place.error(Domains.notAValue(values.get(i), scope.get(i)));
      }
    }
    limits.addTuples(1, tuple.length, place);
    place.locating(() -> rows.add(tuple, cost));
  }
}
