package adopting.engine.schedule;

import java.util.Map;
import java.util.TreeMap;
import java.util.stream.LongStream;

/** How a lower bound has risen with the work that was spent on it. */
final class Gains {
  /** The bound after some amounts of work, of which only the latest that counts as old is kept. */
  private final TreeMap<Long, Long> history = new TreeMap<>(Map.of(0L, 0L));

  private final double window;
  private long work;
  private long bound;

  /** A gain is recent until the work has grown by the factor {@code window}. */
  Gains(double window) {
    this.window = window;
  }

  void add(long moreWork, long boundNow) {
    work += moreWork;
    bound = Math.max(bound, boundNow);
    if (work > history.lastKey() + history.lastKey() / 16) {
      history.put(work, bound);
    }
    history.headMap(history.floorKey((long) (work / window))).clear();
  }

  /** Amounts of work, each followed by the bound at that time. The last pair is the present. */
  long[] toArray() {
    LongStream.Builder pairs = LongStream.builder();
    history.forEach((then, boundThen) -> pairs.add(then).add(boundThen));
    return pairs.add(work).add(bound).build().toArray();
  }

  /** Goes on from what {@link #toArray} gave. */
  void resume(long[] pairs) {
    history.clear();
    for (int i = 0; i < pairs.length - 2; i += 2) {
      history.put(pairs[i], pairs[i + 1]);
    }
    work = pairs[pairs.length - 2];
    bound = pairs[pairs.length - 1];
  }

  long work() {
    return work;
  }

  long bound() {
    return bound;
  }

  /** The bound that it reaches if it repeats its recent gain. */
  double forecast() {
    return 2.0 * (double) bound - (double) history.firstEntry().getValue();
  }
}
