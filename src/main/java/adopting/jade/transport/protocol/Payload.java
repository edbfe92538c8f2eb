package adopting.jade.transport.protocol;

import adopting.engine.core.NodeCounters;
import adopting.engine.core.message.Envelope;
import adopting.engine.core.message.Notice;
import adopting.engine.plan.PackedShares;
import adopting.engine.plan.Share;
import java.util.List;

/** What travels in frames, and so arrives once and in order. */
public sealed interface Payload {
  /** What a solver is to do with its shares. */
  enum Mode {
    SEARCH,
    /** Search, with each node made from the one that it ran in the epoch before. */
    REVISE,
    /** Search on after a host was lost, with each node that the solver ran in this search. */
    RESUME,
    /** Only answer cost queries. */
    EVALUATE
  }

  /** What a solver was doing when it reported. */
  enum Activity {
    BUSY,
    IDLE,
    HALTED
  }

  /**
   * Gives a solver its own shares. It is the first payload of an epoch.
   *
   * @param search the same number in all epochs of one search
   * @param partyOf for each node, whose it is under masks; empty if each solver is one party
   */
  record Setup(
      Mode mode,
      int search,
      boolean traced,
      RoutingTable routing,
      int[] partyOf,
      PackedShares packed)
      implements Payload {
    public List<Share> shares() {
      return packed.unpack();
    }
  }

  /** A message from one node to another. */
  record NodeMessage(Envelope envelope) implements Payload {}

  /**
   * What has happened at a solver since its last report.
   *
   * @param states those of the nodes that have run
   * @param channels the messages counted since its last idle report; empty unless this one is idle
   * @param traced every message that its nodes sent, if the setup asked for them
   */
  record Report(
      Activity activity,
      List<Notice> notices,
      List<NodeState> states,
      List<ChannelCount> channels,
      List<Envelope> traced)
      implements Payload {}

  /** A node's counters and the index of its value. */
  record NodeState(NodeCounters counters, int value) {}

  /** The node messages that a solver sent to, and received from, solver number {@code peer}. */
  record ChannelCount(int peer, long sent, long received) {}

  /** Ends the search, and asks for a last report. */
  record Halt() implements Payload {}

  /** Asks what a solver's constraints cost under these values of the nodes in their scopes. */
  record CostQuery(int queryId, int[] nodes, int[] values) implements Payload {}

  /** Answers the {@link CostQuery} with this id. */
  record CostReply(int queryId, long cost) implements Payload {}

  /** The solver cannot go on. */
  record Failure(String cause) implements Payload {}

  /** Some of the compact bytes of a payload that is too large for one frame. */
  record Fragment(byte[] bytes, boolean last) implements Payload {}
}
