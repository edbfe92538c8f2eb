package adopting.engine.adopt;

import adopting.engine.core.Outbox;
import adopting.engine.core.SortedInts;
import adopting.engine.core.message.Dfs;
import adopting.engine.core.nogood.NodeSet;
import adopting.engine.plan.Branch;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * Algorithm 1, run alongside the search. It starts from the node's earlier neighbours (Remark 7),
 * or in {@code Yos} from none.
 */
final class DiscoveredTree implements Ancestry {
  private final int node;

  /** The paper's {@code subtrees}, as a union-find forest whose roots are the first members. */
  private final Map<Integer, Integer> joinedTo = new HashMap<>();

  private int[] ancestors = {};
  private int[] untold = {};

  DiscoveredTree(int node, int[] neighbours) {
    this.node = node;
    adopt(neighbours);
  }

  @Override
  public int parent() {
    return ancestors.length == 0 ? Branch.NO_PARENT : ancestors[ancestors.length - 1];
  }

  @Override
  public int[] ancestors() {
    return ancestors;
  }

  @Override
  public int subtreeOf(int descendant) {
    int first = descendant;
    for (Integer next = joinedTo.get(first); next != null; next = joinedTo.get(first)) {
      first = next;
    }
    if (first != descendant) {
      joinedTo.put(descendant, first);
    }
    return first;
  }

  @Override
  public NodeSet newsFor(int ancestor) {
    if (!SortedInts.contains(untold, ancestor)) {
      return NodeSet.EMPTY;
    }
    untold = SortedInts.without(untold, ancestor);
    return NodeSet.of(ancestors);
  }

  /** Makes ancestors of these predecessors, which are in increasing order. */
  void adopt(int... predecessors) {
    int[] all = SortedInts.union(ancestors, predecessors);
    if (all.length > ancestors.length) {
      ancestors = all;
      untold = all;
    }
  }

  /**
   * Lines 1.4 and 1.5. Those of a descendant's ancestors that follow this node share its subtree.
   */
  void learn(int descendant, NodeSet itsAncestors) {
    int[] induced = itsAncestors.toArray();
    int earlier = 0;
    for (int other : induced) {
      if (other < node) {
        earlier++;
      } else if (other > node) {
        join(subtreeOf(other), subtreeOf(descendant));
      }
    }
    adopt(Arrays.copyOf(induced, earlier));
  }

  private void join(int one, int other) {
    if (one != other) {
      joinedTo.put(Math.max(one, other), Math.min(one, other));
    }
  }

  /** Lines 1.6 and 3.13: tells the ancestors that no nogood has told. */
  void tellTheRest(Outbox outbox) {
    for (int ancestor : untold) {
      outbox.send(ancestor, new Dfs(newsFor(ancestor)));
    }
  }
}
