package adopting.model.internal;

import adopting.model.Constraint;
import adopting.model.Cost;
import adopting.model.Variable;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Forbids two variables of the scope to take equal values. */
public record AllDifferent(List<Variable<?>> scope) implements Constraint.Rule {
  @Override
  public Cost cost(int[] positions) {
    Set<Object> taken = new HashSet<>();
    for (int i = 0; i < positions.length; i++) {
      if (!taken.add(scope.get(i).values().get(positions[i]))) {
        return Cost.FORBIDDEN;
      }
    }
    return Cost.ZERO;
  }
}
