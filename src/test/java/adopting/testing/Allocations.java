package adopting.testing;

import adopting.model.Constraint;
import adopting.model.Cost;
import adopting.model.Problem;
import adopting.model.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * Random problems in which cliques and reduced costs matter: each variable prefers some values, and
 * they compete through shared resources, implications, equalities and sums.
 */
public final class Allocations {
  /** A tuning under which even a tiny problem gets cliques, pruning and new plans. */
  public static final String EAGER =
      "slow_tables=-1,sweep_least_share=20,sweep_head_start=3000,sweep_batch_work=100,"
          + "local_shortest=10,penalty_patience=30,shrink_share=0.95,shift_group_ratio=2,"
          + "table_first_work=0,table_growth=2,sweep_most_credit=1e4,dive_split_values=3";

  private static final int MOST_SMALL_TUPLES = 1500;

  private final Random random;
  private final Problem.Builder model = Problem.builder();
  private final List<Variable<Integer>> variables = new ArrayList<>();
  private final boolean owned;
  private final int highest;

  private Allocations(long seed) {
    random = new Random(new Random(seed).nextLong());
    owned = random.nextInt(3) == 0;
    highest = new int[] {3, 30, 100_000}[random.nextInt(3)];
  }

  /** Small enough for brute force, with domains of up to 12 values. Some are infeasible. */
  public static Problem small(long seed) {
    Allocations made = new Allocations(seed);
    int largest = new int[] {2, 3, 5, 12}[made.random.nextInt(4)];
    for (int tuples = 1; 2 * tuples <= MOST_SMALL_TUPLES; ) {
      int size = Math.min(2 + made.random.nextInt(largest - 1), MOST_SMALL_TUPLES / tuples);
      made.addVariable(size);
      tuples *= size;
    }
    return made.constrained();
  }

  /** From 30 to 60 variables of up to 12 values. */
  public static Problem large(long seed) {
    Allocations made = new Allocations(seed);
    int largest = new int[] {2, 3, 5, 12}[made.random.nextInt(4)];
    for (int left = 30 + made.random.nextInt(31); left > 0; left--) {
      made.addVariable(2 + made.random.nextInt(largest - 1));
    }
    return made.constrained();
  }

  private void addVariable(int size) {
    Variable<Integer> variable = Variable.range("x" + variables.size(), 0, size - 1);
    variable = model.variable(owned ? variable.ownedBy(anyOwner()) : variable);
    variables.add(variable);
    // Value 0 stands for going without, which is dear but rarely in anyone's way.
    int[] costs = random.ints(size, 0, highest + 1).toArray();
    add(Constraint.soft(variable, value -> value == 0 ? highest + costs[0] : costs[value]));
  }

  private Problem constrained() {
    for (int left = variables.size() / 2 + 2 + random.nextInt(variables.size()); left > 0; left--) {
      switch (random.nextInt(10)) {
        case 0 -> addSum(some(2 + random.nextInt(3)));
        case 1 -> addImplication(some(2));
        case 2 -> addSoftPair(some(2));
        case 3 -> addEquality(some(2));
        default -> addResource(some(3 + random.nextInt(3)));
      }
    }
    return model.build();
  }

  /** A clique written pair by pair, as auctions and timetables are. */
  private void addResource(List<Variable<Integer>> users) {
    int[] using = users.stream().mapToInt(this::anyButZero).toArray();
    double clash = random.nextInt(8) == 0 ? 200.0 * highest : Double.POSITIVE_INFINITY;
    for (int i = 0; i < using.length; i++) {
      for (int j = 0; j < i; j++) {
        Cost cost = Double.isInfinite(clash) ? Cost.FORBIDDEN : Cost.of((long) clash);
        add(
            Constraint.table(List.of(users.get(i), users.get(j)))
                .row(cost, using[i], using[j])
                .otherwise(Cost.of(0)));
      }
    }
  }

  private void addImplication(List<Variable<Integer>> pair) {
    int when = random.nextInt(pair.get(0).values().size());
    int then = random.nextInt(pair.get(1).values().size());
    add(Constraint.hard(pair.get(0), pair.get(1), (x, y) -> x != when || y == then));
  }

  private void addEquality(List<Variable<Integer>> pair) {
    int size = pair.get(1).values().size();
    add(Constraint.hard(pair.get(0), pair.get(1), (x, y) -> x % size == y));
  }

  private void addSoftPair(List<Variable<Integer>> pair) {
    int[] costs = random.ints(12 * 12, 0, highest / 2 + 1).toArray();
    add(Constraint.soft(pair.get(0), pair.get(1), (x, y) -> costs[12 * x + y]));
  }

  private void addSum(List<Variable<Integer>> terms) {
    Constraint.SumBuilder sum = Constraint.sum();
    for (Variable<Integer> term : terms) {
      int using = anyButZero(term);
      int weight = 1 + random.nextInt(5);
      sum.plus(term, value -> value == using ? weight : 0);
    }
    int limit = 1 + random.nextInt(6);
    add(
        switch (random.nextInt(6)) {
          case 0 -> sum.atLeast(1);
          case 1, 2 -> sum.costOver(limit, highest);
          default -> sum.atMost(limit);
        });
  }

  private void add(Constraint constraint) {
    model.add(owned && random.nextInt(4) == 0 ? constraint.ownedBy(anyOwner()) : constraint);
  }

  private List<Variable<Integer>> some(int count) {
    return random
        .ints(0, variables.size())
        .distinct()
        .limit(Math.min(count, variables.size()))
        .mapToObj(variables::get)
        .toList();
  }

  private int anyButZero(Variable<Integer> variable) {
    return 1 + random.nextInt(variable.values().size() - 1);
  }

  private String anyOwner() {
    return "party" + random.nextInt(4);
  }
}
