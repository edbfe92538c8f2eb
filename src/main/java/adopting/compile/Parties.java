package adopting.compile;

import adopting.engine.core.cost.Instance;
import adopting.model.Constraint;
import adopting.model.Problem;
import adopting.model.Variable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Numbers a problem's owners in order of first mention. */
final class Parties {
  private final Map<String, Integer> numbers = new LinkedHashMap<>();

  Parties(Problem problem) {
    boolean anyPrivate = false;
    for (Variable<?> variable : problem.variables()) {
      variable.owner().ifPresent(this::add);
    }
    for (Constraint constraint : problem.constraints()) {
      constraint.owner().ifPresent(this::add);
      anyPrivate |= constraint.rule() instanceof PrivateRule;
    }
    // Files name one agent for everything when they mean nothing by it.
    if (numbers.size() == 1 && !anyPrivate) {
      numbers.clear();
    }
  }

  private void add(String owner) {
    numbers.putIfAbsent(owner, numbers.size());
  }

  int number(Optional<String> owner) {
    return owner.map(numbers::get).orElse(Instance.NOBODY);
  }

  List<String> names() {
    return List.copyOf(numbers.keySet());
  }
}
