package adopting.engine.plan;

import java.util.function.IntUnaryOperator;

/**
 * Sets of nodes that are placed as one, numbered roughly in the order of their nodes.
 *
 * @param unitOf the unit of each node, or {@link #NONE} if it is not ours to place
 */
record PlacementUnits(int[] unitOf, int count) {
  static final int NONE = -1;

  /** The units that result when each joins its part. */
  PlacementUnits merged(int[] partOf) {
    int[] merged = new int[unitOf.length];
    int parts = 0;
    for (int node = 0; node < merged.length; node++) {
      merged[node] = unitOf[node] == NONE ? NONE : partOf[unitOf[node]];
      parts = Math.max(parts, merged[node] + 1);
    }
    return new PlacementUnits(merged, parts);
  }

  /** The load of the nodes in each. */
  int[] sizes(IntUnaryOperator loadOf) {
    int[] sizes = new int[count];
    for (int node = 0; node < unitOf.length; node++) {
      if (unitOf[node] != NONE) {
        sizes[unitOf[node]] += loadOf.applyAsInt(node);
      }
    }
    return sizes;
  }
}
