package adopting.jade.transport;

import adopting.jade.transport.protocol.Payload;
import adopting.wire.Compact;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The payloads that wait for one channel. Small ones share a frame, and large ones are split. */
final class SendQueue {
  /** The payloads of one frame, and their approximate size. */
  record Batch(List<Payload> payloads, int bytes) {}

  private record Queued(Payload payload, int bytes) {}

  private static final byte[] NOTHING = {};

  private final int frameBytes;
  private final ArrayDeque<Queued> waiting = new ArrayDeque<>();
  private long waitingBytes;
  private byte[] oversized = NOTHING;
  private int offset;

  SendQueue(int frameBytes) {
    this.frameBytes = frameBytes;
  }

  void add(Payload payload, int bytes) {
    waiting.add(new Queued(payload, bytes));
    waitingBytes += bytes;
  }

  boolean isEmpty() {
    return waiting.isEmpty() && oversized.length == 0;
  }

  long bytes() {
    return waitingBytes + oversized.length - offset;
  }

  Batch take() {
    if (oversized.length == 0 && waiting.element().bytes() > frameBytes) {
      oversized = Compact.encode(Payload.class, next().payload());
    }
    return oversized.length == 0 ? pack() : nextFragment();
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

  private Batch nextFragment() {
    int length = Math.min(frameBytes, oversized.length - offset);
    byte[] bytes = Arrays.copyOfRange(oversized, offset, offset + length);
    offset += length;
    boolean last = offset == oversized.length;
    if (last) {
      oversized = NOTHING;
      offset = 0;
    }
    return new Batch(List.of(new Payload.Fragment(bytes, last)), length);
  }

  private Queued next() {
    Queued next = waiting.remove();
    waitingBytes -= next.bytes();
    return next;
  }
}
