package adopting.engine.plan;

import adopting.engine.cost.Instance;
import adopting.engine.nogood.NodeSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Orders a problem and cuts it into shares. It works from scopes and cost ranges; it never
 * searches.
 */
public final class Planner {
  private Planner() {}

  public static Plan plan(Instance instance, Settings settings) {
    Partition partition = Partition.of(instance, Orders.of(instance, settings));
    PseudoTree tree = PseudoTree.of(partition.earlierNeighbours());
    if (settings.variant() == Variant.TUNED) {
      partition = Partition.of(instance, partition.variablesAt(tree.preorder()));
      tree = PseudoTree.of(partition.earlierNeighbours());
    } else if (settings.variant().tree() == Variant.Tree.CHAIN) {
      tree = PseudoTree.of(chained(partition.earlierNeighbours()));
    }
    List<Branch> branches = tree.branches(partition.sizes());
    int[][] links = partition.links();
    List<Share> shares = new ArrayList<>();
    for (int node = 0; node < partition.size(); node++) {
      shares.add(
          new Share(
              node,
              partition.sizes()[node],
              partition.factors().get(node),
              links[node],
              branches.get(node),
              settings,
              NodeSet.EMPTY));
    }
    return new Plan(shares, partition.variableOf(), partition.ownerOf());
  }

  /** The same graph with each node tied to the one before it, so that its tree is a chain. */
  private static int[][] chained(int[][] earlierNeighbours) {
    for (int node = 1; node < earlierNeighbours.length; node++) {
      earlierNeighbours[node] = SortedInts.union(earlierNeighbours[node], new int[] {node - 1});
    }
    return earlierNeighbours;
  }

  /**
   * Plans a changed problem on the nodes of an earlier plan, so that they keep what they learned.
   *
   * @param previousIds for each factor id, its id in the earlier problem, or -1 if it is new or
   *     altered
   * @return empty if the problem needs other nodes
   */
  public static Optional<Plan> revise(
      Plan previous, Instance instance, int[] previousIds, Settings settings) {
    return Optional.empty();
  }
}
