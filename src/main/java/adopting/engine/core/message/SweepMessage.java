package adopting.engine.core.message;

import adopting.engine.core.cost.Costs;

/**
 * The messages of the phases that run in sweeps. An agent's first node sends and receives them for
 * the whole agent, and node 0 coordinates. A lane is one of the rounds that can run at a time.
 */
public sealed interface SweepMessage extends Message {
  @Override
  default MessageKind kind() {
    return MessageKind.LOCAL_SEARCH;
  }

  /**
   * From the coordinator: take this many turns at a task, when the token comes or else when the
   * neighbours have.
   */
  record Round(int lane, int sweeps, SweepTask task, boolean byToken) implements SweepMessage {
    @Override
    public MessageKind kind() {
      return task.kind();
    }
  }

  /**
   * Ends a turn: all that changed for the variables that the two agents share.
   *
   * @param terms under masks, the sender's terms of the sums on the receiver's variables
   */
  record Batch(MessageKind kind, int lane, int[] ints, long[] longs, long[] terms)
      implements SweepMessage {}

  /**
   * Passes the turn on. {@code unread} has the receiver and the sender of each batch on its way.
   */
  record Token(int lane, int[] unread) implements SweepMessage {}

  /** To the coordinator: an agent's totals for a round, and the work that it took. */
  record RoundReport(MessageKind kind, int lane, long work, long[] figures)
      implements SweepMessage {}

  /** From the coordinator: this sweep of the lane's last round ended in the best assignment yet. */
  record Keep(int lane, int sweep, int assignment) implements SweepMessage {}

  /** From the coordinator, between rounds: start again, with penalties at their true costs. */
  record AllowPenalties() implements SweepMessage {}

  /** From the coordinator: announce the values left for assignments that cost less than this. */
  record AnnounceDomains(long below) implements SweepMessage {}

  /** To a root: what a kept assignment costs at the sender's {@code nodes} nodes of that tree. */
  record TreeCost(int assignment, int nodes, long cost) implements SweepMessage {
    public TreeCost plus(TreeCost other) {
      return new TreeCost(assignment, nodes + other.nodes, Costs.add(cost, other.cost));
    }
  }

  /**
   * From the coordinator, and then within each agent: whether the tables and the tree search must
   * wait, and which level of tables they should use.
   */
  record TreeControl(boolean paused, int level) implements SweepMessage {}

  /** To the coordinator: what the tables and the tree search have done since the last report. */
  record ProofProgress(long tableWork, long searchWork, long boundGain, int treesProven)
      implements SweepMessage {}
}
