package adopting.engine;

import adopting.engine.guided.GuidedNode;
import adopting.engine.node.Node;
import adopting.engine.plan.Share;
import adopting.engine.search.SearchNode;

/** Makes the node that a share calls for. */
public final class Nodes {
  private Nodes() {}

  public static Node create(Share share) {
    if (share.guide().isPresent()) {
      return new GuidedNode(share, share.guide().get());
    }
    return new SearchNode(share);
  }

  /** A node for a revised share, which keeps what its predecessor knew and still holds. */
  public static Node revise(Share share, Node predecessor) {
    if (predecessor instanceof GuidedNode before) {
      GuidedNode node = new GuidedNode(share, share.guide().orElseThrow());
      node.inherit(before);
      return node;
    }
    if (predecessor instanceof SearchNode before) {
      SearchNode node = new SearchNode(share);
      node.inherit(before, share.touched());
      return node;
    }
    return create(share);
  }
}
