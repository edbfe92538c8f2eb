package adopting.engine.core.message;

import adopting.engine.core.nogood.ValuedNogood;

/**
 * The {@code nogood} that answers a {@link Proposal}: one that reaches its budget, or else the
 * subtree's optimum.
 *
 * @param attained whether some assignment to the subtree costs just this, which makes it one of the
 *     solution-based nogoods of section 3.10
 */
public record Feedback(ValuedNogood nogood, boolean attained, long effort) implements Message {
  @Override
  public MessageKind kind() {
    return MessageKind.NOGOOD;
  }
}
