package adopting.run;

import adopting.engine.cost.Costs;
import adopting.engine.message.Notice;
import adopting.engine.nogood.NodeSet;
import java.util.BitSet;
import java.util.Map;
import java.util.TreeMap;

/** The best lower bound that follows from what the nodes have announced. */
final class Bounds {
  private final Map<Integer, Notice.Bound> latest = new TreeMap<>();
  private long proven;
  private BitSet references = new BitSet();
  private boolean summed = true;

  void add(Notice.Bound bound) {
    latest.put(bound.node(), bound);
    summed = false;
    if (bound.cost() > proven) {
      proven = bound.cost();
      references = new BitSet();
      include(bound.references(), references);
    }
  }

  /** Forgets the nodes, which are being replaced, but not what they proved. */
  void restart() {
    sum();
    latest.clear();
  }

  /** The bound, which never falls. */
  long proven() {
    sum();
    return proven;
  }

  /** Whether the bound is at least {@code limit}. Cheap when that is infinite. */
  boolean reaches(long limit) {
    return (limit == Costs.INFINITE ? proven : proven()) >= limit;
  }

  /** The nodes whose constraints alone cost at least {@link #proven}. */
  BitSet references() {
    sum();
    return references;
  }

  // Sum-inference (Proposition 2) in order of priority. It waits until it is asked for, since a
  // problem may have thousands of roots.
  private void sum() {
    if (summed) {
      return;
    }
    summed = true;
    long total = 0;
    BitSet taken = new BitSet();
    for (Notice.Bound bound : latest.values()) {
      if (bound.cost() > 0 && isDisjoint(bound.references(), taken)) {
        total = Costs.add(total, bound.cost());
        include(bound.references(), taken);
      }
    }
    if (total > proven) {
      proven = total;
      references = taken;
    }
  }

  private static boolean isDisjoint(NodeSet nodes, BitSet taken) {
    int[] runs = nodes.runs();
    for (int i = 0; i < runs.length; i += 2) {
      int next = taken.nextSetBit(runs[i]);
      if (next >= 0 && next < runs[i + 1]) {
        return false;
      }
    }
    return true;
  }

  private static void include(NodeSet nodes, BitSet taken) {
    int[] runs = nodes.runs();
    for (int i = 0; i < runs.length; i += 2) {
      taken.set(runs[i], runs[i + 1]);
    }
  }
}
