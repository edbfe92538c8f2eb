package adopting.engine.adopt;

import adopting.engine.core.nogood.NodeSet;
import adopting.engine.plan.Branch;
import org.jspecify.annotations.Nullable;

/** The tree, or the chain, that came with the share. */
final class GivenTree implements Ancestry {
  private final Branch branch;
  private int @Nullable [] ancestors;

  GivenTree(Branch branch) {
    this.branch = branch;
  }

  @Override
  public int parent() {
    return branch.parent();
  }

  @Override
  public int[] ancestors() {
    if (ancestors == null) {
      ancestors = branch.ancestors().toArray();
    }
    return ancestors;
  }

  @Override
  public int subtreeOf(int descendant) {
    return childAbove(branch, descendant).node();
  }

  @Override
  public NodeSet newsFor(int ancestor) {
    return NodeSet.EMPTY;
  }

  static Branch.Child childAbove(Branch branch, int descendant) {
    for (Branch.Child child : branch.children()) {
      if (child.subtree().contains(descendant)) {
        return child;
      }
    }
    throw new IllegalArgumentException("node " + descendant + " is no descendant");
  }
}
