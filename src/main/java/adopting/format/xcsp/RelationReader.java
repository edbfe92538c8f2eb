package adopting.format.xcsp;

import adopting.format.text.LimitCounter;
import adopting.format.text.Names;
import adopting.format.text.Numbers;
import adopting.format.text.Place;
import adopting.model.Cost;
import adopting.model.InvalidProblemException;
import adopting.model.Objective;
import adopting.model.Variable;
import adopting.model.internal.TableRows;
import adopting.model.internal.TableRule;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads the tuples of a relation into a table over the domains of one scope. */
final class RelationReader {
  private static final List<String> SEMANTICS = List.of("soft", "supports", "conflicts");

  private final XmlElement element;
  private final String text;
  private final List<Variable<?>> scope;
  private final Objective objective;
  private final LimitCounter limits;
  private final TableRows rows;
  private final int[] tuple;
  private boolean soft;
  private @Nullable Cost cost;
  private int at;
  private int line;

  RelationReader(
      XmlElement element, List<Variable<?>> scope, Objective objective, LimitCounter limits) {
    this.element = element;
    this.text = element.text();
    this.scope = scope;
    this.objective = objective;
    this.limits = limits;
    this.rows = TableRows.over(scope);
    this.tuple = new int[scope.size()];
    this.line = element.place().line();
  }

  TableRule table() {
    if (!element.children().isEmpty()) {
      XmlElement child = element.children().get(0);
      throw child.error(
          "<" + child.name() + "> in a relation is not supported; write tuples as `1 2|3 4`");
    }
    Cost otherwise = semantics();
    while (skipSpace()) {
      row();
    }
    return element.place().locating(() -> rows.build(otherwise));
  }

  /** Sets the cost of a listed tuple, and returns the cost of an unlisted one. */
  private Cost semantics() {
    String semantics = element.required("semantics");
    switch (semantics.toLowerCase(Locale.ROOT)) {
      case "supports" -> {
        cost = Cost.ZERO;
        return Cost.FORBIDDEN;
      }
      case "conflicts" -> {
        cost = Cost.FORBIDDEN;
        return Cost.ZERO;
      }
      case "soft" -> {
        soft = true;
        return Numbers.cost(element.attribute("defaultCost").orElse("0"), objective, place());
      }
      default -> throw place().error(Names.unknown("semantics", semantics, SEMANTICS));
    }
  }

  private void row() {
    int start = at;
    Place place = place();
    int values = 0;
    boolean inDomains = true;
    while (skipSpace() && text.charAt(at) != '|') {
      String word = word();
      if (skipSpace() && text.charAt(at) == ':' && values == 0 && soft) {
        at++;
        cost = Numbers.cost(word, objective, place);
      } else {
        inDomains &= takeValue(word, values++);
      }
    }
    Cost listed = cost;
    if (at > start) {
      if (values != tuple.length || listed == null) {
        throw badRow(start, values, place);
      }
      limits.addTuples(1, values, place);
      if (inDomains) {
        place.locating(() -> rows.add(tuple, listed));
      }
    }
    at++;
  }

  private InvalidProblemException badRow(int start, int values, Place place) {
    String row = "the tuple " + Place.quote(text.substring(start, at).strip());
    return place.error(
        values == tuple.length
            ? row + " has no cost; start it with one, as in `5: 0 1`"
            : row + " has " + values + " values, but its relation is used on " + scope);
  }

  /**
   * Stores a value, and says whether it is in its domain. A relation may also be used on larger
   * domains.
   */
  private boolean takeValue(String word, int column) {
    BigDecimal number = Numbers.decimal(word);
    if (number == null) {
      String hint = word.equals(":") ? "; a cost comes first, and only in a soft relation" : "";
      throw place().error("expected a value but found " + Place.quote(word) + hint);
    }
    if (column >= tuple.length) {
      return false;
    }
    tuple[column] = scope.get(column).values().indexOf(Numbers.value(number));
    return tuple[column] >= 0;
  }

  private String word() {
    int start = at++;
    while (at < text.length() && text.charAt(start) != ':' && !endsWord(text.charAt(at))) {
      at++;
    }
    return text.substring(start, at);
  }

  private static boolean endsWord(char c) {
    return c <= ' ' || c == '|' || c == ':';
  }

  private boolean skipSpace() {
    while (at < text.length() && text.charAt(at) <= ' ') {
      line += text.charAt(at++) == '\n' ? 1 : 0;
    }
    return at < text.length();
  }

  private Place place() {
    return new Place(element.place().file(), line);
  }
}
