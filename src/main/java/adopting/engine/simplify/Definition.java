package adopting.engine.simplify;

import java.util.Arrays;

/**
 * A variable as a function of its representative, true in every allowed assignment. A variable that
 * is not substituted represents itself.
 *
 * @param node the representative
 * @param live the representative's live values
 * @param images the variable's value for each of the representative's
 */
record Definition(int node, int[] live, int[] images) {
  private static final int SCRAMBLE = 0x9E3779B9;

  /**
   * A function has no more values than its argument, so the larger domain must represent. Scrambled
   * ids break ties, which spreads the representatives over the agents.
   */
  boolean isPreferredTo(Definition other) {
    return live.length != other.live.length
        ? live.length > other.live.length
        : node * SCRAMBLE < other.node * SCRAMBLE;
  }

  /** The definition of a variable that is {@code function} of this one's. */
  Definition then(int[] function) {
    int[] composed = new int[images.length];
    Arrays.setAll(composed, value -> function[images[value]]);
    return new Definition(node, live, composed);
  }
}
