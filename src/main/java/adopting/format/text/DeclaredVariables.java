package adopting.format.text;

import adopting.model.Problem;
import adopting.model.Variable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The variables that a file has declared so far. Expressions know each by its number. */
public final class DeclaredVariables {
  private final Problem.Builder problem;
  private final List<Variable<?>> variables = new ArrayList<>();
  private final Map<String, Integer> numbers = new LinkedHashMap<>();

  public DeclaredVariables(Problem.Builder problem) {
    this.problem = problem;
  }

  public void declare(String name, List<?> values, Optional<String> owner, Place place) {
    Limit.VARIABLES.check(variables.size() + 1L, place);
    Variable<?> unowned = place.locating(() -> Variable.of(name, values));
    Variable<?> variable = owner.isPresent() ? unowned.ownedBy(owner.get()) : unowned;
    numbers.put(name, variables.size());
    variables.add(place.locating(() -> problem.variable(variable)));
  }

  public Set<String> names() {
    return numbers.keySet();
  }

  public Variable<?> get(int number) {
    return variables.get(number);
  }

  public int numberOf(String name, Place place) {
    Integer number = numbers.get(name);
    if (number == null) {
      throw place.error(Names.unknown("variable", name, names()));
    }
    return number;
  }
}
