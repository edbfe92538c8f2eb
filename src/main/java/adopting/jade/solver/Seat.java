package adopting.jade.solver;

import adopting.engine.Nodes;
import adopting.engine.core.MeteredNode;
import adopting.engine.core.Node;
import adopting.engine.core.message.Envelope;
import adopting.engine.plan.Share;
import adopting.jade.protocol.Parcel;
import java.util.ArrayDeque;
import org.jspecify.annotations.Nullable;

/** One node of a {@link Group}, with the messages that wait for it. */
final class Seat {
  private final Share share;
  private final ArrayDeque<Envelope> inbox = new ArrayDeque<>(2);
  private @Nullable Node predecessor;
  private @Nullable MeteredNode station;
  private boolean queued;

  Seat(Share share, @Nullable Node predecessor) {
    this.share = share;
    this.predecessor = predecessor;
  }

  Share share() {
    return share;
  }

  @Nullable Node node() {
    return station == null ? null : station.node();
  }

  void add(Envelope envelope) {
    inbox.add(envelope);
  }

  /** Returns true if it did not have a turn coming already. */
  boolean claimTurn() {
    boolean claimed = !queued;
    queued = true;
    return claimed;
  }

  /** Lets the node think once, and returns true if it needs another turn. */
  boolean takeTurn(MeteredNode.Carrier carrier) {
    queued = false;
    if (station == null) {
      // Made here, not with the group, so that starting thousands of nodes is cut into slices too.
      Node node = predecessor == null ? Nodes.create(share) : Nodes.revise(share, predecessor);
      predecessor = null;
      station = new MeteredNode(share, node, carrier);
    } else if (station.node().drains()) {
      while (!inbox.isEmpty()) {
        station.deliver(inbox.remove());
      }
    } else if (!inbox.isEmpty()) {
      station.deliver(inbox.remove());
    }
    return station.think() || !inbox.isEmpty();
  }

  Parcel.@Nullable Standing standing() {
    return station == null ? null : new Parcel.Standing(station.tally(), station.node().value());
  }
}
