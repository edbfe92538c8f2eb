package adopting.engine.plan;

import adopting.engine.core.cost.Factor;
import adopting.engine.core.nogood.NodeSet;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * All that one node is told. It is plain data, and holds no constraint but the node's own.
 *
 * @param size the number of values of the node's variable
 * @param factors the constraints that this node enforces. Their scopes are in no particular order,
 *     and hold the node's ancestors and, unless it is an extra node, the node itself
 * @param links the lower-priority nodes that enforce a constraint on this variable, increasing
 * @param bucketPlan present if the search has bound tables
 * @param touched in a revised plan, the nodes whose constraints changed
 */
public record Share(
    int node,
    int size,
    List<Factor> factors,
    int[] links,
    Branch branch,
    Settings settings,
    Optional<BucketPlan> bucketPlan,
    NodeSet touched,
    Resumption resumption) {
  /** The number of values of this node's variable, or of one in its separator. */
  public int sizeOf(int variable) {
    return variable == node
        ? size
        : branch.separatorSizes()[Arrays.binarySearch(branch.separator(), variable)];
  }

  public Optional<SweepPlan> sweeps() {
    return bucketPlan.flatMap(BucketPlan::sweeps);
  }

  /** This share with other constraints in place of its own, as an owner of private ones needs. */
  public Share withFactors(List<Factor> replacements) {
    return new Share(
        node, size, replacements, links, branch, settings, bucketPlan, touched, resumption);
  }

  Share with(BucketPlan plan) {
    return new Share(
        node, size, factors, links, branch, settings, Optional.of(plan), touched, resumption);
  }

  /** Whether the node reveals its costs only as masked terms of sums. */
  public boolean isMasked() {
    return sweeps()
        .map(plan -> plan.overview().masked())
        .orElseGet(() -> bucketPlan.flatMap(BucketPlan::masking).isPresent());
  }

  public Share with(Resumption earlier) {
    return new Share(node, size, factors, links, branch, settings, bucketPlan, touched, earlier);
  }

  public Optional<Resumption.Interrupted> interrupted() {
    return resumption.interrupted();
  }
}
