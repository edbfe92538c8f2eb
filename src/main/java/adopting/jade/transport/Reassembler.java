package adopting.jade.transport;

import adopting.jade.transport.protocol.Payload;
import adopting.run.RunFailure;
import adopting.wire.Compact;
import adopting.wire.MalformedContentException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Joins the pieces that a {@link SendQueue} cut. */
final class Reassembler {
  private final List<byte[]> pieces = new ArrayList<>();
  private int length;

  /** Hands {@code sink} a whole parcel at once, and a cut one with its last piece. */
  void accept(Payload payload, Consumer<Payload> sink) {
    if (payload instanceof Payload.Fragment piece) {
      pieces.add(piece.bytes());
      length = Math.addExact(length, piece.bytes().length);
      if (piece.last()) {
        sink.accept(join());
      }
    } else {
      sink.accept(payload);
    }
  }

  private Payload join() {
    ByteBuffer whole = ByteBuffer.allocate(length);
    pieces.forEach(whole::put);
    pieces.clear();
    length = 0;
    try {
      return Compact.decode(Payload.class, whole.array());
    } catch (MalformedContentException e) {
      throw new RunFailure("it received a damaged payload: " + e.getMessage(), e);
    }
  }
}
