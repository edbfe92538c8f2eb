package adopting.model.internal;

import adopting.expression.Axis;
import adopting.expression.Expression;
import adopting.expression.Formula;
import adopting.expression.Program;
import adopting.expression.Summands;
import adopting.expression.WeightedSum;
import adopting.model.Constraint;
import adopting.model.Cost;
import adopting.model.InvalidProblemException;
import adopting.model.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongPredicate;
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

  public boolean isWide() {
    return Tuples.count(Tuples.sizes(scope)) > Summands.WIDE_TUPLES;
  }

  /** The same rule as plain data: a small table for each pair, or one formula. */
  public Constraint.Rule asData(boolean maximising) {
    if (isImpossible()) {
      TableRule never = new TableRows(new int[0]).build(Cost.FORBIDDEN);
      return new SumRule(List.of(new SumRule.Term(new int[0], never)));
    }
    return affordsPairs() ? perPair(Cost.FORBIDDEN) : asFormula(maximising);
  }

  /**
   * As {@link #asData}, but a wide rule also gets an at-most-one for each value. These take the
   * place of the formula.
   *
   * @param affords asked once whether the sums may have so many weights in all
   */
  public Constraint.Rule withAtMostOnes(boolean maximising, LongPredicate affords) {
    long weights =
        Arrays.stream(Tuples.sizes(scope))
            .mapToLong(size -> Math.min((long) size * size, Integer.MAX_VALUE))
            .sum();
    if (!isWide() || isImpossible() || !affords.test(weights)) {
      return asData(maximising);
    }
    List<SumRule.Term> sums = perRepeat(Cost.FORBIDDEN).terms();
    if (!affordsPairs()) {
      return new SumRule(sums);
    }
    List<SumRule.Term> terms = new ArrayList<>(perPair(Cost.FORBIDDEN).terms());
    // Between two variables, an at-most-one says no more than their table.
    sums.stream().filter(sum -> sum.columns().length > 2).forEach(terms::add);
    return new SumRule(terms);
  }

  private boolean isImpossible() {
    return new HashSet<>(scope).size() < scope.size() || lacksValues();
  }

  private boolean affordsPairs() {
    long largest = scope.stream().mapToInt(v -> v.values().size()).max().orElse(0);
    return (double) scope.size() * (scope.size() - 1) / 2 * largest <= MAX_PAIR_ROWS;
  }

  /**
   * Charges for each variable that takes a value after the first: one sum for each shared value.
   */
  public SumRule perRepeat(Cost each) {
    Map<Object, List<Integer>> holders = new LinkedHashMap<>();
    for (int column = 0; column < scope.size(); column++) {
      for (Object value : scope.get(column).values()) {
        holders.computeIfAbsent(value, key -> new ArrayList<>()).add(column);
      }
    }
    TableRule price = new TableRows(new int[0]).build(each);
    Map<List<Integer>, long[]> shared = new HashMap<>();
    List<SumRule.Term> terms = new ArrayList<>();
    holders.values().removeIf(columns -> columns.size() < 2);
    holders.forEach(
        (value, columns) -> {
          List<long[]> marks = new ArrayList<>();
          for (int column : columns) {
            List<?> values = scope.get(column).values();
            marks.add(
                shared.computeIfAbsent(
                    List.of(values.size(), values.indexOf(value)),
                    key -> mark(key.get(0), key.get(1))));
          }
          terms.add(
              new SumRule.Term(
                  columns.stream().mapToInt(Integer::intValue).toArray(), repeats(marks, price)));
        });
    return new SumRule(terms);
  }

  private static long[] mark(int size, int position) {
    long[] weights = new long[size];
    weights[position] = size > 1 ? 1 : 0;
    return weights;
  }

  private static WeightedSumRule repeats(List<long[]> marks, TableRule price) {
    if (!price.decimals().isEmpty()) {
      throw new InvalidProblemException("the cost of repeated values needs more than 18 digits");
    }
    int fixed = (int) marks.stream().filter(weights -> weights.length == 1).count();
    try {
      return new WeightedSumRule(
          WeightedSum.repeats(marks, fixed, price.otherwise(), price.places()), null);
    } catch (ArithmeticException e) {
      throw new InvalidProblemException("the cost of repeated values needs more than 18 digits", e);
    }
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

  /** Charges for each pair of variables with equal values: one table for each pair. */
  public SumRule perPair(Cost each) {
    Map<List<List<?>>, TableRule> shared = new HashMap<>();
    List<SumRule.Term> terms = new ArrayList<>();
    for (int j = 1; j < scope.size(); j++) {
      for (int i = 0; i < j; i++) {
        List<?> first = scope.get(i).values();
        List<?> second = scope.get(j).values();
        TableRule table =
            shared.computeIfAbsent(List.of(first, second), key -> different(first, second, each));
        terms.add(new SumRule.Term(new int[] {i, j}, table));
      }
    }
    return new SumRule(terms);
  }

  private static TableRule different(List<?> first, List<?> second, Cost each) {
    TableRows rows = new TableRows(new int[] {first.size(), second.size()});
    for (int position = 0; position < first.size(); position++) {
      int same = second.indexOf(first.get(position));
      if (same >= 0) {
        rows.add(new int[] {position, same}, each);
      }
    }
    return rows.build(Cost.ZERO);
  }

  public FormulaRule asFormula(boolean maximising) {
    Map<Object, Double> codes = new HashMap<>();
    IdentityHashMap<List<?>, Axis> shared = new IdentityHashMap<>();
    List<Axis> axes = new ArrayList<>();
    for (Variable<?> variable : scope) {
      axes.add(shared.computeIfAbsent(variable.values(), values -> axis(values, codes)));
    }
    List<Expression> operands =
        IntStream.range(0, scope.size()).mapToObj(Expression::variable).toList();
    Expression cost = Expression.allDifferent(operands).required(maximising);
    return new FormulaRule(
        Formula.of(Program.of(cost, new HashMap<>()), axes, maximising), "allDifferent: ");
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
