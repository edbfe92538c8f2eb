package adopting.engine.clique;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.LongStream;

/**
 * For each of an agent's own literals, the literals that it excludes, and which of those exclusions
 * some clique covers.
 */
final class ExclusionGraph {
  private record Row(long[] excluded, BitSet covered) {}

  /** Collects the exclusions in any order. */
  static final class Builder {
    private final Map<Long, LongStream.Builder> rows = new HashMap<>();

    void add(long own, long other) {
      rows.computeIfAbsent(own, unused -> LongStream.builder()).add(other);
    }

    ExclusionGraph build() {
      ExclusionGraph graph = new ExclusionGraph();
      rows.forEach(
          (own, others) ->
              graph.rows.put(
                  own, new Row(others.build().sorted().distinct().toArray(), new BitSet())));
      return graph;
    }
  }

  private final Map<Long, Row> rows = new HashMap<>();

  private ExclusionGraph() {}

  /** Whether this is an own literal with some exclusion. */
  boolean contains(long literal) {
    return rows.containsKey(literal);
  }

  /** In increasing order. */
  long[] excluded(long own) {
    Row row = rows.get(own);
    return row == null ? new long[0] : row.excluded();
  }

  boolean excludes(long own, long other) {
    return Arrays.binarySearch(excluded(own), other) >= 0;
  }

  /** Those of the sorted {@code literals} that {@code own} excludes. */
  long[] excludedAmong(long own, long[] literals) {
    long[] excluded = excluded(own);
    long[] both = new long[Math.min(excluded.length, literals.length)];
    int count = 0;
    for (int i = 0, j = 0; i < excluded.length && j < literals.length; ) {
      if (excluded[i] < literals[j]) {
        i++;
      } else if (excluded[i] > literals[j]) {
        j++;
      } else {
        both[count++] = excluded[i++];
      }
    }
    return Arrays.copyOf(both, count);
  }

  boolean isCovered(long own, long other) {
    Row row = rows.get(own);
    int place = row == null ? -1 : Arrays.binarySearch(row.excluded(), other);
    return row != null && place >= 0 && row.covered().get(place);
  }

  void cover(long[] clique) {
    for (long member : clique) {
      Row row = rows.get(member);
      for (int i = 0; row != null && i < clique.length; i++) {
        int place = Arrays.binarySearch(row.excluded(), clique[i]);
        if (place >= 0) {
          row.covered().set(place);
        }
      }
    }
  }
}
