package adopting.jade.protocol;

import adopting.engine.core.NodeCounters;
import adopting.engine.core.message.Envelope;
import adopting.engine.core.message.Notice;
import adopting.engine.plan.Share;
import java.util.List;

/** What travels in frames, and so arrives once and in order. */
public sealed interface Parcel {
  /** What a solver is to do with its shares. */
  enum Task {
    SEARCH,
    /** Search, with each node made from the one that it ran in the epoch before. */
    REVISE,
    /** Only say what assignments cost. */
    APPRAISE
  }

  /** What a solver was doing when it reported. */
  enum Activity {
    BUSY,
    IDLE,
    HALTED
  }

  /** Gives a solver its own shares. It is the first parcel of an epoch. */
  record Deal(Task task, boolean traced, Roster roster, List<Share> shares) implements Parcel {}

  /** A message from one node to another. */
  record Post(Envelope envelope) implements Parcel {}

  /**
   * What has happened at a solver since its last report.
   *
   * @param standings the nodes that have acted
   * @param flows the posts since its last idle report; empty unless this one is idle
   * @param traced every message that its nodes sent, if the deal asked for them
   */
  record Report(
      Activity activity,
      List<Notice> notices,
      List<Standing> standings,
      List<Flow> flows,
      List<Envelope> traced)
      implements Parcel {}

  /** A node's counters and the index of its value. */
  record Standing(NodeCounters tally, int value) {}

  /** How many posts a solver sent to, and received from, the one at {@code peer} in the roster. */
  record Flow(int peer, long sent, long received) {}

  /** Ends the search, and asks for a last report. */
  record Halt() implements Parcel {}

  /** Asks what a solver's constraints cost under these values of the nodes in their scopes. */
  record Appraise(int ticket, int[] nodes, int[] values) implements Parcel {}

  /** Answers the {@link Appraise} with this ticket. */
  record Appraisal(int ticket, long cost) implements Parcel {}

  /** The solver cannot go on. */
  record Broke(String cause) implements Parcel {}

  /** Some of the compact bytes of a parcel that is too large for one frame. */
  record Piece(byte[] bytes, boolean last) implements Parcel {}
}
