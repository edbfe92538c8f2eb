package adopting.engine.plan;

import adopting.engine.core.cost.Factor;
import adopting.engine.core.cost.Instance;
import adopting.engine.core.cost.Penalties;
import adopting.engine.core.nogood.NodeSet;
import adopting.engine.plan.Tuning.Parameter;
import adopting.model.internal.Tuples;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Decides whether a plan needs the phases that run in sweeps, and their share of the work. */
final class SweepPlanner {
  /** Shifting adds costs as doubles, which hold whole numbers exactly up to twice this. */
  private static final double EXACT_DOUBLES = 0x1p52;

  /** The checks that passing a move on to one neighbour is charged, beside one for each value. */
  private static final int STEP_WORK = 6;

  private SweepPlanner() {}

  /** How the sweeps stand to the proof. */
  private record Balance(
      int trees,
      double workRatio,
      long[] tableWork,
      boolean slowTables,
      boolean alone,
      boolean masked) {}

  /** A plan for each node; none if the tables are exact and quick, and so give the answer first. */
  static List<SweepPlan> of(
      Partition partition,
      PseudoTree tree,
      List<TableLayout> levels,
      CostScale scale,
      boolean[] exact,
      long limit) {
    TableLayout layout = levels.get(0);
    int[] rootOf = tree.roots();
    int[] searchedNodes = new int[tree.size()];
    boolean searches = false;
    int trees = 0;
    double widest = 1;
    for (int node = 0; node < rootOf.length; node++) {
      searchedNodes[rootOf[node]] += exact[rootOf[node]] ? 0 : 1;
      searches |= !exact[rootOf[node]];
      trees += rootOf[node] == node ? 1 : 0;
      widest = Math.max(widest, PseudoTree.entries(tree.separators()[node], partition.sizes()));
    }
    Tuning tuning = scale.tuning();
    boolean slow = layout.work() > tuning.get(Parameter.SLOW_TABLES);
    if (!searches && !slow) {
      return List.of();
    }
    double shortfall = Math.max(1, widest / layout.limit());
    double ratio =
        tuning.get(Parameter.SWEEP_LEAST_SHARE)
            * StrictMath.pow(shortfall, 1 / tuning.get(Parameter.SWEEP_BITS_PER_DOUBLING));
    ratio = Math.max(ratio, layout.work() > tuning.get(Parameter.VERY_SLOW_TABLES) ? 1 : 0);
    long[] tableWork = levels.stream().mapToLong(level -> (long) level.work()).toArray();
    Balance balance =
        new Balance(
            trees,
            Math.min(ratio, tuning.get(Parameter.SWEEP_MOST_SHARE)),
            tableWork,
            slow,
            false,
            false);
    return plans(partition, scale, balance, limit, rootOf, searchedNodes);
  }

  /**
   * A plan for masked sweeps, or for a problem so wide that its pseudo-tree would take longer to
   * make than the answer. Every node hangs from the first, and only sweeps can prove anything.
   */
  static Plan withoutTree(Instance instance, Settings settings, boolean masked) {
    Partition partition = Partition.of(instance, DepthFirstOrder.of(ConstraintGraph.of(instance)));
    Tuning tuning = settings.tuning();
    Balance balance =
        new Balance(1, tuning.get(Parameter.SWEEP_MOST_SHARE), new long[0], true, true, masked);
    int[] zeros = new int[partition.size()];
    List<SweepPlan> plans =
        plans(
            partition,
            CostScale.of(instance.factors(), tuning),
            balance,
            instance.limit(),
            zeros,
            zeros);
    int[][] earlier = partition.earlierNeighbours();
    int[][] links = partition.links();
    Settings limited = settings.withLimits(1, 0);
    List<Share> shares = new ArrayList<>();
    for (int node = 0; node < zeros.length; node++) {
      Branch branch =
          new Branch(
              node == 0 ? Branch.NO_PARENT : 0,
              NodeSet.range(0, Math.min(node, 1)),
              earlier[node],
              Tuples.pick(partition.sizes(), earlier[node]),
              List.of());
      BucketPlan noTables =
          new BucketPlan(
              List.of(TablePlan.NONE),
              instance.limit(),
              1,
              Optional.of(plans.get(node)),
              Optional.empty());
      shares.add(
          new Share(
              node,
              partition.sizes()[node],
              partition.factors().get(node),
              links[node],
              branch,
              limited,
              Optional.of(noTables),
              NodeSet.EMPTY,
              Resumption.NONE));
    }
    return new Plan(shares, partition.variableOf(), partition.ownerOf(), Optional.empty());
  }

  private static List<SweepPlan> plans(
      Partition partition,
      CostScale scale,
      Balance balance,
      long limit,
      int[] rootOf,
      int[] searchedNodes) {
    ImpliedPairs implied = new ImpliedPairs(partition);
    List<int[]> positions = new ArrayList<>();
    List<List<Factor>> kept = new ArrayList<>();
    for (List<Factor> factors : partition.factors()) {
      int[] needed =
          IntStream.range(0, factors.size())
              .filter(i -> !implied.contains(factors.get(i)))
              .toArray();
      positions.add(needed);
      kept.add(Arrays.stream(needed).mapToObj(factors::get).toList());
    }
    Partition swept =
        new Partition(partition.variableOf(), partition.ownerOf(), partition.sizes(), kept);
    int[][] links = swept.links();
    SweepPlan.Overview overview = overview(swept, scale, balance, limit);
    List<SweepPlan> plans = new ArrayList<>();
    for (int node = 0; node < rootOf.length; node++) {
      plans.add(
          new SweepPlan(
              rootOf[node],
              searchedNodes[rootOf[node]],
              positions.get(node),
              links[node],
              overview));
    }
    return plans;
  }

  private static SweepPlan.Overview overview(
      Partition partition, CostScale scale, Balance balance, long limit) {
    List<Factor> factors = partition.factors().stream().flatMap(List::stream).toList();
    long size = 0;
    long mentions = partition.size();
    int arity = 1;
    boolean hard = false;
    for (Factor factor : factors) {
      hard = hard || factor.function().mayForbid();
      arity = Math.max(arity, factor.scope().length);
      mentions += factor.scope().length;
      for (int variable : factor.scope()) {
        size += partition.sizes()[variable] + STEP_WORK;
      }
    }
    Tuning tuning = scale.tuning();
    // The shifts of one constraint must add up exactly in a double, and those of all in a long.
    double largestShift = Math.min(EXACT_DOUBLES / 2 / arity, 0x1p59 / (double) mentions);
    long resolution = tuning.whole(Parameter.SWEEP_RESOLUTION);
    while (resolution > 1 && scale.total() * (double) resolution > largestShift) {
      resolution /= 2;
    }
    boolean shifts = canShift(scale.total() * (double) resolution);
    return new SweepPlan.Overview(
        partition.size(),
        balance.trees(),
        hard,
        limit,
        Penalties.least(factors, tuning.get(Parameter.PENALTY_GAP)),
        resolution,
        shifts ? (long) largestShift : 0,
        size,
        (int) (100 * balance.workRatio()),
        balance.tableWork(),
        balance.slowTables() || hard || balance.workRatio() > 1,
        balance.alone(),
        balance.masked());
  }

  static boolean canShift(double total) {
    return total < EXACT_DOUBLES / 2;
  }
}
