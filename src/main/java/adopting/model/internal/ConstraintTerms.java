package adopting.model.internal;

import adopting.model.Constraint;
import adopting.model.Objective;
import adopting.model.Variable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

/** Splits a constraint into its terms, for the compiler or a writer. */
public final class ConstraintTerms {
  private ConstraintTerms() {}

  /**
   * Unnamed constraints that add up to this one. None repeats a variable, and the rule of each is a
   * {@link TableRule}, a {@link WeightedSumRule}, a {@link FormulaRule} or a user's code.
   */
  public static List<Constraint> of(Constraint constraint, Objective objective) {
    return of(constraint, (scope, different) -> different.asData(objective == Objective.MAXIMIZE));
  }

  /** The same, where {@code restate} turns an all-different over a scope into such rules. */
  public static List<Constraint> of(
      Constraint constraint, BiFunction<List<Variable<?>>, AllDifferent, Constraint.Rule> restate) {
    List<Variable<?>> scope = constraint.scope();
    Constraint.Rule rule =
        constraint.rule() instanceof AllDifferent different
            ? restate.apply(scope, different)
            : constraint.rule();
    if (rule instanceof SumRule sum) {
      return sum.terms().stream()
          .flatMap(
              term -> of(Constraint.ofRule(term.scopeWithin(scope), term.rule()), restate).stream())
          .toList();
    }
    return List.of(merged(scope, rule));
  }

  private static Constraint merged(List<Variable<?>> scope, Constraint.Rule rule) {
    List<Variable<?>> distinct = List.copyOf(new LinkedHashSet<>(scope));
    if (distinct.size() == scope.size()) {
      return Constraint.ofRule(scope, rule);
    }
    int[] spread = columns(scope, distinct);
    if (!(rule instanceof TableRule table)) {
      return Constraint.ofRule(distinct, tuple -> rule.cost(Tuples.pick(tuple, spread)));
    }
    int[] picked = columns(distinct, scope);
    TableRows rows = TableRows.over(distinct);
    table.forEachException(
        (tuple, cost) -> {
          int[] merged = Tuples.pick(tuple, picked);
          if (Arrays.equals(Tuples.pick(merged, spread), tuple)) {
            rows.add(merged, cost);
          }
        });
    return Constraint.ofRule(distinct, rows.build(table.defaultCost()));
  }

  private static int[] columns(List<Variable<?>> wanted, List<Variable<?>> among) {
    Map<Variable<?>, Integer> columns = new HashMap<>();
    for (int column = 0; column < among.size(); column++) {
      columns.put(among.get(column), column);
    }
    return wanted.stream().mapToInt(variable -> columns.getOrDefault(variable, -1)).toArray();
  }
}
