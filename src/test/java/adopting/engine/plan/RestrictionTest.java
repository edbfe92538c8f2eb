package adopting.engine.plan;

import static org.assertj.core.api.Assertions.assertThat;

import adopting.compile.CompiledProblem;
import adopting.engine.core.cost.Costs;
import adopting.engine.core.cost.Factor;
import adopting.engine.core.cost.Instance;
import adopting.engine.core.cost.LambdaCost;
import adopting.engine.core.cost.SparseTable;
import adopting.model.internal.Tuples;
import adopting.testing.Allocations;
import adopting.testing.Colourings;
import adopting.testing.HardInstances;
import adopting.testing.Instances;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class RestrictionTest {
  @Property(tries = 400, seed = "1")
  void everyAssignmentKeepsItsTotal(@ForAll long seed) {
    Random random = new Random(seed);
    Instance dense =
        seed % 2 == 0
            ? HardInstances.random(seed)
            : CompiledProblem.of(Allocations.small(seed)).instance();
    List<Factor> factors =
        dense.factors().stream()
            .map(factor -> random.nextInt(3) == 0 ? sparse(factor, dense.sizes(), random) : factor)
            .toList();
    Instance whole = new Instance(dense.sizes(), dense.owners(), factors, Costs.INFINITE);
    List<int[]> allowed = new ArrayList<>();
    Instances.forEachTuple(
        whole.sizes(),
        values -> {
          if (whole.cost(values) < Costs.INFINITE) {
            allowed.add(values.clone());
          }
        });
    Assume.that(!allowed.isEmpty());
    int[] first = allowed.get(random.nextInt(allowed.size()));
    int[][] domains = new int[first.length][];
    Arrays.setAll(
        domains,
        variable ->
            IntStream.concat(
                    IntStream.of(first[variable]),
                    random.ints(random.nextInt(5), 0, whole.sizes()[variable]))
                .distinct()
                .toArray());

    Restriction restriction = new Restriction(whole, domains);

    Instance part = restriction.instance();
    assertThat(part.sizes()).doesNotContain(1);
    assertThat(Tuples.count(part.sizes()))
        .isEqualTo(Tuples.count(Arrays.stream(domains).mapToInt(each -> each.length).toArray()));
    assertThat(restriction.wholeValues(new int[part.sizes().length])).isEqualTo(first);
    Instances.forEachTuple(
        part.sizes(),
        values ->
            assertThat(Costs.add(part.cost(values), restriction.offset()))
                .isEqualTo(whole.cost(restriction.wholeValues(values))));
  }

  /** The same costs, with that of one tuple as the default. */
  private static Factor sparse(Factor factor, int[] sizes, Random random) {
    int[] shape = Tuples.pick(sizes, factor.scope());
    long otherwise = factor.function().cost(Arrays.stream(shape).map(random::nextInt).toArray());
    List<int[]> rows = new ArrayList<>();
    int[] tuple = new int[shape.length];
    do {
      if (factor.function().cost(tuple) != otherwise) {
        rows.add(tuple.clone());
      }
    } while (Tuples.advance(tuple, shape));
    SparseTable table =
        new SparseTable(
            shape,
            rows.stream().flatMapToInt(Arrays::stream).toArray(),
            rows.stream().mapToLong(factor.function()::cost).toArray(),
            otherwise);
    return new Factor(factor.id(), factor.scope(), factor.owner(), table);
  }

  @Test
  void refusesCodeAndTablesThatWouldBeTooLarge() {
    int[] sizes = {3, 3};
    int[][] domains = {{0, 1, 2}, {2, 0}};
    Factor table =
        Instances.factor(new Random(1), 0, new int[] {0, 1}, Instance.NOBODY, sizes, 9, 0);
    Factor code = new Factor(0, table.scope(), Instance.NOBODY, new LambdaCost(t -> 1, 1, false));

    assertThat(Restriction.isPossible(Colourings.instance(sizes, List.of(table)), domains, 6))
        .isTrue();
    assertThat(Restriction.isPossible(Colourings.instance(sizes, List.of(table)), domains, 5))
        .isFalse();
    assertThat(Restriction.isPossible(Colourings.instance(sizes, List.of(code)), domains, 6))
        .isFalse();
  }
}
