package adopting.testing;

import adopting.engine.core.cost.Costs;
import adopting.engine.core.cost.DenseTable;
import adopting.engine.core.cost.Factor;
import adopting.engine.core.cost.Instance;
import adopting.engine.core.cost.PiecewiseLinear;
import adopting.engine.core.cost.SumCost;
import adopting.engine.plan.Inference;
import adopting.engine.plan.Ordering;
import adopting.engine.plan.Plan;
import adopting.engine.plan.Planner;
import adopting.engine.plan.Settings;
import adopting.engine.plan.Tuning;
import adopting.engine.plan.Variant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Small random problems with what real ones have: hard rules, functions, sums and owners. */
public final class HardInstances {
  private HardInstances() {}

  /** Two to six variables of up to five values. */
  public static Instance random(long seed) {
    Random random = new Random(new Random(seed).nextLong());
    int count = 2 + random.nextInt(5);
    int common = 2 + random.nextInt(3);
    int[] sizes =
        IntStream.range(0, count)
            .map(i -> random.nextInt(3) > 0 ? common : 1 + random.nextInt(5))
            .toArray();
    boolean owned = random.nextInt(3) == 0;
    int[] owners =
        IntStream.range(0, count).map(i -> owned ? random.nextInt(3) : Instance.NOBODY).toArray();
    int highest = new int[] {1, 10, 1_000_000}[random.nextInt(3)];
    double forbidden = new double[] {0, 0.05, 0.2}[random.nextInt(3)];
    List<Factor> factors = new ArrayList<>();
    for (int id = 0, wanted = count + random.nextInt(count + 1); id < wanted; id++) {
      int owner = owned ? random.nextInt(4) - 1 : Instance.NOBODY;
      factors.add(
          switch (random.nextInt(6)) {
            case 0 -> function(random, id, owner, sizes, highest);
            case 1 -> sum(random, id, owner, sizes, highest);
            default ->
                Instances.factor(
                    random, id, Instances.scope(random, count), owner, sizes, highest, forbidden);
          });
    }
    if (count > 2 && random.nextInt(4) == 0) {
      addAllDifferent(random, sizes, factors);
    }
    if (random.nextInt(4) == 0) {
      factors.replaceAll(
          factor -> random.nextInt(4) == 0 ? factor : penalised(factor, 60L * highest));
    }
    return new Instance(sizes, owners, factors, Costs.INFINITE);
  }

  /** The factor with a large cost in place of what its table forbids, as many files have it. */
  private static Factor penalised(Factor factor, long penalty) {
    if (!(factor.function() instanceof DenseTable table)) {
      return factor;
    }
    long[] costs =
        LongStream.of(table.costs()).map(cost -> cost == Costs.INFINITE ? penalty : cost).toArray();
    return new Factor(
        factor.id(), factor.scope(), factor.owner(), new DenseTable(table.sizes(), costs));
  }

  /**
   * One constraint on three variables: a table for each pair, and an at-most-one for most values.
   */
  private static void addAllDifferent(Random random, int[] sizes, List<Factor> factors) {
    int id = factors.size();
    int[] scope = scope(random, sizes.length, 3);
    for (int i = 0; i < 3; i++) {
      int[] pair = {scope[i], scope[(i + 1) % 3]};
      int columns = sizes[pair[1]];
      long[] costs =
          IntStream.range(0, sizes[pair[0]] * columns)
              .mapToLong(at -> at / columns == at % columns ? Costs.INFINITE : 0)
              .toArray();
      factors.add(
          new Factor(
              id,
              pair,
              Instance.NOBODY,
              new DenseTable(new int[] {sizes[pair[0]], columns}, costs)));
    }
    PiecewiseLinear atMostOne =
        new PiecewiseLinear(new long[] {0, 2}, new long[] {0, Costs.INFINITE}, new long[2], 3);
    for (int value : IntStream.range(0, 5).filter(unused -> random.nextInt(6) > 0).toArray()) {
      List<long[]> weights =
          IntStream.of(scope)
              .mapToObj(
                  variable ->
                      LongStream.range(0, sizes[variable])
                          .map(each -> each == value ? 1 : 0)
                          .toArray())
              .toList();
      factors.add(new Factor(id, scope, Instance.NOBODY, new SumCost(weights, atMostOne)));
    }
  }

  private static int[] scope(Random random, int variables, int arity) {
    return random.ints(0, variables).distinct().limit(arity).toArray();
  }

  /** Makes one variable a function of another, often a shift of it. */
  private static Factor function(Random random, int id, int owner, int[] sizes, int highest) {
    int[] scope = scope(random, sizes.length, 2);
    int[] shape = {sizes[scope[0]], sizes[scope[1]]};
    long[] costs = new long[shape[0] * shape[1]];
    Arrays.fill(costs, Costs.INFINITE);
    int shift = random.nextInt(3) - 1;
    for (int value = 0; value < shape[0]; value++) {
      int image = shift < 0 ? random.nextInt(shape[1]) : (value + shift) % shape[1];
      costs[value * shape[1] + image] = random.nextInt(highest + 1);
    }
    return new Factor(id, scope, owner, new DenseTable(shape, costs));
  }

  /** A sum that is free in a range, and outside it forbidden, or charged once or by the unit. */
  private static Factor sum(Random random, int id, int owner, int[] sizes, int highest) {
    int[] scope = scope(random, sizes.length, 1 + random.nextInt(sizes.length));
    int heaviest = new int[] {1, 9, 10_000_000}[random.nextInt(3)];
    List<long[]> weights =
        IntStream.of(scope)
            .mapToObj(variable -> random.longs(sizes[variable], 0, heaviest + 1).toArray())
            .toList();
    long most =
        2 + weights.stream().mapToLong(byValue -> LongStream.of(byValue).max().orElseThrow()).sum();
    long low = 1 + random.nextLong(most / 3 + 1);
    long high = low + 1 + random.nextLong(most - low);
    long[] bases = new long[3];
    long[] slopes = new long[3];
    for (int piece = 0; piece < 3; piece += 2) {
      int kind = random.nextInt(4);
      slopes[piece] = kind == 0 ? piece - 1 : 0;
      bases[piece] =
          kind == 0 ? (piece == 0 ? low : 1) : kind == 1 ? Costs.INFINITE : kind == 2 ? highest : 0;
    }
    return new Factor(
        id,
        scope,
        owner,
        new SumCost(weights, new PiecewiseLinear(new long[] {0, low, high}, bases, slopes, most)));
  }

  /**
   * A plan whose tables are too small to be exact, so that it has sweeps if it has any constraint
   * to speak of.
   */
  public static Plan plan(Instance instance, long seed, String tuning) {
    return Planner.plan(
        instance,
        new Settings(
            Variant.TUNED,
            true,
            Ordering.AUTO,
            1,
            100,
            seed,
            new Inference(true, true),
            0,
            Tuning.parse(tuning.isEmpty() ? "slow_tables=-1" : "slow_tables=-1," + tuning)));
  }

  /** Puts the nodes on one to four agents at random. */
  public static int[] groups(Plan plan, long seed) {
    Random random = new Random(seed * 31 + 1);
    return random.ints(plan.size(), 0, 1 + random.nextInt(4)).toArray();
  }
}
