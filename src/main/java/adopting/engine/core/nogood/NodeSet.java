package adopting.engine.core.nogood;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * An immutable set of node ids, held as runs because a subtree is usually one run.
 *
 * <p>As a set of references to constraints (SRC, Definition 4), an id stands for all the
 * constraints that its node enforces.
 *
 * @param runs strictly increasing bounds: start, end (exclusive), start, end, and so on
 */
public record NodeSet(int[] runs) {
  public static final NodeSet EMPTY = new NodeSet(new int[0]);

  public NodeSet {
    for (int i = 0; i < runs.length; i++) {
      if (runs.length % 2 != 0 || runs[i] <= (i == 0 ? -1 : runs[i - 1])) {
        throw new IllegalArgumentException("runs must be increasing pairs of bounds");
      }
    }
  }

  public static NodeSet of(int... nodes) {
    int[] sorted = nodes.clone();
    Arrays.sort(sorted);
    int[] runs = new int[2 * sorted.length];
    int length = 0;
    for (int node : sorted) {
      length = append(runs, length, node, node + 1);
    }
    return new NodeSet(Arrays.copyOf(runs, length));
  }

  public static NodeSet range(int start, int end) {
    return start < end ? new NodeSet(new int[] {start, end}) : EMPTY;
  }

  public boolean isEmpty() {
    return runs.length == 0;
  }

  public boolean contains(int node) {
    int at = Arrays.binarySearch(runs, node);
    return at >= 0 ? at % 2 == 0 : -at % 2 == 0;
  }

  public boolean containsAll(NodeSet other) {
    int i = 0;
    for (int j = 0; j < other.runs.length; j += 2) {
      while (i < runs.length && runs[i + 1] < other.runs[j + 1]) {
        i += 2;
      }
      if (i == runs.length || runs[i] > other.runs[j]) {
        return false;
      }
    }
    return true;
  }

  public boolean intersects(NodeSet other) {
    int i = 0;
    int j = 0;
    while (i < runs.length && j < other.runs.length) {
      if (runs[i + 1] <= other.runs[j]) {
        i += 2;
      } else if (other.runs[j + 1] <= runs[i]) {
        j += 2;
      } else {
        return true;
      }
    }
    return false;
  }

  public NodeSet union(NodeSet other) {
    if (isEmpty() || other.isEmpty()) {
      return isEmpty() ? other : this;
    }
    int[] merged = new int[runs.length + other.runs.length];
    int length = 0;
    int i = 0;
    int j = 0;
    while (i < runs.length || j < other.runs.length) {
      if (j == other.runs.length || (i < runs.length && runs[i] <= other.runs[j])) {
        length = append(merged, length, runs[i], runs[i + 1]);
        i += 2;
      } else {
        length = append(merged, length, other.runs[j], other.runs[j + 1]);
        j += 2;
      }
    }
    return new NodeSet(Arrays.copyOf(merged, length));
  }

  /** The members in increasing order. */
  public int[] toArray() {
    return IntStream.range(0, runs.length / 2)
        .flatMap(run -> IntStream.range(runs[2 * run], runs[2 * run + 1]))
        .toArray();
  }

  private static int append(int[] runs, int length, int start, int end) {
    if (length > 0 && start <= runs[length - 1]) {
      runs[length - 1] = Math.max(runs[length - 1], end);
      return length;
    }
    runs[length] = start;
    runs[length + 1] = end;
    return length + 2;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof NodeSet set && Arrays.equals(runs, set.runs);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(runs);
  }

  @Override
  public String toString() {
    return Arrays.toString(toArray());
  }
}
