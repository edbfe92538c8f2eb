package adopting.engine.core.message;

import java.util.Optional;

/**
 * The sender's new value.
 *
 * @param stamp how many times the sender has changed its value
 * @param threshold what the receiver reported when the sender last held this value
 */
public record Ok(int value, long stamp, Optional<StampedNogood> threshold) implements Message {
  @Override
  public MessageKind kind() {
    return MessageKind.OK;
  }
}
