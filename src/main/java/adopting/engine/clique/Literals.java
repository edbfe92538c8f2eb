package adopting.engine.clique;

import adopting.engine.core.SortedInts;
import java.util.Arrays;

/** A literal is a node with one of its values, packed into a long that sorts by node. */
final class Literals {
  private Literals() {}

  static long of(int node, int value) {
    return (long) node << Integer.SIZE | value;
  }

  static int node(long literal) {
    return (int) (literal >> Integer.SIZE);
  }

  static int value(long literal) {
    return (int) literal;
  }

  /** The different nodes of some literals, in increasing order. */
  static int[] nodes(long[] literals) {
    return SortedInts.distinct(Arrays.stream(literals).mapToInt(Literals::node).toArray());
  }
}
