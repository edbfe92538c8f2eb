package adopting.compile;

import adopting.model.Constraint;
import adopting.model.Cost;
import adopting.model.Objective;
import adopting.model.Problem;
import adopting.model.Variable;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Adds the constraints that hold a problem to a previous answer. One that is asked for again is the
 * very same object, so that a re-solve keeps what it has learnt of it.
 */
public final class ChangeCosts {
  /** What leaving the value at {@code position} costs: zero breaks ties, and forbidden pins. */
  public record Change(Variable<?> variable, int position, Cost cost) {}

  private Map<Change, Constraint> known = Map.of();
  private Objective objective = Objective.MINIMIZE;

  public Problem addTo(Problem problem, Collection<Change> changes) {
    Map<Change, Constraint> before = problem.objective() == objective ? known : Map.of();
    objective = problem.objective();
    known = new HashMap<>();
    if (changes.isEmpty()) {
      return problem;
    }
    Set<String> names = new HashSet<>();
    problem.constraints().forEach(constraint -> names.add(constraint.name()));
    Problem.Builder model = problem.toBuilder();
    for (Change change : changes) {
      String name = nameOf(change);
      while (!names.add(name)) {
        name += "_";
      }
      Constraint constraint = before.get(change);
      if (constraint == null || !constraint.name().equals(name)) {
        constraint = constraintOf(change).named(name);
      }
      known.put(change, constraint);
      model.add(constraint);
    }
    return model.build();
  }

  private static String nameOf(Change change) {
    String kind =
        change.cost().isForbidden() ? "pin" : change.cost().equals(Cost.ZERO) ? "tie" : "change";
    return kind + " of " + change.variable().name();
  }

  private Constraint constraintOf(Change change) {
    Variable<?> variable = change.variable();
    Cost cost = change.cost();
    boolean negated = objective == Objective.MAXIMIZE && !cost.isForbidden();
    Constraint constraint =
        cost.equals(Cost.ZERO)
            ? Constraint.ofRule(List.of(variable), new TieRule(change.position()))
            : Constraint.table(List.of(variable))
                .row(Cost.ZERO, variable.values().get(change.position()))
                .otherwise(negated ? Cost.of(cost.value().negate()) : cost);
    return variable.owner().map(constraint::ownedBy).orElse(constraint);
  }
}
