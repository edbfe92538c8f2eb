package adopting.engine.core.message;

import adopting.engine.core.nogood.Context;

/** The messages of local search. */
public sealed interface LocalMessage extends Message {
  @Override
  default MessageKind kind() {
    return MessageKind.LOCAL_SEARCH;
  }

  /** Where an episode starts from. */
  enum Opening {
    /** The values held now, with no noise. */
    GREEDY,
    /** The values that the bound tables favour, with no noise. */
    SEEDED,
    /** The best assignment so far, with enough noise to leave its valley. */
    WARM,
    /** Enough noise to forget everything. */
    HOT
  }

  /** Down the reporting tree: each variable is to choose its value {@code sweeps} times. */
  record Episode(int number, int sweeps, Opening opening) implements LocalMessage {}

  /** Down the pseudo-tree: take the value that the tables favour in this context. */
  record Seed(Context context) implements LocalMessage {}

  /** To a variable whose turn it is: what each of its values would cost one constraint. */
  record Offer(int factor, long[] costs) implements LocalMessage {}

  /** The answer to an {@link Offer}. */
  record Choice(int factor, int value) implements LocalMessage {}

  /** Up the reporting tree: what the episode's last assignment costs there. */
  record Subtotal(long cost) implements LocalMessage {}

  /** Down the reporting tree: the episode that just ended found the best assignment yet. */
  record Keep() implements LocalMessage {}

  /** To the root: the proof has taken this many steps, which may earn another episode. */
  record Nudge(long effort) implements LocalMessage {}

  /** Down the reporting tree: the proof is over, and perhaps proved the kept assignment best. */
  record Finish(boolean keptIsOptimal) implements LocalMessage {}
}
