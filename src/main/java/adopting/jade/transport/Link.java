package adopting.jade.transport;

import adopting.jade.transport.protocol.Payload;
import adopting.jade.transport.protocol.Signal;
import adopting.run.RunFailure;
import java.util.ArrayDeque;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.LongSupplier;

/**
 * The two channels between this agent and one other, in one epoch: a sliding window in each
 * direction.
 *
 * <p>Each frame acknowledges the opposite channel, so traffic in both directions needs no separate
 * acks. A sender that hears nothing sends a probe, and resends only when the receiver reports a
 * gap. Resending at once would flood a receiver that is merely busy.
 */
final class Link {
  static final int WINDOW_FRAMES = 32;
  static final int WINDOW_BYTES = 1 << 20;

  private static final long LAST_PROBE_NANOS = TimeUnit.SECONDS.toNanos(2);

  /** About five minutes without progress, on a link whose ends both seem alive. */
  static final int MOST_PROBES = 150;

  private final int epoch;
  private final String peer;
  private final Consumer<Signal> wire;
  private final LongSupplier probeNanos;
  private final SendQueue queue;
  private final Reassembler reassembler = new Reassembler();
  private final ArrayDeque<SendQueue.Batch> inFlight = new ArrayDeque<>();
  private long bytesInFlight;
  private long acknowledged;
  private long probeAt;
  private int probes;

  private long received;
  private long gapReportedAfter = -1;
  private int unackedFrames;
  private long unackedBytes;

  /** A link that waits {@code probeNanos} for an ack before it first asks for one. */
  Link(int epoch, String peer, int frameBytes, LongSupplier probeNanos, Consumer<Signal> wire) {
    this.probeNanos = probeNanos;
    this.epoch = epoch;
    this.peer = peer;
    this.wire = wire;
    this.queue = new SendQueue(frameBytes);
  }

  SendQueue queue() {
    return queue;
  }

  boolean awaitsAck() {
    return !inFlight.isEmpty();
  }

  /** Sends as much of the queue as the window allows, and an ack if one is overdue. */
  void flush(long now) {
    while (!queue.isEmpty() && inFlight.size() < WINDOW_FRAMES && bytesInFlight < WINDOW_BYTES) {
      if (inFlight.isEmpty()) {
        probeAt = now + probeNanos.getAsLong();
      }
      SendQueue.Batch batch = queue.take();
      inFlight.add(batch);
      bytesInFlight += batch.bytes();
      transmit(acknowledged + inFlight.size(), batch.payloads());
    }
    if (unackedFrames >= WINDOW_FRAMES / 2 || unackedBytes >= WINDOW_BYTES / 4) {
      sendAck(false);
    }
  }

  void probeIfDue(long now) {
    if (awaitsAck() && now - probeAt >= 0) {
      if (++probes > MOST_PROBES) {
        throw new RunFailure("its messages do not reach " + peer);
      }
      long first = probeNanos.getAsLong();
      probeAt = now + Math.max(first, Math.min(probes * first, LAST_PROBE_NANOS));
      wire.accept(new Signal.Probe(epoch, acknowledged + inFlight.size()));
    }
  }

  /** Takes a signal of about {@code bytes}, and passes on the payloads that are next in order. */
  void accept(Signal signal, int bytes, long now, Consumer<Payload> sink) {
    if (signal instanceof Signal.Frame frame) {
      onAck(frame.acknowledged(), now);
      accept(frame, bytes, sink);
    } else if (signal instanceof Signal.Probe probe) {
      sendAck(probe.sent() > received);
    } else if (signal instanceof Signal.Ack ack) {
      onAck(ack.acknowledged(), now);
      if (ack.gap() && ack.acknowledged() == acknowledged) {
        resend();
      }
    }
  }

  private void accept(Signal.Frame frame, int bytes, Consumer<Payload> sink) {
    if (frame.number() == received + 1) {
      received++;
      unackedFrames++;
      unackedBytes += bytes;
      for (Payload payload : frame.payloads()) {
        reassembler.accept(payload, sink);
      }
    } else if (frame.number() > received && gapReportedAfter != received) {
      sendAck(true);
    }
  }

  private void onAck(long upTo, long now) {
    if (upTo <= acknowledged || upTo > acknowledged + inFlight.size()) {
      return;
    }
    for (; acknowledged < upTo; acknowledged++) {
      bytesInFlight -= inFlight.remove().bytes();
    }
    probes = 0;
    probeAt = now + probeNanos.getAsLong();
  }

  private void resend() {
    long number = acknowledged;
    for (SendQueue.Batch batch : inFlight) {
      transmit(++number, batch.payloads());
    }
  }

  private void transmit(long number, List<Payload> payloads) {
    acknowledgeWith(new Signal.Frame(epoch, number, received, payloads));
  }

  private void sendAck(boolean gap) {
    if (gap) {
      gapReportedAfter = received;
    }
    acknowledgeWith(new Signal.Ack(epoch, received, gap));
  }

  private void acknowledgeWith(Signal signal) {
    unackedFrames = 0;
    unackedBytes = 0;
    wire.accept(signal);
  }
}
