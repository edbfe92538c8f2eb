package adopting.compile;

import adopting.expression.WeightedSum;
import adopting.model.internal.TableRule;
import adopting.model.internal.WeightedSumRule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Recognises a wide table with two costs, of which one holds exactly where at most so many
 * variables take marked values. At-most-one, at-least-k and a clause are such tables.
 */
final class CountTables {
  /** A narrower table is as cheap for the engine as a sum. */
  private static final int MIN_VARIABLES = 5;

  /** A sum has a weight for each value, which a short table over long ranges does not pay for. */
  private static final int FREE_VALUES = 100;

  private CountTables() {}

  static Optional<WeightedSum> recognise(TableRule given) {
    int[] sizes = given.sizes();
    long[] units = given.units();
    if (sizes.length < MIN_VARIABLES
        || !given.decimals().isEmpty()
        || !WeightedSumRule.suits(sizes)
        || Arrays.stream(sizes).anyMatch(size -> size > Math.max(FREE_VALUES, units.length))) {
      return Optional.empty();
    }
    long beyond = given.rows() == null ? units[0] : given.otherwise();
    long[] others = Arrays.stream(units).filter(u -> u != beyond).distinct().limit(2).toArray();
    if (others.length != 1 || !WeightedSum.fits(beyond) || !WeightedSum.fits(others[0])) {
      return Optional.empty();
    }
    TableRule table = given.withDefault(beyond);
    List<long[]> marks = marks(table);
    int highest = highestCount(table, marks);
    return tuplesUpTo(highest, marks) == table.exceptions()
        ? Optional.of(WeightedSum.step(marks, highest, others[0], beyond, table.places()))
        : Optional.empty();
  }

  /** If the exceptions are the tuples with few marks, a marked value is rarer among them. */
  private static List<long[]> marks(TableRule table) {
    List<long[]> uses = Arrays.stream(table.sizes()).mapToObj(long[]::new).toList();
    table.forEachException(
        (tuple, cost) -> {
          for (int i = 0; i < tuple.length; i++) {
            uses.get(i)[tuple[i]]++;
          }
        });
    List<long[]> marks = new ArrayList<>();
    for (long[] byValue : uses) {
      long most = Arrays.stream(byValue).max().orElseThrow();
      marks.add(Arrays.stream(byValue).map(count -> count < most ? 1 : 0).toArray());
    }
    return marks;
  }

  private static int highestCount(TableRule table, List<long[]> marks) {
    int[] highest = {0};
    table.forEachException(
        (tuple, cost) -> {
          int count = 0;
          for (int i = 0; i < tuple.length; i++) {
            count += (int) marks.get(i)[tuple[i]];
          }
          highest[0] = Math.max(highest[0], count);
        });
    return highest[0];
  }

  /** How many tuples have at most so many marks, or -1 if more than any table lists. */
  private static long tuplesUpTo(int highest, List<long[]> marks) {
    if (highest >= Integer.SIZE) {
      return -1;
    }
    long[] byCount = new long[highest + 1];
    byCount[0] = 1;
    for (long[] byValue : marks) {
      long marked = Arrays.stream(byValue).sum();
      for (int count = highest; count >= 0; count--) {
        byCount[count] =
            byCount[count] * (byValue.length - marked)
                + (count > 0 ? byCount[count - 1] * marked : 0);
        if (byCount[count] > Integer.MAX_VALUE) {
          return -1;
        }
      }
    }
    return Arrays.stream(byCount).sum();
  }
}
