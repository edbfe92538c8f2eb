package adopting.engine.core.message;

/** Asks to hear of the receiver's value, which the sender believes to be {@code value}. */
public record AddLink(int value, long stamp) implements Message {
  @Override
  public MessageKind kind() {
    return MessageKind.ADD_LINK;
  }
}
