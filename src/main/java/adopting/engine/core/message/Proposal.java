package adopting.engine.core.message;

import adopting.engine.core.nogood.Context;

/**
 * An {@code ok?} from a parent that carries all the assignments on which the child's subtree
 * depends. It replaces the one before.
 *
 * @param budget the subtree's cost matters only below this; 0 calls the search off
 * @param thresholds bounds on parts of the subtree, from tables that only its ancestors hold
 * @param settled whether this context is final, and the subtree's optimum is one less than the
 *     budget
 * @param effort the length of the search so far, in messages
 */
public record Proposal(
    Context context, long budget, Thresholds thresholds, boolean settled, long effort)
    implements Message {

  /**
   * Threshold nogoods in short: the table that {@code origins[i]} built has the entry {@code
   * entries[i]} in the proposal's context.
   */
  public record Thresholds(int[] origins, long[] entries) {
    public static final Thresholds NONE = new Thresholds(new int[0], new long[0]);
  }

  @Override
  public MessageKind kind() {
    return MessageKind.OK;
  }
}
