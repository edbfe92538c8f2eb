package adopting.format.text;

import adopting.model.Variable;
import adopting.model.internal.Domain;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/** The different domains of a problem, numbered for a format that declares them. */
public final class DomainNames {
  private final List<List<?>> domains = new ArrayList<>();
  private final IdentityHashMap<List<?>, Integer> numbers = new IdentityHashMap<>();

  public DomainNames(List<Variable<?>> variables) {
    Map<Object, Integer> byContent = new HashMap<>();
    for (Variable<?> variable : variables) {
      numbers.computeIfAbsent(
          variable.values(),
          values -> byContent.computeIfAbsent(content(values), key -> add(values)));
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

  public List<List<?>> domains() {
    return domains;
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
