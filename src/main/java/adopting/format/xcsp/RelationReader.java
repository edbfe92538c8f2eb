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
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads the tuples of a relation into a table over the domains of one scope. */
final class RelationReader {
  private static final List<String> SEMANTICS = List.of("soft", "supports", "conflicts");

  private final XmlElement element;
  private final String text;
  private final List<Variable<?>> scope;
  private final Objective objective;
  private final LimitCounter limits;
  private final Unlisted unlisted;
  private final TableRows rows;
  private final int[] tuple;
  private boolean soft;
  private @Nullable Cost cost;
  private int at;
  private int line;
  private long listedTuples;

  /** What a tuple costs that a soft relation without {@code defaultCost} leaves out. */
  record Unlisted(Cost cost, String meaning) {
    static final Unlisted FREE =
        new Unlisted(Cost.ZERO, "cost 0; FRODO's JaCoP parser would forbid them");
    static final Unlisted FORBIDDEN =
        new Unlisted(Cost.FORBIDDEN, "are forbidden, as in FRODO's JaCoP parser");
  }

  RelationReader(
      XmlElement element,
      List<Variable<?>> scope,
      Objective objective,
      LimitCounter limits,
      Unlisted unlisted) {
    this.unlisted = unlisted;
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

  /** After {@link #table}, a way in which FRODO may read this relation otherwise. */
  Optional<String> doubt() {
    String title = "relation " + Place.quote(element.required("name"));
    if (soft && element.attribute("defaultCost").isEmpty() && rows.firstUnlisted().isPresent()) {
      return Optional.of(
          title
              + " has no `defaultCost`, so the tuples that it does not list "
              + unlisted.meaning());
    }
    return element
        .attribute("nbTuples")
        .map(Numbers::decimal)
        .filter(stated -> stated.compareTo(BigDecimal.valueOf(listedTuples)) < 0)
        .map(
            stated ->
                "%s lists %s tuples, and all count; FRODO reads only its `nbTuples`, %s"
                    .formatted(title, listedTuples, stated));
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
        return element
            .attribute("defaultCost")
            .map(stated -> Numbers.cost(stated, objective, place()))
            .orElse(unlisted.cost());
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
      listedTuples++;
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
