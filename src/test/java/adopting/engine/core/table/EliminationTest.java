package adopting.engine.core.table;

import static org.assertj.core.api.Assertions.assertThat;

import adopting.engine.core.cost.Costs;
import adopting.testing.Instances;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class EliminationTest {
  private static final ParallelExecutor THREADS =
      new ParallelExecutor() {
        @Override
        public void inParallel(int count, IntConsumer task) {
          IntStream.range(0, count).parallel().forEach(task);
        }
      };

  private record Plain(int[] scope, long[] costs) {}

  @Property(tries = 80, seed = "1")
  void equalsTheMinimumOverEveryAssignment(@ForAll long seed) {
    Random random = new Random(seed);
    int[] sizes = random.ints(1 + random.nextInt(15), 2, 4).toArray();
    IntUnaryOperator sizeOf = variable -> sizes[variable];
    int[] all = IntStream.range(0, sizes.length).toArray();
    int[] kept = random.nextBoolean() ? Arrays.copyOf(all, all.length - 1) : some(all, random);
    List<Plain> plain = new ArrayList<>();
    List<CostTable> packed = new ArrayList<>();
    for (int i = random.nextInt(5); i > 0; i--) {
      int[] scope = some(all, random);
      int[] shape = Elimination.sizesOf(scope, sizeOf);
      long range = 1L << new int[] {7, 8, 15, 16, 31, 32, 55}[random.nextInt(7)];
      long[] costs = new long[CostTable.count(shape)];
      Arrays.setAll(
          costs, at -> random.nextInt(9) == 0 ? Costs.INFINITE : 5 + random.nextLong(range));
      plain.add(new Plain(scope, costs));
      packed.add(CostTable.of(scope, shape, costs, 0));
    }
    long[] expected = new long[CostTable.count(Elimination.sizesOf(kept, sizeOf))];
    Arrays.fill(expected, Costs.INFINITE);
    Instances.forEachTuple(
        sizes,
        values -> {
          long sum = 0;
          for (Plain table : plain) {
            sum = Costs.add(sum, table.costs()[index(table.scope(), sizes, values)]);
          }
          int at = index(kept, sizes, values);
          expected[at] = Math.min(expected[at], sum);
        });

    Elimination elimination = new Elimination(packed, all, kept, sizeOf);
    while (!elimination.isDone()) {
      elimination.advance(THREADS);
    }
    CostTable result = elimination.result(0);

    assertThat(IntStream.range(0, expected.length).mapToLong(result::cost).toArray())
        .isEqualTo(expected);
  }

  private static int[] some(int[] variables, Random random) {
    return IntStream.of(variables).filter(variable -> random.nextInt(3) > 0).toArray();
  }

  private static int index(int[] scope, int[] sizes, int[] values) {
    return IntStream.of(scope).reduce(0, (at, variable) -> at * sizes[variable] + values[variable]);
  }
}
