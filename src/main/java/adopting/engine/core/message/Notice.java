package adopting.engine.core.message;

import adopting.engine.core.nogood.NodeSet;

/** What a node tells the launcher while it searches. */
public sealed interface Notice {
  /**
   * The constraints in {@code references} cost at least {@code cost}, whatever the assignment. It
   * replaces any lower bound from the same node.
   */
  record Bound(int node, long cost, NodeSet references) implements Notice {}

  /** The assignment of this number, to the whole tree under {@code root}, costs {@code cost}. */
  record Improved(int root, int assignment, long cost) implements Notice {}

  /** One node's part in an assignment that its root announces as {@link Improved}. */
  record Kept(int node, int assignment, int value) implements Notice {}
}
