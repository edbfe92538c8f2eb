package adopting.jade.link;

import adopting.jade.protocol.Parcel;
import adopting.jade.protocol.Protocols;
import adopting.jade.protocol.Signal;
import adopting.wire.Compact;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** One agent's links in one epoch. Peers are numbered from 0, and a link is made on first use. */
public final class Switchboard {
  private final Reactor owner;
  private final Courier courier;
  private final int epoch;
  private final IntFunction<Route> routes;
  private final List<@Nullable Link> links = new ArrayList<>();
  private final BitSet touched = new BitSet();
  private final BitSet unsettled = new BitSet();
  private long backlogBytes;
  private long sweepAt = System.nanoTime();

  /** Links for {@code owner}, which is woken whenever they need a {@link #flush}. */
  public Switchboard(Reactor owner, Courier courier, int epoch, IntFunction<Route> routes) {
    this.owner = owner;
    this.courier = courier;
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
  public void send(int peer, Parcel parcel) {
    send(peer, parcel, Compact.size(Parcel.class, parcel));
  }

  /** As {@link #send(int, Parcel)}, where the parcel's size is about known. */
  public void send(int peer, Parcel parcel, int bytes) {
    link(peer).backlog().add(parcel, bytes);
    backlogBytes += bytes;
    touched.set(peer);
  }

  /** Takes in a letter of this epoch, and gives {@code sink} the parcels that are now due. */
  public void accept(int peer, Letter letter, Consumer<Parcel> sink) {
    link(peer).accept(letter.signal(), letter.bytes(), System.nanoTime(), sink);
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
      Consumer<Signal> wire = signal -> courier.send(route, Protocols.SEARCH, signal);
      link = new Link(epoch, route.destination(), courier.frameBytes(), wire);
      links.set(peer, link);
    }
    return link;
  }
}
