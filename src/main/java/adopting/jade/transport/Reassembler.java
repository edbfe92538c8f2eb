package adopting.jade.transport;

import adopting.jade.transport.protocol.Payload;
import adopting.run.RunFailure;
import adopting.wire.Compact;
import adopting.wire.MalformedContentException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Joins the fragments of a payload that a {@link SendQueue} has split. */
final class Reassembler {
  private final List<byte[]> fragments = new ArrayList<>();
  private int length;

  /** Passes on a whole payload at once, and a split one when its last fragment arrives. */
  void accept(Payload payload, Consumer<Payload> sink) {
    if (payload instanceof Payload.Fragment fragment) {
      fragments.add(fragment.bytes());
      length = Math.addExact(length, fragment.bytes().length);
      if (fragment.last()) {
        sink.accept(join());
      }
    } else {
      sink.accept(payload);
    }
  }

  private Payload join() {
    ByteBuffer whole = ByteBuffer.allocate(length);
    fragments.forEach(whole::put);
    fragments.clear();
    length = 0;
    try {
      return Compact.decode(Payload.class, whole.array());
    } catch (MalformedContentException e) {
      throw new RunFailure("it received a damaged payload: " + e.getMessage(), e);
    }
  }
}
