package adopting.jade.transport;

import adopting.jade.transport.content.Language;
import adopting.jade.transport.protocol.Protocols;
import adopting.jade.transport.protocol.Signal;
import adopting.wire.MalformedContentException;
import jade.lang.acl.ACLMessage;
import java.util.Optional;

/** A signal, with the language and the size of the content that carried it. */
public record ReceivedSignal(Signal signal, Language language, int bytes) {
  /** Well above the largest frame, even as SL. Anything longer is not parsed. */
  private static final int MOST_BYTES = 8 << 20;

  public static ReceivedSignal parse(ACLMessage message) throws MalformedContentException {
    int bytes = contentBytes(message);
    if (bytes > MOST_BYTES) {
      throw new MalformedContentException("the content is over " + MOST_BYTES + " bytes");
    }
    return new ReceivedSignal(Protocols.VOCABULARY.read(message), Language.of(message), bytes);
  }

  /** The signal in {@code message}, or nothing if it is malformed or oversized. */
  public static Optional<ReceivedSignal> read(ACLMessage message) {
    try {
      return Optional.of(parse(message));
    } catch (MalformedContentException e) {
      return Optional.empty();
    }
  }

  public static int contentBytes(ACLMessage message) {
    if (message.hasByteSequenceContent()) {
      return message.getByteSequenceContent().length;
    }
    String text = message.getContent();
    return text == null ? 0 : text.length();
  }
}
