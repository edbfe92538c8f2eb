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

  List<BucketPlan> bucketPlans(
      Partition partition, PseudoTree tree, CostScale scale, long limit, Tuning tuning) {
    boolean[] exact = new boolean[tree.size()];
    long[] discounts = slack.clone();
    for (int node = tree.size() - 1; node >= 0; node--) {
      exact[node] = layout.sites().get(node).isExactFor(tree.parent(node)) && !stale.contains(node);
      for (int child : tree.children()[node]) {
        exact[node] &= exact[child];
        discounts[node] = Costs.add(discounts[node], discounts[child]);
      }
    }
    List<SweepPlan> sweeps = SweepPlanner.of(partition, tree, layout, scale, exact);
    List<BucketPlan> bucketPlans = new ArrayList<>();
    for (int node = 0; node < tree.size(); node++) {
      TableLayout.Site site = layout.sites().get(node);
      List<BucketPlan.Source> sources = new ArrayList<>();
      for (TableLayout.Inbound table : site.inbound()) {
        sources.add(
            new BucketPlan.Source(
                table.origin(), table.bucket(), rebuilt.contains(table.origin())));
      }
      List<BucketPlan.ChildTables> children = new ArrayList<>();
      for (int child : tree.children()[node]) {
        children.add(new BucketPlan.ChildTables(exact[child], discounts[child]));
      }
      bucketPlans.add(
          new BucketPlan(
              resolution,
              scale.leavesHeadroom(resolution) && tuning.whole(Parameter.MOMENT_MATCHING) > 0,
              sources,
              site.buckets(),
              rebuilt.contains(node),
              children,
              limit,
              tuning.whole(Parameter.RISING_BUDGET) > 0
                  ? Math.max(1, scale.low() / tuning.whole(Parameter.BUDGET_STEPS_PER_COST))
                  : Costs.INFINITE,
              sweeps.isEmpty() ? Optional.empty() : Optional.of(sweeps.get(node))));
    }
    return bucketPlans;
  }
}
