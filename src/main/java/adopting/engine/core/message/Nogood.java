package adopting.engine.core.message;

import adopting.engine.core.nogood.NodeSet;

/**
 * A lower bound for a node of higher priority.
 *
 * @param ancestors the sender's, if it is discovering the tree and they are news to the receiver
 */
public record Nogood(StampedNogood claim, NodeSet ancestors) implements Message {
  @Override
  public MessageKind kind() {
    return MessageKind.NOGOOD;
  }
}
