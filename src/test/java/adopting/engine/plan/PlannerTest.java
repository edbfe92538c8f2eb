package adopting.engine.plan;

import static org.assertj.core.api.Assertions.assertThat;

import adopting.compile.CompiledProblem;
import adopting.engine.core.cost.Costs;
import adopting.engine.core.cost.DenseTable;
import adopting.engine.core.cost.Factor;
import adopting.engine.core.cost.Instance;
import adopting.generate.Generators;
import adopting.testing.Instances;
import adopting.testing.TestSettings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PlannerTest {
  @Property(tries = 500, seed = "1")
  void eachConstraintGoesToOneNodeOfItsOwnerBelowItsWholeScope(
      @ForAll long seed, @ForAll Ordering ordering, @ForAll Variant variant) {
    Instance instance = Instances.random(seed, 12);
    Plan plan = Planner.plan(instance, TestSettings.of(variant, true, ordering, 9, 0, seed));
    List<Integer> dealt = new ArrayList<>();
    for (Share share : plan.shares()) {
      for (Factor factor : share.factors()) {
        dealt.add(factor.id());
        assertThat(factor.owner()).isIn(Instance.NOBODY, plan.ownerOf()[share.node()]);
        assertThat(IntStream.of(factor.scope()).map(node -> plan.variableOf()[node]).toArray())
            .isEqualTo(instance.factors().get(factor.id()).scope());
        assertThat(IntStream.of(factor.scope()))
            .allMatch(node -> node == share.node() || share.branch().ancestors().contains(node));
      }
    }
    assertThat(dealt)
        .containsExactlyInAnyOrderElementsOf(instance.factors().stream().map(Factor::id).toList());
  }

  @Test
  void depthFirstPrefersEdgesToVisitedVariablesThenDegreeThenIndex() {
    Instance graph = graph(7, 3, 0, 3, 1, 3, 2, 3, 4, 2, 4, 2, 5, 2, 1);
    assertThat(Planner.plan(graph, settings(Variant.YOS, Ordering.DFS, 0)).variableOf())
        .containsExactly(2, 3, 1, 4, 0, 5, 6);
  }

  @Test
  void minFillFindsTheWidthOfABand() {
    Instance band = CompiledProblem.of(Generators.band(300, 3, 9, 1)).instance();
    Plan plan = Planner.plan(band, settings(Variant.TUNED, Ordering.MIN_FILL, 0));
    assertThat(plan.shares()).allMatch(share -> share.branch().separator().length <= 2);
  }

  @Test
  void noTableExceedsTheLimit() {
    assertThat(tableSizes(Planner.plan(wide(), settings(Variant.TUNED, Ordering.AUTO, 1000))).max())
        .hasValue(729);
  }

  @Test
  void tablesShrinkToFitASmallHeap() {
    Settings settings = settings(Variant.TUNED, Ordering.AUTO, 2_000_000);
    long heap = 32 << 20;
    assertThat(tableSizes(Planner.plan(wide(), settings, 64 * heap)).sum()).isGreaterThan(8 << 20);
    assertThat((long) tableSizes(Planner.plan(wide(), settings, heap)).sum() * Long.BYTES)
        .isBetween(heap / 64, heap / 2);
  }

  private static Instance wide() {
    return CompiledProblem.of(Generators.graded(40, 3, 0.25, 100, 1)).instance();
  }

  private static IntStream tableSizes(Plan plan) {
    return plan.shares().stream()
        .flatMap(share -> share.bucketPlan().orElseThrow().levels().stream())
        .flatMap(level -> level.buckets().stream())
        .mapToInt(bucket -> (int) Math.pow(3, bucket.scope().length));
  }

  private static Settings settings(Variant variant, Ordering ordering, int tableLimit) {
    return TestSettings.of(variant, true, ordering, tableLimit, 0, 1);
  }

  private static Instance graph(int variables, int... edgeEnds) {
    List<Factor> factors = new ArrayList<>();
    for (int i = 0; i < edgeEnds.length; i += 2) {
      DenseTable table = new DenseTable(new int[] {1, 1}, new long[1]);
      factors.add(
          new Factor(i / 2, Arrays.copyOfRange(edgeEnds, i, i + 2), Instance.NOBODY, table));
    }
    return new Instance(
        IntStream.generate(() -> 1).limit(variables).toArray(),
        IntStream.generate(() -> Instance.NOBODY).limit(variables).toArray(),
        factors,
        Costs.INFINITE);
  }
}
