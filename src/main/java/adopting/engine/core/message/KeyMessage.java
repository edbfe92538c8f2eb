package adopting.engine.core.message;

import java.util.List;

/**
 * How agents come to share the keys of their masks. Node 0 passes on public keys, and no secret.
 */
public sealed interface KeyMessage extends Message {
  @Override
  default MessageKind kind() {
    return MessageKind.SIMPLIFY;
  }

  /** To node 0: an agent's public key, and the nodes to whose sums it will add. */
  record Offer(byte[] key, int[] variables) implements KeyMessage {}

  /** An agent's neighbours in the ring of all that add to one variable's sum. */
  record Ring(int variable, int previous, int next) {}

  /** An agent, known by its first node, and its public key. */
  record Partner(int agent, byte[] key) {}

  /** From node 0: the rings that the agent is in, with the keys of its neighbours there. */
  record Rings(List<Ring> rings, List<Partner> partners) implements KeyMessage {}

  /** Within an agent: its masks are ready. */
  record Agreed() implements KeyMessage {}
}
