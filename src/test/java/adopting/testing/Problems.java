package adopting.testing;

import adopting.model.Assignment;
import adopting.model.Constraint;
import adopting.model.Cost;
import adopting.model.Objective;
import adopting.model.Problem;
import adopting.model.Variable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;

/** Seeded problems in the public model, and their optima by brute force. */
public final class Problems {
  private Problems() {}

  /**
   * Up to seven variables of 1 to 3 values under constraints of arity 0 to 3. Some are maximised,
   * disconnected, owned or limited in total, and costs may be forbidden, negative or decimal.
   */
  public static Problem small(long seed) {
    return small(seed, 0.08);
  }

  /** As {@link #small(long)}, with this share of the tuples forbidden. */
  public static Problem small(long seed, double forbidden) {
    Random random = mixed(seed);
    Problem.Builder builder = Problem.builder().name("small-" + seed);
    builder.objective(random.nextInt(4) == 0 ? Objective.MAXIMIZE : Objective.MINIMIZE);
    int owners = random.nextBoolean() ? 0 : 1 + random.nextInt(3);
    List<Variable<?>> variables = new ArrayList<>();
    for (int i = 0, count = 1 + random.nextInt(7); i < count; i++) {
      Variable<Integer> variable = Variable.range("x" + i, 0, random.nextInt(3));
      variables.add(
          builder.variable(owners > 0 ? variable.ownedBy("a" + random.nextInt(owners)) : variable));
    }
    for (int i = random.nextInt(2 * variables.size() + 2); i > 0; i--) {
      Constraint constraint = constraint(variables, forbidden, random);
      boolean owned = owners > 0 && random.nextInt(4) == 0;
      builder.add(owned ? constraint.ownedBy("a" + random.nextInt(owners + 1)) : constraint);
    }
    if (random.nextInt(5) == 0) {
      builder.limit(BigDecimal.valueOf(random.nextInt(30)));
    }
    return builder.build();
  }

  /** A random table over up to three of the variables. */
  public static Constraint constraint(
      List<Variable<?>> variables, double forbidden, Random random) {
    List<Variable<?>> shuffled = new ArrayList<>(variables);
    Collections.shuffle(shuffled, random);
    int arity = random.nextInt(20) == 0 ? 0 : 1 + random.nextInt(3);
    List<Variable<?>> scope = shuffled.subList(0, Math.min(arity, shuffled.size()));
    int lowest = random.nextInt(6) == 0 ? -5 : 0;
    int places = random.nextInt(8) == 0 ? 1 : 0;
    Constraint.TableBuilder table = Constraint.table(scope);
    forEachAssignment(
        scope,
        row -> {
          Cost cost = Cost.of(BigDecimal.valueOf(lowest + random.nextInt(10), places));
          table.row(
              random.nextDouble() < forbidden ? Cost.FORBIDDEN : cost,
              row.asMap().values().toArray());
        });
    return table.otherwise(Cost.ZERO);
  }

  /** Variables of three values, with tables of costs 0..100 on this share of their pairs. */
  public static Problem graded(int size, double density, long seed) {
    Random random = mixed(seed);
    Problem.Builder builder = Problem.builder().name("graded-" + seed);
    List<Variable<Integer>> variables = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      Variable<Integer> variable = builder.variable(Variable.range("x" + i, 0, 2));
      for (Variable<Integer> earlier : variables) {
        if (random.nextDouble() < density) {
          builder.add(gradedPair(List.of(earlier, variable), random));
        }
      }
      variables.add(variable);
    }
    return builder.build();
  }

  /** A table of costs 0..100 over two variables of three values. */
  public static Constraint gradedPair(List<? extends Variable<?>> scope, Random random) {
    int[] costs = random.ints(9, 0, 101).toArray();
    return Constraint.ofRule(scope, at -> Cost.of(costs[3 * at[0] + at[1]]));
  }

  /** The best total over every assignment; empty if none is allowed. */
  public static Optional<BigDecimal> optimum(Problem problem) {
    List<BigDecimal> totals = new ArrayList<>();
    forEachAssignment(
        problem.variables(),
        assignment -> {
          Cost total = problem.cost(assignment);
          if (!total.isForbidden()) {
            totals.add(total.value());
          }
        });
    return totals.stream().min(betterFirst(problem));
  }

  /** Orders totals from best to worst under the problem's objective. */
  public static Comparator<BigDecimal> betterFirst(Problem problem) {
    return problem.objective() == Objective.MINIMIZE
        ? Comparator.naturalOrder()
        : Comparator.reverseOrder();
  }

  public static void forEachAssignment(List<Variable<?>> variables, Consumer<Assignment> action) {
    int[] positions = new int[variables.size()];
    int column;
    do {
      action.accept(Assignment.ofPositions(variables, positions));
      column = positions.length - 1;
      while (column >= 0 && ++positions[column] == variables.get(column).values().size()) {
        positions[column--] = 0;
      }
    } while (column >= 0);
  }

  // The first draws of java.util.Random barely differ between small seeds.
  private static Random mixed(long seed) {
    return new Random(seed * 0x9E3779B97F4A7C15L);
  }
}
