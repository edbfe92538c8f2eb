package adopting.engine.plan;

import adopting.engine.core.cost.Factor;
import adopting.engine.core.cost.Penalties;
import adopting.engine.plan.Tuning.Parameter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Decides whether a plan needs the phases that run in sweeps, and their share of the work. */
final class SweepPlanner {
  /** Shifting adds costs as doubles, which hold whole numbers exactly up to twice this. */
  private static final double EXACT_DOUBLES = 0x1p52;

  private SweepPlanner() {}

  /** A plan for each node; none if the tables are exact and quick, and so give the answer first. */
  static List<SweepPlan> of(
      Partition partition, PseudoTree tree, TableLayout layout, CostScale scale, boolean[] exact) {
    int[] rootOf = tree.roots();
    int[] searchedNodes = new int[tree.size()];
    boolean searches = false;
    for (int root : rootOf) {
      searchedNodes[root] += exact[root] ? 0 : 1;
      searches |= !exact[root];
    }
    boolean slow = layout.work() > scale.tuning().get(Parameter.SLOW_TABLES);
    if (!searches && !slow) {
      return List.of();
    }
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
    SweepPlan.Overview overview = overview(swept, tree, layout, scale, slow);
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
      Partition partition, PseudoTree tree, TableLayout layout, CostScale scale, boolean slow) {
    long size = 0;
    long mentions = partition.size();
    int widest = 1;
    boolean hard = false;
    double separatorEntries = 1;
    int trees = 0;
    for (int node = 0; node < tree.size(); node++) {
      for (Factor factor : partition.factors().get(node)) {
        hard = hard || factor.function().mayForbid();
        widest = Math.max(widest, factor.scope().length);
        mentions += factor.scope().length;
        for (int variable : factor.scope()) {
          size += partition.sizes()[variable] + 6;
        }
      }
      separatorEntries =
          Math.max(
              separatorEntries, PseudoTree.entries(tree.separators()[node], partition.sizes()));
      trees += tree.parent(node) == Branch.NO_PARENT ? 1 : 0;
    }
    Tuning tuning = scale.tuning();
    double shortfall = Math.max(1, separatorEntries / layout.limit());
    double ratio =
        Math.min(
            tuning.get(Parameter.SWEEP_MOST_SHARE),
            tuning.get(Parameter.SWEEP_LEAST_SHARE)
                * StrictMath.pow(shortfall, 1 / tuning.get(Parameter.SWEEP_BITS_PER_DOUBLING)));
    ratio = layout.work() > tuning.get(Parameter.VERY_SLOW_TABLES) ? Math.max(1, ratio) : ratio;
    long penalty =
        Penalties.least(
            partition.factors().stream().flatMap(List::stream).toList(),
            tuning.get(Parameter.PENALTY_GAP));
    double largestShift = Math.min(EXACT_DOUBLES / 2 / widest, 0x1p59 / mentions);
    long resolution = tuning.whole(Parameter.SWEEP_RESOLUTION);
    while (resolution > 1 && scale.total() * resolution > largestShift) {
      resolution /= 2;
    }
    boolean shifts = scale.total() * resolution < EXACT_DOUBLES / 2;
    return new SweepPlan.Overview(
        tree.size(),
        trees,
        hard,
        penalty,
        resolution,
        shifts ? (long) largestShift : 0,
        size,
        (int) (100 * ratio),
        slow || hard || ratio > 1);
  }
}
