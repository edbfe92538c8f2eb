package adopting.engine.adopt;

import adopting.engine.core.nogood.NodeSet;
import adopting.engine.plan.Ordering;
import adopting.engine.plan.Settings;
import adopting.engine.plan.Share;
import adopting.engine.plan.Variant;

/** What a node knows of the tree. */
sealed interface Ancestry permits GivenTree, DiscoveredTree {
  /** The last ancestor, or {@code Branch.NO_PARENT}. */
  int parent();

  /** The ancestors in increasing order. */
  int[] ancestors();

  /** A number that descendants share if and only if they are known to be under the same child. */
  int subtreeOf(int descendant);

  /** The ancestors to attach to a nogood for {@code ancestor}; empty unless they are news. */
  NodeSet newsFor(int ancestor);

  /**
   * The tree of a share's variant. Remark 6 spares a DFS order Algorithm 1. Global nogoods need a
   * tree that is final before the search, or a sum could count a constraint twice.
   */
  static Ancestry of(Share share, int[] neighbours) {
    Settings settings = share.settings();
    Variant variant = settings.variant();
    if (variant.tree() == Variant.Tree.DISCOVERED) {
      return new DiscoveredTree(share.node(), new int[0]);
    }
    boolean given =
        variant.isTuned()
            || variant.tree() == Variant.Tree.CHAIN
            || !variant.hasReferences()
            || settings.ordering() == Ordering.AUTO
            || settings.ordering() == Ordering.DFS;
    return given ? new GivenTree(share.branch()) : new DiscoveredTree(share.node(), neighbours);
  }
}
