package adopting.engine;

import adopting.engine.adopt.AdoptNode;
import adopting.engine.core.Node;
import adopting.engine.plan.Share;

/** Makes the node that a share calls for. */
public final class Nodes {
  private Nodes() {}

  public static Node create(Share share) {
    if (share.bucketPlan().isPresent()) {
      return new TunedNode(share, share.bucketPlan().get());
    }
    return new AdoptNode(share);
  }

  /** A node for a revised share, which keeps what its predecessor knew and still holds. */
  public static Node revise(Share share, Node predecessor) {
    if (predecessor instanceof TunedNode before) {
      TunedNode node = new TunedNode(share, share.bucketPlan().orElseThrow());
      node.inherit(before);
      return node;
    }
    if (predecessor instanceof AdoptNode before) {
      AdoptNode node = new AdoptNode(share);
      node.inherit(before, share.touched());
      return node;
    }
    return create(share);
  }
}
