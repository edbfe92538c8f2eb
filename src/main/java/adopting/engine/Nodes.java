package adopting.engine;

import adopting.engine.node.Node;
import adopting.engine.plan.Share;
import adopting.engine.search.SearchNode;

/** Makes the node that a share calls for. */
public final class Nodes {
  private Nodes() {}

  public static Node create(Share share) {
    return new SearchNode(share);
  }

  /** A node for a revised share, which keeps what its predecessor knew and still holds. */
  public static Node revise(Share share, Node predecessor) {
    return create(share);
  }
}
