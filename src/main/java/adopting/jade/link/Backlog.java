package adopting.jade.link;

import adopting.jade.protocol.Parcel;
import adopting.wire.Compact;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The parcels that wait for one channel. It packs small ones together and cuts up large ones. */
final class Backlog {
  /** The parcels of one frame, and about how many bytes they take. */
  record Load(List<Parcel> parcels, int bytes) {}

  private record Waiting(Parcel parcel, int bytes) {}

  private static final byte[] NOTHING = {};

  private final int frameBytes;
  private final ArrayDeque<Waiting> waiting = new ArrayDeque<>();
  private long waitingBytes;
  private byte[] uncut = NOTHING;
  private int cutAt;

  Backlog(int frameBytes) {
    this.frameBytes = frameBytes;
  }

  void add(Parcel parcel, int bytes) {
    waiting.add(new Waiting(parcel, bytes));
    waitingBytes += bytes;
  }

  boolean isEmpty() {
    return waiting.isEmpty() && uncut.length == 0;
  }

  long bytes() {
    return waitingBytes + uncut.length - cutAt;
  }

  Load take() {
    if (uncut.length == 0 && waiting.element().bytes() > frameBytes) {
      uncut = Compact.encode(Parcel.class, next().parcel());
    }
    return uncut.length == 0 ? pack() : cut();
  }

  private Load pack() {
    List<Parcel> parcels = new ArrayList<>();
    int bytes = 0;
    while (!waiting.isEmpty() && waiting.element().bytes() <= frameBytes - bytes) {
      Waiting next = next();
      parcels.add(next.parcel());
      bytes += next.bytes();
    }
    return new Load(parcels, bytes);
  }

  private Load cut() {
    int length = Math.min(frameBytes, uncut.length - cutAt);
    byte[] bytes = Arrays.copyOfRange(uncut, cutAt, cutAt + length);
    cutAt += length;
    boolean last = cutAt == uncut.length;
    if (last) {
      uncut = NOTHING;
      cutAt = 0;
    }
    return new Load(List.of(new Parcel.Piece(bytes, last)), length);
  }

  private Waiting next() {
    Waiting next = waiting.remove();
    waitingBytes -= next.bytes();
    return next;
  }
}
