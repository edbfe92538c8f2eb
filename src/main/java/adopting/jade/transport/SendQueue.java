package adopting.jade.transport;

import adopting.jade.transport.protocol.Payload;
import adopting.wire.Compact;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The parcels that wait for one channel. It packs small ones together and cuts up large ones. */
final class SendQueue {
  /** The parcels of one frame, and about how many bytes they take. */
  record Batch(List<Payload> payloads, int bytes) {}

  private record Queued(Payload payload, int bytes) {}

  private static final byte[] NOTHING = {};

  private final int frameBytes;
  private final ArrayDeque<Queued> waiting = new ArrayDeque<>();
  private long waitingBytes;
  private byte[] uncut = NOTHING;
  private int cutAt;

  SendQueue(int frameBytes) {
    this.frameBytes = frameBytes;
  }

  void add(Payload payload, int bytes) {
    waiting.add(new Queued(payload, bytes));
    waitingBytes += bytes;
  }

  boolean isEmpty() {
    return waiting.isEmpty() && uncut.length == 0;
  }

  long bytes() {
    return waitingBytes + uncut.length - cutAt;
  }

  Batch take() {
    if (uncut.length == 0 && waiting.element().bytes() > frameBytes) {
      uncut = Compact.encode(Payload.class, next().payload());
    }
    return uncut.length == 0 ? pack() : cut();
  }

  private Batch pack() {
    List<Payload> payloads = new ArrayList<>();
    int bytes = 0;
    while (!waiting.isEmpty() && waiting.element().bytes() <= frameBytes - bytes) {
      Queued next = next();
      payloads.add(next.payload());
      bytes += next.bytes();
    }
    return new Batch(payloads, bytes);
  }

  private Batch cut() {
    int length = Math.min(frameBytes, uncut.length - cutAt);
    byte[] bytes = Arrays.copyOfRange(uncut, cutAt, cutAt + length);
    cutAt += length;
    boolean last = cutAt == uncut.length;
    if (last) {
      uncut = NOTHING;
      cutAt = 0;
    }
    return new Batch(List.of(new Payload.Fragment(bytes, last)), length);
  }

  private Queued next() {
    Queued next = waiting.remove();
    waitingBytes -= next.bytes();
    return next;
  }
}
