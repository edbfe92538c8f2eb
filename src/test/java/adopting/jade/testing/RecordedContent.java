package adopting.jade.testing;

import adopting.jade.transport.content.Vocabulary;
import adopting.jade.transport.protocol.PartyMessage;
import adopting.jade.transport.protocol.Protocols;
import adopting.wire.MalformedContentException;
import adopting.wire.RecordShape;
import adopting.wire.Shape;
import jade.lang.acl.ACLMessage;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Takes recorded messages apart. */
public final class RecordedContent {

  private RecordedContent() {}

  /** Every value of {@code type}, however deep in the messages it lies. */
  public static <T> List<T> all(Class<T> type, List<ACLMessage> messages)
      throws MalformedContentException {
    List<Object> parts = new ArrayList<>();
    for (ACLMessage message : messages) {
      content(message).ifPresent(content -> takeApart(content, parts));
    }
    return parts.stream().filter(type::isInstance).map(type::cast).toList();
  }

  private static Optional<Object> content(ACLMessage message) throws MalformedContentException {
    if (message.getSender().getLocalName().equals("ams")
        || message.getOntology().equals("FIPA-Agent-Management")) {
      return Optional.empty();
    }
    Vocabulary<?> vocabulary =
        Stream.of(Protocols.VOCABULARY, PartyMessage.VOCABULARY, Protocols.CLIENT)
            .filter(known -> known.name().equals(message.getOntology()))
            .findAny()
            .orElseThrow();
    return Optional.of(vocabulary.read(message));
  }

  private static void takeApart(Object value, List<Object> parts) {
    parts.add(value);
    if (value instanceof List<?> list) {
      list.forEach(element -> takeApart(element, parts));
    } else if (value instanceof Optional<?> optional) {
      optional.ifPresent(element -> takeApart(element, parts));
    } else if (value instanceof Record && Shape.of(value.getClass()) instanceof RecordShape shape) {
      shape.slots().forEach(slot -> takeApart(slot.get(value), parts));
    }
  }
}
