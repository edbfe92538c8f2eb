package adopting.engine.mask;

import adopting.engine.core.message.KeyMessage;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * One agent's pairwise masks (secure aggregation; Bonawitz and others, 2017). The agents that add
 * to a sum form a ring. Each adds the numbers that it shares with the next, and subtracts those
 * that it shares with the one before, so every term looks random and the sum is unchanged.
 */
public final class Masks {
  /** Stands for a variable in the ring of all agents, which hides their parts of a total. */
  public static final int ALL_AGENTS = -1;

  private static final int CHANNEL_BITS = 8;

  private final int self;
  private final AgentKeys.MaskStream own;
  private final Map<Integer, KeyMessage.Ring> rings = new HashMap<>();
  private final Map<Integer, AgentKeys.MaskStream> streams = new HashMap<>();
  private long secrets;

  Masks(int self, AgentKeys keys, KeyMessage.Rings dealt) {
    this.self = self;
    own = keys.own();
    dealt.rings().forEach(ring -> rings.put(ring.variable(), ring));
    dealt
        .partners()
        .forEach(partner -> streams.put(partner.agent(), keys.sharedWith(partner.key())));
  }

  /**
   * Masks the first {@code length} numbers of a term, unless no other agent adds to its sum.
   *
   * @param channel below 256; with {@code serial}, it names one sum over the variable, never two
   */
  public void apply(int variable, int channel, long serial, long[] term, int length) {
    KeyMessage.Ring ring = rings.get(variable);
    if (ring != null) {
      long sum = serial << CHANNEL_BITS | channel;
      long[] added = between(self, ring.next(), variable, sum, length);
      long[] subtracted = between(ring.previous(), self, variable, sum, length);
      for (int i = 0; i < length; i++) {
        term[i] += added[i] - subtracted[i];
      }
    }
  }

  /** What the agent shares with the one before it and with the next, for a variable's only sum. */
  List<long[]> ends(int variable, int length) {
    KeyMessage.Ring ring = rings.get(variable);
    return ring == null
        ? Collections.nCopies(2, secret(length))
        : List.of(
            between(ring.previous(), self, variable, 0, length),
            between(self, ring.next(), variable, 0, length));
  }

  /** New random numbers that no other agent knows. */
  public long[] secret(int length) {
    return own.numbers(0, secrets++, length);
  }

  /** In a ring of two the same agents meet twice, and the direction tells the two apart. */
  private long[] between(int from, int to, int variable, long sum, int length) {
    return Objects.requireNonNull(streams.get(from == self ? to : from))
        .numbers(variable, 2 * sum + (from < to ? 1 : 0), length);
  }
}
