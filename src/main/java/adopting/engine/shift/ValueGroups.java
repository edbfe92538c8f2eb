package adopting.engine.shift;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The live values of a variable, as seen by a constraint that tells only a few from the rest: "this
 * shop is served by that depot, or not". The rest then share one shift. With a shift for each, the
 * variable's costs would be spread thinly over constraints that cannot use them.
 *
 * @param singled the values that the constraint tells apart
 * @param rest the others; the first stands for all in the constraint
 */
record ValueGroups(int[] singled, int[] rest) {
  /** Null unless there are at least {@code leastRatio} live values for each group. */
  static @Nullable ValueGroups of(int[] live, IntPredicate isSingled, int leastRatio) {
    if (live.length < 2 * leastRatio) {
      return null;
    }
    int[] singled = new int[live.length];
    int[] rest = new int[live.length];
    int count = 0;
    for (int i = 0; i < live.length; i++) {
      if (isSingled.test(live[i])) {
        singled[count++] = live[i];
      } else {
        rest[i - count] = live[i];
      }
    }
    return (count + 1) * leastRatio > live.length
        ? null
        : new ValueGroups(Arrays.copyOf(singled, count), Arrays.copyOf(rest, live.length - count));
  }

  /** The soft minimum of a variable's costs over the rest. */
  double leastOfRest(long[] costs, SoftMinimum minimum) {
    long least = Long.MAX_VALUE;
    for (int value : rest) {
      least = Math.min(least, costs[value]);
    }
    double sum = 0;
    for (int value : rest) {
      sum += minimum.weight((double) (costs[value] - least));
    }
    return minimum.of((double) least, sum);
  }
}
