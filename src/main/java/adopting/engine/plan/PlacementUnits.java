package adopting.engine.plan;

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

  /** The number of nodes in each. */
  int[] sizes() {
    int[] sizes = new int[count];
    for (int unit : unitOf) {
      if (unit != NONE) {
        sizes[unit]++;
      }
    }
    return sizes;
  }
}
