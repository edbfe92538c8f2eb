package adopting.engine.sweep;

import adopting.engine.core.Outbox;
import adopting.engine.core.SortedInts;
import adopting.engine.core.message.SweepMessage;
import java.util.Arrays;
import java.util.Deque;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Tells an agent when its turn has come, and whose batches it must read first. */
sealed interface TurnOrder {
  /** Whether the agent may go on after this many turns, given whose batches have arrived. */
  boolean isDue(int turns, IntPredicate arrived);

  /** Whether this neighbour has sent a batch since the agent's last turn. */
  boolean expects(int neighbour);

  /** Whether even an empty batch must be sent. */
  boolean sendsEmptyBatches();

  /**
   * Ends a turn in which batches went to these agents, and returns the further messages that it
   * sent.
   */
  int endTurn(int[] receivers, boolean roundIsOver, Outbox outbox);

  /**
   * A turn is due once every earlier neighbour has taken this sweep's, and every later one the last
   * sweep's (scheduling by edge reversal; Barbosa and Gafni, 1989). Agents that are not neighbours
   * act at the same time.
   */
  record ByNeighbours(int agent, int[] neighbours, int sweeps) implements TurnOrder {
    @Override
    public boolean isDue(int turns, IntPredicate arrived) {
      for (int neighbour : neighbours) {
        if ((neighbour > agent ? turns > 0 : turns < sweeps) && !arrived.test(neighbour)) {
          return false;
        }
      }
      return true;
    }

    @Override
    public boolean expects(int neighbour) {
      return true;
    }

    @Override
    public boolean sendsEmptyBatches() {
      return true;
    }

    @Override
    public int endTurn(int[] receivers, boolean roundIsOver, Outbox outbox) {
      return 0;
    }
  }

  /**
   * A token passes round all agents, and lists the batches that each has yet to read. Only one
   * agent acts at a time, but where agents have many neighbours this spares most batches, which
   * would be empty.
   */
  final class ByToken implements TurnOrder {
    private final int agent;
    private final int next;
    private final SweepMessage.Round round;
    private final Deque<SweepMessage.Token> tokens;
    private int @Nullable [] senders;

    ByToken(int agent, int[] agents, SweepMessage.Round round, Deque<SweepMessage.Token> tokens) {
      this.agent = agent;
      this.round = round;
      this.tokens = tokens;
      next = agents[(Arrays.binarySearch(agents, agent) + 1) % agents.length];
      if (agent == agents[0]) {
        tokens.add(new SweepMessage.Token(round.lane(), new int[0]));
      }
    }

    @Override
    public boolean isDue(int turns, IntPredicate arrived) {
      return !tokens.isEmpty() && Arrays.stream(senders()).allMatch(arrived);
    }

    @Override
    public boolean expects(int neighbour) {
      return SortedInts.contains(senders(), neighbour);
    }

    private int[] senders() {
      if (senders == null) {
        int[] unread = tokens.element().unread();
        senders = new int[0];
        for (int i = 0; i < unread.length; i += 2) {
          senders =
              unread[i] == agent ? SortedInts.union(senders, new int[] {unread[i + 1]}) : senders;
        }
      }
      return senders;
    }

    @Override
    public boolean sendsEmptyBatches() {
      return false;
    }

    @Override
    public int endTurn(int[] receivers, boolean roundIsOver, Outbox outbox) {
      int[] before = tokens.remove().unread();
      senders = null;
      if (roundIsOver && next <= agent) {
        return 0;
      }
      int[] unread = new int[before.length + 2 * receivers.length];
      int length = 0;
      for (int i = 0; i < before.length; i += 2) {
        if (before[i] != agent) {
          unread[length++] = before[i];
          unread[length++] = before[i + 1];
        }
      }
      for (int receiver : receivers) {
        unread[length++] = receiver;
        unread[length++] = agent;
      }
      outbox.send(next, new SweepMessage.Token(round.lane(), Arrays.copyOf(unread, length)));
      return 1;
    }
  }
}
