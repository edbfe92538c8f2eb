package adopting.jade.transport;

import adopting.jade.compat.AlarmBehaviour;
import adopting.jade.transport.protocol.Payload;
import adopting.jade.transport.protocol.Protocols;
import adopting.jade.transport.protocol.Signal;
import adopting.wire.Compact;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** One agent's links in one epoch. Peers are numbered from 0, and a link is made on first use. */
public final class LinkTable {
  private final AlarmBehaviour owner;
  private final MessageSender messageSender;
  private final int epoch;
  private final IntFunction<Route> routes;
  private final List<@Nullable Link> links = new ArrayList<>();
  private final BitSet touched = new BitSet();
  private final BitSet unsettled = new BitSet();
  private long backlogBytes;
  private long sweepAt = System.nanoTime();

  /** Links for {@code owner}, which is woken whenever they need a {@link #flush}. */
  public LinkTable(
      AlarmBehaviour owner, MessageSender messageSender, int epoch, IntFunction<Route> routes) {
    this.owner = owner;
    this.messageSender = messageSender;
    this.epoch = epoch;
    this.routes = routes;
  }

  public int epoch() {
    return epoch;
  }

  /** The bytes that wait for room in a window. */
  public long backlogBytes() {
    return backlogBytes;
  }

  /** Queues a parcel until the next {@link #flush}. */
  public void send(int peer, Payload payload) {
    send(peer, payload, Compact.size(Payload.class, payload));
  }

  /** As {@link #send(int, Parcel)}, where the parcel's size is about known. */
  public void send(int peer, Payload payload, int bytes) {
    link(peer).backlog().add(payload, bytes);
    backlogBytes += bytes;
    touched.set(peer);
  }

  /** Takes in a letter of this epoch, and gives {@code sink} the parcels that are now due. */
  public void accept(int peer, ReceivedSignal incoming, Consumer<Payload> sink) {
    link(peer).accept(incoming.signal(), incoming.bytes(), System.nanoTime(), sink);
    touched.set(peer);
  }

  /** Sends what is queued, in one frame for each peer if it fits, and chases missing receipts. */
  public void flush() {
    long now = System.nanoTime();
    for (int peer = touched.nextSetBit(0); peer >= 0; peer = touched.nextSetBit(peer + 1)) {
      Link link = link(peer);
      backlogBytes -= link.backlog().bytes();
      link.flush(now);
      backlogBytes += link.backlog().bytes();
      unsettled.set(peer, link.awaitsReceipt());
    }
    touched.clear();
    if (now - sweepAt >= 0) {
      sweepAt = now + Link.FIRST_PROBE_NANOS / 2;
      for (int peer = unsettled.nextSetBit(0); peer >= 0; peer = unsettled.nextSetBit(peer + 1)) {
        link(peer).probeIfDue(now);
      }
    }
    if (!unsettled.isEmpty()) {
      owner.wakeBy(sweepAt);
    }
  }

  private Link link(int peer) {
    while (links.size() <= peer) {
      links.add(null);
    }
    Link link = links.get(peer);
    if (link == null) {
      Route route = routes.apply(peer);
      Consumer<Signal> wire = signal -> messageSender.send(route, Protocols.SEARCH, signal);
      link = new Link(epoch, route.destination(), messageSender.frameBytes(), wire);
      links.set(peer, link);
    }
    return link;
  }
}
