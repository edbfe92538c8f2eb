package adopting.engine.plan;

import adopting.engine.core.cost.Costs;
import adopting.engine.core.nogood.NodeSet;
import adopting.engine.plan.Tuning.Parameter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The tables that the nodes hold once a plan has run, which a revised plan builds on.
 *
 * @param rebuilt the nodes that build theirs in this plan
 * @param stale the nodes whose constraints or subtree changed after their tables were built
 * @param slack for each node, the most by which its constraints have become cheaper since then
 * @param changes how often a node's constraints have changed since then
 */
record TableState(
    TableLayout layout, int resolution, NodeSet rebuilt, NodeSet stale, long[] slack, int changes) {

  static TableState afresh(TableLayout layout, CostScale scale) {
    int nodes = layout.sites().size();
    int resolution = layout.isExact() ? 1 : scale.resolution();
    return new TableState(
        layout, resolution, NodeSet.range(0, nodes), NodeSet.EMPTY, new long[nodes], 0);
  }

  /** Each node's plan, with these tables first and then those of the {@code larger} layouts. */
  List<BucketPlan> bucketPlans(
      Partition partition, PseudoTree tree, CostScale scale, long limit, List<TableLayout> larger) {
    List<TableLayout> layouts = new ArrayList<>(List.of(layout));
    layouts.addAll(larger);
    List<List<TablePlan>> levels = new ArrayList<>(List.of(tablePlans(tree, scale)));
    larger.forEach(next -> levels.add(afresh(next, scale).tablePlans(tree, scale)));
    List<SweepPlan> sweeps = SweepPlanner.of(partition, tree, layouts, scale, exact(tree), limit);
    Tuning tuning = scale.tuning();
    long step =
        tuning.whole(Parameter.RISING_BUDGET) > 0
            ? Math.max(1, scale.low() / tuning.whole(Parameter.BUDGET_STEPS_PER_COST))
            : Costs.INFINITE;
    List<BucketPlan> bucketPlans = new ArrayList<>();
    for (int node = 0; node < tree.size(); node++) {
      List<TablePlan> own = new ArrayList<>();
      for (List<TablePlan> level : levels) {
        own.add(level.get(node));
      }
      bucketPlans.add(
          new BucketPlan(
              own,
              limit,
              step,
              sweeps.isEmpty() ? Optional.empty() : Optional.of(sweeps.get(node)),
              Optional.empty()));
    }
    return bucketPlans;
  }

  /** By node: whether the tables give its subtree's optimum. */
  private boolean[] exact(PseudoTree tree) {
    boolean[] exact = new boolean[tree.size()];
    for (int node = tree.size() - 1; node >= 0; node--) {
      exact[node] = layout.sites().get(node).isExactFor(tree.parent(node)) && !stale.contains(node);
      for (int child : tree.children()[node]) {
        exact[node] &= exact[child];
      }
    }
    return exact;
  }

  private List<TablePlan> tablePlans(PseudoTree tree, CostScale scale) {
    boolean[] exact = exact(tree);
    long[] discounts = slack.clone();
    for (int node = tree.size() - 1; node >= 0; node--) {
      for (int child : tree.children()[node]) {
        discounts[node] = Costs.add(discounts[node], discounts[child]);
      }
    }
    boolean matches =
        scale.leavesHeadroom(resolution) && scale.tuning().whole(Parameter.MOMENT_MATCHING) > 0;
    List<TablePlan> plans = new ArrayList<>();
    for (int node = 0; node < tree.size(); node++) {
      TableLayout.Site site = layout.sites().get(node);
      List<TablePlan.Source> sources = new ArrayList<>();
      for (TableLayout.Inbound table : site.inbound()) {
        sources.add(
            new TablePlan.Source(table.origin(), table.bucket(), rebuilt.contains(table.origin())));
      }
      List<TablePlan.ChildTables> children = new ArrayList<>();
      for (int child : tree.children()[node]) {
        children.add(new TablePlan.ChildTables(exact[child], discounts[child]));
      }
      plans.add(
          new TablePlan(
              resolution, matches, sources, site.buckets(), rebuilt.contains(node), children));
    }
    return plans;
  }
}
