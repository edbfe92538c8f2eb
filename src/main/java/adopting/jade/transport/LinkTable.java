package adopting.jade.transport;

import adopting.jade.compat.AlarmBehaviour;
import adopting.jade.transport.protocol.Payload;
import adopting.jade.transport.protocol.Protocols;
import adopting.jade.transport.protocol.Signal;
import adopting.wire.Compact;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** One agent's links in one epoch. Peers are numbered from 0, and a link is made on first use. */
public final class LinkTable {
  static final long PROBE_NANOS = TimeUnit.MILLISECONDS.toNanos(200);

  /** Among more solvers an answer takes longer to come, and probes would slow it further. */
  private static final int SOLVERS_PER_PROBE_DELAY = 24;

  private final AlarmBehaviour owner;
  private final MessageSender messageSender;
  private final int epoch;
  private final IntFunction<Route> routes;
  private final List<@Nullable Link> links = new ArrayList<>();
  private final BitSet touched = new BitSet();
  private final BitSet awaitingAck = new BitSet();
  private long queuedBytes;
  private long probeNanos = PROBE_NANOS;
  private long probeCheckAt = System.nanoTime();

  /** Links for {@code owner}, which is woken whenever they need a {@link #flush}. */
  public LinkTable(
      AlarmBehaviour owner, MessageSender messageSender, int epoch, IntFunction<Route> routes) {
    this.owner = owner;
    this.messageSender = messageSender;
    this.epoch = epoch;
    this.routes = routes;
  }

  public void setSolvers(int count) {
    probeNanos = PROBE_NANOS * Math.max(1, count / SOLVERS_PER_PROBE_DELAY);
  }

  public int epoch() {
    return epoch;
  }

  /** The bytes that wait for room in a window. */
  public long queuedBytes() {
    return queuedBytes;
  }

  /** Queues a payload until the next {@link #flush}. */
  public void send(int peer, Payload payload) {
    send(peer, payload, Compact.size(Payload.class, payload));
  }

  /** As {@link #send(int, Payload)}, for a payload whose approximate size is known. */
  public void send(int peer, Payload payload, int bytes) {
    link(peer).queue().add(payload, bytes);
    queuedBytes += bytes;
    touched.set(peer);
  }

  /** Takes a signal of this epoch, and gives {@code sink} the payloads that are next in order. */
  public void accept(int peer, ReceivedSignal incoming, Consumer<Payload> sink) {
    link(peer).accept(incoming.signal(), incoming.bytes(), System.nanoTime(), sink);
    touched.set(peer);
  }

  /** Sends what is queued, in one frame for each peer if it fits, and probes for missing acks. */
  public void flush() {
    long now = System.nanoTime();
    for (int peer = touched.nextSetBit(0); peer >= 0; peer = touched.nextSetBit(peer + 1)) {
      Link link = link(peer);
      queuedBytes -= link.queue().bytes();
      link.flush(now);
      queuedBytes += link.queue().bytes();
      awaitingAck.set(peer, link.awaitsAck());
    }
    touched.clear();
    if (now - probeCheckAt >= 0) {
      probeCheckAt = now + probeNanos / 2;
      for (int peer = awaitingAck.nextSetBit(0);
          peer >= 0;
          peer = awaitingAck.nextSetBit(peer + 1)) {
        link(peer).probeIfDue(now);
      }
    }
    if (!awaitingAck.isEmpty()) {
      owner.wakeBy(probeCheckAt);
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
      link =
          new Link(epoch, route.destination(), messageSender.frameBytes(), () -> probeNanos, wire);
      links.set(peer, link);
    }
    return link;
  }
}
