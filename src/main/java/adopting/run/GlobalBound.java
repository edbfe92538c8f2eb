package adopting.run;

import adopting.engine.core.cost.Costs;
import adopting.engine.core.message.Notice;
import adopting.engine.core.nogood.NodeSet;
import java.util.BitSet;
import java.util.Map;
import java.util.TreeMap;

/**
 * The best lower bound that follows from what the nodes have announced: by sum-inference
 * (Proposition 2) in order of priority, passing over a bound whose references are already counted.
 */
final class GlobalBound {
  private final Map<Integer, Notice.Bound> latest = new TreeMap<>();
  private final BitSet counted = new BitSet();
  private long sum;
  private boolean overlapping;
  private long proven;
  private BitSet references = new BitSet();

  void add(Notice.Bound bound) {
    Notice.Bound replaced = latest.put(bound.node(), bound);
    // While no references overlap, as among thousands of roots, one term of the sum is exchanged.
    if (!overlapping) {
      if (replaced != null && replaced.cost() > 0) {
        sum -= replaced.cost();
        mark(replaced.references(), counted, false);
      }
      count(bound);
    }
    if (overlapping) {
      clearSum();
      latest.values().forEach(this::count);
    }
    if (sum > proven) {
      proven = sum;
      references = (BitSet) counted.clone();
    }
    if (bound.cost() > proven) {
      proven = bound.cost();
      references = new BitSet();
      mark(bound.references(), references, true);
    }
  }

  /** Forgets the nodes, which are being replaced, but not what they proved. */
  void restart() {
    latest.clear();
    clearSum();
  }

  /** The bound, which never falls. */
  long proven() {
    return proven;
  }

  /** The nodes whose constraints alone cost at least {@link #proven}. */
  BitSet references() {
    return references;
  }

  private void clearSum() {
    sum = 0;
    counted.clear();
    overlapping = false;
  }

  private void count(Notice.Bound bound) {
    if (bound.cost() == 0) {
      return;
    }
    if (isCounted(bound.references())) {
      overlapping = true;
    } else {
      sum = Costs.add(sum, bound.cost());
      mark(bound.references(), counted, true);
    }
  }

  private boolean isCounted(NodeSet nodes) {
    int[] runs = nodes.runs();
    for (int i = 0; i < runs.length; i += 2) {
      int next = counted.nextSetBit(runs[i]);
      if (next >= 0 && next < runs[i + 1]) {
        return true;
      }
    }
    return false;
  }

  private static void mark(NodeSet nodes, BitSet marks, boolean value) {
    int[] runs = nodes.runs();
    for (int i = 0; i < runs.length; i += 2) {
      marks.set(runs[i], runs[i + 1], value);
    }
  }
}
