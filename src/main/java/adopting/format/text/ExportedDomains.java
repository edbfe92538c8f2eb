package adopting.format.text;

import adopting.model.Variable;
import adopting.model.internal.Domain;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** The distinct domains of a problem, numbered, with the values that a format writes for them. */
public final class ExportedDomains {
  private final List<List<?>> domains = new ArrayList<>();
  private final IdentityHashMap<List<?>, Integer> numbers = new IdentityHashMap<>();

  private final List<Boolean> kept;
  private final List<Variable<?>> variables;

  /** A domain that is not {@code writable} is written as its positions. */
  public ExportedDomains(List<Variable<?>> variables, Predicate<List<?>> writable) {
    this.variables = variables;
    Map<Object, Integer> byContent = new HashMap<>();
    for (Variable<?> variable : variables) {
      numbers.computeIfAbsent(
          variable.values(),
          values -> byContent.computeIfAbsent(content(values), key -> add(values)));
    }
    kept = domains.stream().map(writable::test).toList();
  }

  public void noteRenumbered(Export export) {
    List<Variable<?>> renumbered = variables.stream().filter(v -> !keepsValues(v)).toList();
    if (!renumbered.isEmpty()) {
      Variable<?> first = renumbered.get(0);
      export.note(
          "the values of %s variables are replaced by their positions, counted from 0: %s of %s becomes 0, and so on"
              .formatted(
                  renumbered.size(), Place.quote(first.values().get(0)), Place.quote(first)));
    }
  }

  /** Ranges are compared by their ends, as thousands of variables may each have a long one. */
  private static Object content(List<?> values) {
    return Domain.of(values).isRange() ? values.get(0) + "+" + values.size() : values;
  }

  private int add(List<?> values) {
    domains.add(values);
    return domains.size() - 1;
  }

  public int count() {
    return domains.size();
  }

  /** The values that are written for the domain with this number. */
  public List<?> values(int number) {
    List<?> values = domains.get(number);
    return kept.get(number) ? values : Domain.range(0, values.size() - 1);
  }

  public boolean keepsValues(Variable<?> variable) {
    return kept.get(numberOf(variable));
  }

  public int numberOf(Variable<?> variable) {
    return numbers.getOrDefault(variable.values(), -1);
  }

  /** Whether a domain is two or more consecutive integers, ascending. */
  public static boolean isRun(List<?> values) {
    for (int i = 0; i < values.size(); i++) {
      if (!(values.get(0) instanceof Integer first
          && values.get(i) instanceof Integer value
          && value == (long) first + i)) {
        return false;
      }
    }
    return values.size() > 1;
  }
}
