package adopting.jade.transport;

import adopting.jade.transport.protocol.Payload;
import adopting.jade.transport.protocol.Signal;
import adopting.run.RunFailure;
import java.util.ArrayDeque;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/**
 * The two channels between this agent and one other, in one epoch.
 *
 * <p>Frames carry the acknowledgement of the opposite channel, so a dialogue needs no receipts. A
 * sender that hears nothing sends a probe, not the frames again: a receiver that is only busy would
 * find megabytes of copies. It resends once the receiver reports a gap.
 */
final class Link {
  static final int WINDOW_FRAMES = 32;
  static final int WINDOW_BYTES = 1 << 20;
  static final long FIRST_PROBE_NANOS = TimeUnit.MILLISECONDS.toNanos(200);
  private static final long LAST_PROBE_NANOS = TimeUnit.SECONDS.toNanos(2);

  /** About five minutes without progress, on a link whose ends both seem alive. */
  static final int MOST_PROBES = 150;

  private final int epoch;
  private final String peer;
  private final Consumer<Signal> wire;
  private final SendQueue backlog;
  private final Reassembler assembler = new Reassembler();
  private final ArrayDeque<SendQueue.Batch> inFlight = new ArrayDeque<>();
  private long bytesInFlight;
  private long acknowledged;
  private long probeAt;
  private int probes;

  private long received;
  private long gapReportedAfter = -1;
  private int framesOwed;
  private long bytesOwed;

  Link(int epoch, String peer, int frameBytes, Consumer<Signal> wire) {
    this.epoch = epoch;
    this.peer = peer;
    this.wire = wire;
    this.backlog = new SendQueue(frameBytes);
  }

  SendQueue backlog() {
    return backlog;
  }

  boolean awaitsReceipt() {
    return !inFlight.isEmpty();
  }

  /** Sends as much of the backlog as the window allows, and a receipt if one is overdue. */
  void flush(long now) {
    while (!backlog.isEmpty() && inFlight.size() < WINDOW_FRAMES && bytesInFlight < WINDOW_BYTES) {
      if (inFlight.isEmpty()) {
        probeAt = now + FIRST_PROBE_NANOS;
      }
      SendQueue.Batch load = backlog.take();
      inFlight.add(load);
      bytesInFlight += load.bytes();
      transmit(acknowledged + inFlight.size(), load.payloads());
    }
    if (framesOwed >= WINDOW_FRAMES / 2 || bytesOwed >= WINDOW_BYTES / 4) {
      sendReceipt(false);
    }
  }

  void probeIfDue(long now) {
    if (awaitsReceipt() && now - probeAt >= 0) {
      if (++probes > MOST_PROBES) {
        throw new RunFailure("its messages do not reach " + peer);
      }
      probeAt = now + Math.min(probes * FIRST_PROBE_NANOS, LAST_PROBE_NANOS);
      wire.accept(new Signal.Probe(epoch, acknowledged + inFlight.size()));
    }
  }

  /** Takes in a signal of about {@code bytes}, and hands on the parcels that are next in order. */
  void accept(Signal signal, int bytes, long now, Consumer<Payload> sink) {
    if (signal instanceof Signal.Frame frame) {
      settle(frame.acknowledged(), now);
      accept(frame, bytes, sink);
    } else if (signal instanceof Signal.Probe probe) {
      sendReceipt(probe.sent() > received);
    } else if (signal instanceof Signal.Ack receipt) {
      settle(receipt.acknowledged(), now);
      if (receipt.gap() && receipt.acknowledged() == acknowledged) {
        resend();
      }
    }
  }

  private void accept(Signal.Frame frame, int bytes, Consumer<Payload> sink) {
    if (frame.number() == received + 1) {
      received++;
      framesOwed++;
      bytesOwed += bytes;
      for (Payload payload : frame.payloads()) {
        assembler.accept(payload, sink);
      }
    } else if (frame.number() > received && gapReportedAfter != received) {
      sendReceipt(true);
    }
  }

  private void settle(long upTo, long now) {
    if (upTo <= acknowledged || upTo > acknowledged + inFlight.size()) {
      return;
    }
    for (; acknowledged < upTo; acknowledged++) {
      bytesInFlight -= inFlight.remove().bytes();
    }
    probes = 0;
    probeAt = now + FIRST_PROBE_NANOS;
  }

  private void resend() {
    long number = acknowledged;
    for (SendQueue.Batch load : inFlight) {
      transmit(++number, load.payloads());
    }
  }

  private void transmit(long number, List<Payload> payloads) {
    acknowledgeWith(new Signal.Frame(epoch, number, received, payloads));
  }

  private void sendReceipt(boolean gap) {
    if (gap) {
      gapReportedAfter = received;
    }
    acknowledgeWith(new Signal.Ack(epoch, received, gap));
  }

  private void acknowledgeWith(Signal signal) {
    framesOwed = 0;
    bytesOwed = 0;
    wire.accept(signal);
  }
}
