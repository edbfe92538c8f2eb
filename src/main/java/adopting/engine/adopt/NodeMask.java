package adopting.engine.adopt;

import adopting.engine.core.nogood.NodeSet;

/**
 * Sets of nodes as one word, so that inference allocates nothing. The 63 nodes nearest to the
 * viewer have a bit each. All others share {@link #FAR}, which says to look at the real set.
 */
final class NodeMask {
  static final long FAR = Long.MIN_VALUE;

  private static final int WIDTH = Long.SIZE - 1;

  private NodeMask() {}

  /** The bit of a variable that comes before {@code viewer}. */
  static long variableBit(int viewer, int variable) {
    return 1L << Math.min(viewer - 1 - variable, WIDTH);
  }

  static long variableBits(int viewer, int[] variables) {
    long bits = 0;
    for (int variable : variables) {
      bits |= variableBit(viewer, variable);
    }
    return bits;
  }

  /** The near variables of {@code bits}, in increasing order. */
  static int[] variables(int viewer, long bits) {
    long rest = bits & ~FAR;
    int[] variables = new int[Long.bitCount(rest)];
    for (int i = variables.length - 1; i >= 0; i--) {
      variables[i] = viewer - 1 - Long.numberOfTrailingZeros(rest);
      rest &= rest - 1;
    }
    return variables;
  }

  /** Whether the last variable that only one of the two sets holds is in the first. */
  static boolean endsLater(long variableBits, long others) {
    return (Long.lowestOneBit(variableBits ^ others) & variableBits) != 0;
  }

  /** The bits of references, none of which comes before {@code viewer}. */
  static long referenceBits(int viewer, NodeSet references) {
    int[] runs = references.runs();
    long bits = 0;
    for (int i = 0; i < runs.length && bits >= 0; i += 2) {
      int first = Math.min(runs[i] - viewer, WIDTH);
      int last = Math.min(runs[i + 1] - 1 - viewer, WIDTH);
      bits |= (-1L << first) & (-1L >>> (WIDTH - last));
    }
    return bits;
  }

  /** The near references of {@code bits}. */
  static NodeSet references(int viewer, long bits) {
    long near = bits & ~FAR;
    long edges = near ^ (near << 1);
    int[] runs = new int[Long.bitCount(edges)];
    for (int i = 0; i < runs.length; i++) {
      runs[i] = viewer + Long.numberOfTrailingZeros(edges);
      edges &= edges - 1;
    }
    return new NodeSet(runs);
  }
}
