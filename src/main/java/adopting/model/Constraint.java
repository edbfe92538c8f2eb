package adopting.model;

import adopting.expression.WeightedSum;
import adopting.model.internal.AllDifferent;
import adopting.model.internal.BoundedRule;
import adopting.model.internal.SumTerms;
import adopting.model.internal.TableRows;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A cost for each combination of values of some variables. Immutable, and equal only to itself.
 *
 * <p>A lambda must give the same answer for the same values throughout a solve, and may be called
 * from any thread. One with up to about a million combinations is turned into a table when the
 * solve starts; a wider one is called during the search and cannot leave its JVM (see {@link
 * #between}). Numbers from lambdas are read as {@link Cost#of(double)} says.
 */
public final class Constraint {
  private final String name;
  private final List<Variable<?>> scope;
  private final @Nullable String owner;
  private final Rule rule;

  private Constraint(String name, List<Variable<?>> scope, @Nullable String owner, Rule rule) {
    this.name = name;
    this.scope = scope;
    this.owner = owner;
    this.rule = rule;
  }

  /** A constraint's cost function, over the positions of values in their domains. */
  @FunctionalInterface
  public interface Rule {
    /**
     * The cost when each variable of the scope takes the value at the matching position of its
     * {@link Variable#values()}. The array must be neither changed nor kept.
     */
    Cost cost(int[] positions);
  }

  /** A constraint from a rule over value positions. */
  public static Constraint ofRule(List<? extends Variable<?>> scope, Rule rule) {
    return new Constraint("", List.copyOf(scope), null, Objects.requireNonNull(rule, "rule"));
  }

  /** A constraint of any arity with exact costs, which may include {@link Cost#FORBIDDEN}. */
  public static Constraint of(List<? extends Variable<?>> scope, Function<Assignment, Cost> cost) {
    List<Variable<?>> variables = List.copyOf(scope);
    Map<String, Integer> columns = Assignment.columnsOf(variables);
    return ofRule(variables, at -> cost.apply(new Assignment(variables, columns, at.clone())));
  }

  /** Forbids the values of {@code x} that fail the test. */
  public static <A> Constraint hard(Variable<A> x, Predicate<? super A> allowed) {
    return ofRule(List.of(x), at -> zeroOrForbidden(allowed.test(x.values().get(at[0]))))
        .between(0, 0);
  }

  /** Forbids the pairs of values that fail the test. */
  public static <A, B> Constraint hard(
      Variable<A> x, Variable<B> y, BiPredicate<? super A, ? super B> allowed) {
    Rule rule = at -> zeroOrForbidden(allowed.test(x.values().get(at[0]), y.values().get(at[1])));
    return ofRule(List.of(x, y), rule).between(0, 0);
  }

  /** Forbids the combinations of values that fail the test. */
  public static Constraint hard(List<? extends Variable<?>> scope, Predicate<Assignment> allowed) {
    return of(scope, values -> zeroOrForbidden(allowed.test(values))).between(0, 0);
  }

  /** Gives a cost to each value of {@code x}. */
  public static <A> Constraint soft(Variable<A> x, ToDoubleFunction<? super A> cost) {
    return ofRule(List.of(x), at -> Cost.of(cost.applyAsDouble(x.values().get(at[0]))));
  }

  /** Gives a cost to each pair of values. */
  public static <A, B> Constraint soft(
      Variable<A> x, Variable<B> y, ToDoubleBiFunction<? super A, ? super B> cost) {
    return ofRule(
        List.of(x, y),
        at -> Cost.of(cost.applyAsDouble(x.values().get(at[0]), y.values().get(at[1]))));
  }

  /** Gives a cost to each combination of values. */
  public static Constraint soft(
      List<? extends Variable<?>> scope, ToDoubleFunction<Assignment> cost) {
    return of(scope, values -> Cost.of(cost.applyAsDouble(values)));
  }

  /** Forbids any two of the variables to take equal values. */
  public static Constraint allDifferent(List<? extends Variable<?>> scope) {
    List<Variable<?>> variables = List.copyOf(scope);
    return ofRule(variables, new AllDifferent(variables));
  }

  /** Forbids more than one of the variables to take a value that passes the test. */
  public static <T> Constraint atMostOne(
      List<? extends Variable<? extends T>> scope, Predicate<? super T> counted) {
    return Constraint.<T>sum(scope, value -> counted.test(value) ? 1 : 0).atMost(1);
  }

  /** Starts a weighted sum without terms. */
  public static SumBuilder sum() {
    return new SumBuilder();
  }

  /** Starts a weighted sum to which each of the variables adds the weight of its value. */
  public static <T> SumBuilder sum(
      List<? extends Variable<? extends T>> scope, ToDoubleFunction<? super T> weight) {
    SumBuilder sum = sum();
    scope.forEach(variable -> sum.plus(variable, weight));
    return sum;
  }

  /** Adds the same cost to every assignment. */
  public static Constraint constant(Cost cost) {
    return table(List.of()).otherwise(cost);
  }

  /** Starts a table that lists combinations of values with their costs. */
  public static TableBuilder table(List<? extends Variable<?>> scope) {
    return new TableBuilder(List.copyOf(scope));
  }

  private static Cost zeroOrForbidden(boolean allowed) {
    return allowed ? Cost.ZERO : Cost.FORBIDDEN;
  }

  /** A copy with this name, by which results and {@link Problem.Builder} refer to it. */
  public Constraint named(String newName) {
    return new Constraint(Objects.requireNonNull(newName, "name"), scope, owner, rule);
  }

  /** A copy that the named agent keeps and evaluates. */
  public Constraint ownedBy(String agent) {
    return new Constraint(name, scope, Objects.requireNonNull(agent, "agent"), rule);
  }

  /** As {@link #between(BigDecimal, BigDecimal)}, for whole costs. */
  public Constraint between(long lowest, long highest) {
    return between(BigDecimal.valueOf(lowest), BigDecimal.valueOf(highest));
  }

  /**
   * A copy that promises the range of a lambda too wide to tabulate. Its costs may have as many
   * decimal places as either end is written with. Without this, such a lambda must give whole costs
   * from 0 to 10<sup>9</sup>. A cost that breaks the promise fails the solve.
   */
  public Constraint between(BigDecimal lowest, BigDecimal highest) {
    if (lowest.compareTo(highest) > 0) {
      throw new InvalidProblemException("the range " + lowest + ".." + highest + " is empty");
    }
    return new Constraint(name, scope, owner, new BoundedRule(rule, lowest, highest));
  }

  /** The name. It is empty until one is given, or a problem gives {@code c0}, {@code c1}, ... */
  public String name() {
    return name;
  }

  /** The variables that the cost depends on. It may be empty, and may repeat a variable. */
  public List<Variable<?>> scope() {
    return scope;
  }

  /** The agent that keeps this constraint, if one is named. */
  public Optional<String> owner() {
    return Optional.ofNullable(owner);
  }

  /** The costs by value position. */
  public Rule rule() {
    return rule;
  }

  /**
   * What this constraint adds to an assignment.
   *
   * @throws IllegalArgumentException if the assignment leaves out a variable of the scope
   */
  public Cost cost(Assignment assignment) {
    int[] positions = new int[scope.size()];
    for (int i = 0; i < positions.length; i++) {
      positions[i] = assignment.positionOf(scope.get(i));
    }
    return rule.cost(positions);
  }

  /** The name and scope, as in {@code c0[x, y]}. */
  @Override
  public String toString() {
    return name + scope;
  }

  /**
   * Collects the terms of a weighted sum, and ends it with a limit or a cost. The constraint is
   * plain data at any width, so it can go to another container or into a file.
   *
   * <pre>{@code
   * Constraint.sum()
   *     .plus(report, who -> who.equals("Ann") ? 6 : 0)
   *     .plus(audit, who -> who.equals("Ann") ? 4.5 : 0)
   *     .atMost(8);
   * }</pre>
   *
   * <p>Numbers may be negative. They are read as {@link Cost#of(double)} says and then added
   * exactly, so 0.1 and 0.2 are at most 0.3. The methods throw {@link InvalidProblemException} for
   * a number that is not finite, and if totals or costs need more than 18 digits. A builder may be
   * ended more than once. Not thread-safe.
   */
  public static final class SumBuilder {
    private final SumTerms terms = new SumTerms();

    private SumBuilder() {}

    /**
     * Adds the weight of the value that {@code x} takes. The function is called now, once for each
     * value. A variable may be added more than once.
     */
    public <T> SumBuilder plus(Variable<T> x, ToDoubleFunction<? super T> weight) {
      List<BigDecimal> weights =
          x.values().stream().map(value -> exact(weight.applyAsDouble(value))).toList();
      for (int position = 0; position < weights.size(); position++) {
        terms.add(x, position, weights.get(position));
      }
      return this;
    }

    /** Forbids a sum above {@code limit}. */
    public Constraint atMost(double limit) {
      return terms.limited(new WeightedSum.Limit(exact(limit), true, null));
    }

    /** Forbids a sum below {@code limit}. */
    public Constraint atLeast(double limit) {
      return terms.limited(new WeightedSum.Limit(exact(limit), false, null));
    }

    /**
     * Forbids a sum below {@code lowest} or above {@code highest}.
     *
     * @throws InvalidProblemException if {@code lowest} is above {@code highest}
     */
    public Constraint between(double lowest, double highest) {
      BigDecimal low = exact(lowest);
      BigDecimal high = exact(highest);
      if (low.compareTo(high) > 0) {
        throw new InvalidProblemException("the range " + low + ".." + high + " is empty");
      }
      return terms.limited(
          new WeightedSum.Limit(low, false, null), new WeightedSum.Limit(high, true, null));
    }

    /** Forbids every sum but {@code total}. */
    public Constraint exactly(double total) {
      return between(total, total);
    }

    /**
     * Costs {@code perUnit} times the amount by which the sum exceeds {@code limit}. In a problem
     * that is maximised, a penalty is negative.
     */
    public Constraint costOver(double limit, double perUnit) {
      return terms.limited(new WeightedSum.Limit(exact(limit), true, exact(perUnit)));
    }

    /** As {@link #costOver}, for the amount by which the sum falls short of {@code limit}. */
    public Constraint costUnder(double limit, double perUnit) {
      return terms.limited(new WeightedSum.Limit(exact(limit), false, exact(perUnit)));
    }

    private static BigDecimal exact(double number) {
      if (!Double.isFinite(number)) {
        throw new InvalidProblemException("a sum needs finite numbers, but is given " + number);
      }
      return Cost.of(number).value();
    }
  }

  /** Collects the rows of a table. Not thread-safe. */
  public static final class TableBuilder {
    private final List<Variable<?>> scope;
    private final TableRows rows;

    private TableBuilder(List<Variable<?>> scope) {
      this.scope = scope;
      this.rows = TableRows.over(scope);
    }

    /**
     * Gives a cost to one value for each variable, in the scope's order. A later row for the same
     * values replaces an earlier one.
     *
     * @throws InvalidProblemException if the values do not fit the scope
     */
    public TableBuilder row(Cost cost, Object... values) {
      if (values.length != scope.size()) {
        throw new InvalidProblemException(
            "a row of a table over " + scope + " has " + values.length + " values");
      }
      int[] positions = new int[values.length];
      for (int i = 0; i < positions.length; i++) {
        positions[i] = scope.get(i).positionOf(values[i]);
      }
      rows.add(positions, cost);
      return this;
    }

    /** Ends the table, giving {@code cost} to every combination without a row. */
    public Constraint otherwise(Cost cost) {
      return ofRule(scope, rows.build(cost));
    }
  }
}
