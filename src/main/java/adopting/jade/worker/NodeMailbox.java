package adopting.jade.worker;

import adopting.engine.core.MeteredNode;
import adopting.engine.core.Node;
import adopting.engine.core.message.Envelope;
import adopting.engine.plan.Share;
import adopting.engine.schedule.NodeFactory;
import adopting.jade.transport.protocol.Payload;
import java.util.ArrayDeque;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One node of a {@link NodeGroup}, with the messages that wait for it. */
final class NodeMailbox {
  private final Share share;
  private final ArrayDeque<Envelope> inbox = new ArrayDeque<>(2);
  private @Nullable Node predecessor;
  private @Nullable MeteredNode metered;
  private boolean queued;

  NodeMailbox(Share share, @Nullable Node predecessor) {
    this.share = share;
    this.predecessor = predecessor;
  }

  Share share() {
    return share;
  }

  @Nullable Node node() {
    return metered == null ? predecessor : metered.node();
  }

  void add(Envelope envelope) {
    inbox.add(envelope);
  }

  /** Returns false if the node was already scheduled. */
  boolean markScheduled() {
    boolean claimed = !queued;
    queued = true;
    return claimed;
  }

  /** Runs one step of the node, and returns true if it has more work. */
  boolean runOnce(Function<Share, NodeFactory> factoryOf, MeteredNode.Carrier carrier) {
    queued = false;
    if (metered == null) {
      // Created here, not with the group, so that starting thousands of nodes is time-sliced too.

      Node node = factoryOf.apply(share).create(share, predecessor);
      predecessor = null;
      metered = new MeteredNode(share, node, carrier);
    } else if (metered.node().drains()) {
      while (!inbox.isEmpty()) {
        metered.deliver(inbox.remove());
      }
    } else if (!inbox.isEmpty()) {
      metered.deliver(inbox.remove());
    }
    return metered.think() || !inbox.isEmpty();
  }

  Payload.@Nullable NodeState state() {
    return metered == null ? null : new Payload.NodeState(metered.tally(), metered.node().value());
  }
}
