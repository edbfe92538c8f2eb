package adopting.testing;

import adopting.engine.core.cost.Costs;
import adopting.engine.core.cost.DenseTable;
import adopting.engine.core.cost.Factor;
import adopting.engine.core.cost.Instance;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Small random problems in the engine's units, and their optima by enumeration. */
public final class Instances {
  private static final int PARTIES = 3;

  private Instances() {}

  /**
   * Up to {@code mostVariables} variables of 1 to 3 values, with constraints of arity 1 to 3. Some
   * have forbidden tuples, some have owners, and the sparse ones are disconnected.
   */
  public static Instance random(long seed, int mostVariables) {
    Random random = new Random(new Random(seed).nextLong());
    int count = 1 + random.nextInt(mostVariables);
    boolean owned = random.nextInt(4) == 0;
    int[] sizes = IntStream.range(0, count).map(i -> Math.min(3, 1 + random.nextInt(5))).toArray();
    int[] owners =
        IntStream.range(0, count)
            .map(i -> owned ? random.nextInt(PARTIES) : Instance.NOBODY)
            .toArray();
    int highestCost = new int[] {1, 5, 100}[random.nextInt(3)];
    double forbidden = new double[] {0, 0, 0.05, 0.25}[random.nextInt(4)];
    List<Factor> factors = new ArrayList<>();
    for (int id = 0, wanted = random.nextInt(3 * count + 1); id < wanted; id++) {
      int owner = owned ? random.nextInt(PARTIES + 2) - 1 : Instance.NOBODY;
      factors.add(factor(random, id, scope(random, count), owner, sizes, highestCost, forbidden));
    }
    return new Instance(sizes, owners, factors, Costs.INFINITE);
  }

  /** One to three of the variables, in any order. */
  public static int[] scope(Random random, int variables) {
    List<Integer> all = new ArrayList<>(IntStream.range(0, variables).boxed().toList());
    Collections.shuffle(all, random);
    int arity = new int[] {1, 2, 2, 2, 3}[random.nextInt(5)];
    return all.stream().limit(arity).mapToInt(Integer::intValue).toArray();
  }

  /** A table of random costs, with about the given share of its tuples forbidden. */
  public static Factor factor(
      Random random,
      int id,
      int[] scope,
      int owner,
      int[] sizes,
      int highestCost,
      double forbidden) {
    int[] shape = IntStream.of(scope).map(variable -> sizes[variable]).toArray();
    long[] costs = new long[IntStream.of(shape).reduce(1, (a, b) -> a * b)];
    for (int i = 0; i < costs.length; i++) {
      costs[i] = random.nextDouble() < forbidden ? Costs.INFINITE : random.nextInt(highestCost + 1);
    }
    return new Factor(id, scope, owner, new DenseTable(shape, costs));
  }

  /** The least total cost, whatever the limit; {@code Costs.INFINITE} if nothing is allowed. */
  public static long optimum(Instance instance) {
    long[] best = {Costs.INFINITE};
    forEachTuple(instance.sizes(), values -> best[0] = Math.min(best[0], instance.cost(values)));
    return best[0];
  }

  /** Visits every assignment to variables of these sizes, in one reused array. */
  public static void forEachTuple(int[] sizes, Consumer<int[]> visitor) {
    int[] values = new int[sizes.length];
    int position;
    do {
      visitor.accept(values);
      position = sizes.length - 1;
      while (position >= 0 && ++values[position] == sizes[position]) {
        values[position--] = 0;
      }
    } while (position >= 0);
  }
}
