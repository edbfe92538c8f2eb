package adopting.jade.link;

import adopting.jade.protocol.Parcel;
import adopting.run.RunFailure;
import adopting.wire.Compact;
import adopting.wire.MalformedContentException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Joins the pieces that a {@link Backlog} cut. */
final class Assembler {
  private final List<byte[]> pieces = new ArrayList<>();
  private int length;

  /** Hands {@code sink} a whole parcel at once, and a cut one with its last piece. */
  void accept(Parcel parcel, Consumer<Parcel> sink) {
    if (parcel instanceof Parcel.Piece piece) {
      pieces.add(piece.bytes());
      length = Math.addExact(length, piece.bytes().length);
      if (piece.last()) {
        sink.accept(join());
      }
    } else {
      sink.accept(parcel);
    }
  }

  private Parcel join() {
    ByteBuffer whole = ByteBuffer.allocate(length);
    pieces.forEach(whole::put);
    pieces.clear();
    length = 0;
    try {
      return Compact.decode(Parcel.class, whole.array());
    } catch (MalformedContentException e) {
      throw new RunFailure("it received a damaged parcel: " + e.getMessage(), e);
    }
  }
}
