package adopting.testing;

import adopting.engine.core.cost.Costs;
import adopting.engine.core.cost.DenseTable;
import adopting.engine.core.cost.Factor;
import adopting.engine.core.cost.Instance;
import adopting.engine.plan.Ordering;
import adopting.engine.plan.Plan;
import adopting.engine.plan.Planner;
import adopting.engine.plan.Settings;
import adopting.engine.plan.Variant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** The paper's kind of problem: equal values at the ends of an edge cost the edge's weight. */
public final class Colourings {
  /** The paper's Figure 7, whose optimum is 2. */
  public static final Instance FIGURE_7 =
      of(new int[] {2, 2, 1, 1}, edge(0, 1, 4), edge(1, 2, 3), edge(0, 3, 2), edge(1, 3, 3));

  /** Two variables, and what it costs when they are equal. */
  public record Edge(int one, int other, long weight) {}

  private Colourings() {}

  public static Edge edge(int one, int other, long weight) {
    return new Edge(one, other, weight);
  }

  public static Instance of(int variables, int colours, Edge... edges) {
    return of(sizes(variables, colours), edges);
  }

  public static Instance of(int[] sizes, Edge... edges) {
    List<Factor> factors = new ArrayList<>();
    for (Edge edge : edges) {
      int[] shape = {sizes[edge.one()], sizes[edge.other()]};
      long[] costs = new long[shape[0] * shape[1]];
      for (int colour = 0; colour < Math.min(shape[0], shape[1]); colour++) {
        costs[colour * shape[1] + colour] = edge.weight();
      }
      DenseTable table = new DenseTable(shape, costs);
      int[] scope = {edge.one(), edge.other()};
      factors.add(new Factor(factors.size(), scope, Instance.NOBODY, table));
    }
    return instance(sizes, factors);
  }

  /** A graph that has each edge with the given probability. */
  public static Instance random(
      long seed, int variables, int colours, double density, long weight) {
    Random random = new Random(new Random(seed).nextLong());
    List<Edge> edges = new ArrayList<>();
    for (int one = 0; one < variables; one++) {
      for (int other = 0; other < one; other++) {
        if (random.nextDouble() < density) {
          edges.add(edge(one, other, weight));
        }
      }
    }
    return of(variables, colours, edges.toArray(Edge[]::new));
  }

  /** Any factors over unowned variables. */
  public static Instance instance(int[] sizes, List<Factor> factors) {
    return new Instance(sizes, sizes(sizes.length, Instance.NOBODY), factors, Costs.INFINITE);
  }

  public static int[] sizes(int variables, int each) {
    int[] sizes = new int[variables];
    Arrays.fill(sizes, each);
    return sizes;
  }

  /** A plan without tables, with thresholds. */
  public static Plan plan(Instance instance, Variant variant, Ordering ordering) {
    return Planner.plan(
        instance, TestSettings.of(variant, true, ordering, 0, Settings.AUTOMATIC, 0));
  }
}
