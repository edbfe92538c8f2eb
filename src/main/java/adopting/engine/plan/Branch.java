package adopting.engine.plan;

import adopting.engine.core.nogood.NodeSet;
import java.util.List;

/**
 * A node's place in the pseudo-tree. A smaller node id is a higher priority.
 *
 * @param parent {@link #NO_PARENT} at a root
 * @param separator the ancestors that share a constraint with this subtree, in increasing order
 * @param separatorSizes their numbers of values
 */
public record Branch(
    int parent, NodeSet ancestors, int[] separator, int[] separatorSizes, List<Child> children) {
  public static final int NO_PARENT = -1;

  /** A child, the nodes of its subtree (itself included) and its separator. */
  public record Child(int node, NodeSet subtree, int[] separator) {}

  /** The subtree of {@code node}, whose branch this is. */
  public NodeSet subtree(int node) {
    NodeSet subtree = NodeSet.of(node);
    for (Child child : children) {
      subtree = subtree.union(child.subtree());
    }
    return subtree;
  }

  public boolean isRoot() {
    return parent == NO_PARENT;
  }
}
