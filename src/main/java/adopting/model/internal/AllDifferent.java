package adopting.model.internal;

import adopting.expression.Axis;
import adopting.expression.Expression;
import adopting.expression.Formula;
import adopting.expression.Program;
import adopting.model.Constraint;
import adopting.model.Cost;
import adopting.model.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Forbids two variables of the scope to take equal values. */
public record AllDifferent(List<Variable<?>> scope) implements Constraint.Rule {
  /** If the tables of all pairs would have more rows than this, one formula is used. */
  private static final long MAX_PAIR_ROWS = 1 << 22;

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

  /** The same rule as plain data: a small table for each pair, or one formula. */
  public SumRule asSum(boolean maximising) {
    int count = scope.size();
    if (new HashSet<>(scope).size() < count || lacksValues()) {
      TableRule never = new TableRows(new int[0]).build(Cost.FORBIDDEN);
      return new SumRule(List.of(new SumRule.Term(new int[0], never)));
    }
    long largest = scope.stream().mapToInt(v -> v.values().size()).max().orElse(0);
    if ((double) count * (count - 1) / 2 * largest <= MAX_PAIR_ROWS) {
      return pairs();
    }
    FormulaRule whole = new FormulaRule(formula(maximising), "allDifferent: ");
    return new SumRule(List.of(new SumRule.Term(IntStream.range(0, count).toArray(), whole)));
  }

  /** The pigeonhole test. Search would have to try every arrangement to find the same. */
  private boolean lacksValues() {
    Set<Object> values = new HashSet<>();
    IdentityHashMap<List<?>, Boolean> seen = new IdentityHashMap<>();
    for (Variable<?> variable : scope) {
      if (seen.put(variable.values(), true) == null) {
        variable.values().stream().limit(scope.size()).forEach(values::add);
      }
    }
    return values.size() < scope.size();
  }

  private SumRule pairs() {
    Map<List<List<?>>, TableRule> shared = new HashMap<>();
    List<SumRule.Term> terms = new ArrayList<>();
    for (int j = 1; j < scope.size(); j++) {
      for (int i = 0; i < j; i++) {
        List<?> first = scope.get(i).values();
        List<?> second = scope.get(j).values();
        TableRule table =
            shared.computeIfAbsent(List.of(first, second), key -> different(first, second));
        terms.add(new SumRule.Term(new int[] {i, j}, table));
      }
    }
    return new SumRule(terms);
  }

  private static TableRule different(List<?> first, List<?> second) {
    TableRows rows = new TableRows(new int[] {first.size(), second.size()});
    for (int position = 0; position < first.size(); position++) {
      int same = second.indexOf(first.get(position));
      if (same >= 0) {
        rows.add(new int[] {position, same}, Cost.FORBIDDEN);
      }
    }
    return rows.build(Cost.ZERO);
  }

  private Formula formula(boolean maximising) {
    Map<Object, Double> codes = new HashMap<>();
    IdentityHashMap<List<?>, Axis> shared = new IdentityHashMap<>();
    List<Axis> axes = new ArrayList<>();
    for (Variable<?> variable : scope) {
      axes.add(shared.computeIfAbsent(variable.values(), values -> axis(values, codes)));
    }
    List<Expression> operands =
        IntStream.range(0, scope.size()).mapToObj(Expression::variable).toList();
    Expression cost = Expression.allDifferent(operands).required(maximising);
    return Formula.of(Program.of(cost, new HashMap<>()), axes, maximising);
  }

  /** An integer is its own code; any other value gets one above all integers. */
  private static Axis axis(List<?> values, Map<Object, Double> codes) {
    if (Domain.of(values).isRange()) {
      return Axis.range((Integer) values.get(0), (Integer) values.get(values.size() - 1));
    }
    return Axis.of(
        values.stream()
            .mapToDouble(
                v ->
                    v instanceof Integer whole
                        ? (double) whole
                        : codes.computeIfAbsent(v, k -> 0x1p32 + codes.size()))
            .toArray(),
        0);
  }
}
