package adopting.compile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import adopting.engine.core.cost.Costs;
import adopting.engine.core.cost.DenseTable;
import adopting.engine.core.cost.Instance;
import adopting.engine.core.cost.LambdaCost;
import adopting.engine.core.cost.SparseTable;
import adopting.engine.core.cost.Withheld;
import adopting.model.Constraint;
import adopting.model.Cost;
import adopting.model.InvalidProblemException;
import adopting.model.Objective;
import adopting.model.Problem;
import adopting.model.Variable;
import adopting.model.internal.Tuples;
import adopting.testing.Problems;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompiledProblemTest {
  private final Problem.Builder model = Problem.builder();

  private List<Variable<Integer>> variables(int count, int values) {
    return IntStream.range(0, count)
        .mapToObj(i -> model.variable(Variable.range("v" + i, 0, values - 1)))
        .toList();
  }

  private static void assertSameCosts(CompiledProblem compiled, int samples) {
    int[] sizes = compiled.instance().sizes();
    Random random = new Random(1);
    for (int sample = 0; sample < samples; sample++) {
      int[] values = Arrays.stream(sizes).map(random::nextInt).toArray();
      assertThat(compiled.cost(compiled.instance().cost(values)))
          .isEqualTo(compiled.problem().cost(compiled.assignment(values)));
    }
  }

  @Property(tries = 200, seed = "1")
  void engineCostsLeadBackToTheProblemsOwn(@ForAll long seed) {
    CompiledProblem compiled = CompiledProblem.of(Problems.small(seed));
    assertSameCosts(compiled, 20);
    assertSameCosts(compiled.atScale(4), 5);
  }

  @Test
  void mergesARepeatedVariable() {
    List<Variable<Integer>> v = variables(2, 3);
    List<Variable<Integer>> scope = List.of(v.get(0), v.get(1), v.get(0));
    model.add(
        Constraint.table(scope)
            .row(Cost.of(5), 1, 2, 1)
            .row(Cost.of(9), 1, 2, 0)
            .otherwise(Cost.ZERO));
    model.add(Constraint.soft(v.get(1), v.get(1), (a, b) -> a * b));
    CompiledProblem compiled = CompiledProblem.of(model.build());

    assertThat(compiled.instance().factors())
        .extracting(f -> f.scope().length)
        .containsExactly(2, 1);
    assertThat(compiled.instance().cost(new int[] {1, 2})).isEqualTo(9);
    assertSameCosts(compiled, 40);
  }

  @Test
  void oneOwnerForEverythingIsNoOwner() {
    model.variable(Variable.range("a", 0, 1).ownedBy("ann"));
    assertThat(CompiledProblem.of(model.build()).instance().owners())
        .containsExactly(Instance.NOBODY);
    model.variable(Variable.range("b", 0, 1).ownedBy("bob"));
    assertThat(CompiledProblem.of(model.build()).parties()).containsExactly("ann", "bob");
  }

  @Test
  void refusesTotalsThatWouldOverflow() {
    Variable<Integer> x = variables(1, 23).get(0);
    model.add(
        Constraint.of(
            List.of(x),
            values ->
                Cost.of(
                    new BigDecimal("7.3e-6").multiply(BigDecimal.valueOf(9).pow(values.get(x))))));
    assertThatThrownBy(() -> CompiledProblem.of(model.build()))
        .isInstanceOf(InvalidProblemException.class)
        .hasMessageContaining("18 digits");
  }

  @Test
  void aHugePenaltyIsShrunkButNotForAPartyThatSharesItsUnits() {
    Variable<Integer> x = variables(1, 2).get(0);
    model
        .add(Constraint.soft(x, value -> value * 1e15))
        .add(Constraint.soft(x, value -> value * 1e-6));
    CompiledProblem compiled = CompiledProblem.of(model.build());
    assertThat(compiled.decimal(compiled.instance().cost(new int[] {1})))
        .isEqualTo("1000000000000000.000001");
    assertThat(
            compiled
                .revise(model.add(Constraint.soft(x, value -> value)).build())
                .hasUnitsOf(compiled))
        .isFalse();
    assertThatThrownBy(() -> compiled.atScale(0)).hasMessageContaining("18 digits");
  }

  @Test
  void aWideLambdaIsHeldToItsRange() {
    List<Variable<Integer>> v = variables(30, 2);
    Constraint sum =
        Constraint.soft(v, values -> v.stream().mapToInt(values::get).sum() - 15.5).named("sum");
    Problem unstated = model.objective(Objective.MAXIMIZE).add(sum).build();
    Problem stated =
        unstated.toBuilder()
            .replace("sum", sum.between(new BigDecimal("-15.5"), new BigDecimal("14.5")))
            .build();

    assertThat(CompiledProblem.of(stated).instance().factors().get(0).function())
        .isInstanceOf(LambdaCost.class);
    assertSameCosts(CompiledProblem.of(stated), 50);
    assertThatThrownBy(() -> CompiledProblem.of(unstated).instance().cost(new int[30]))
        .hasMessageContaining("`sum` gave -15.5")
        .hasMessageContaining("between");
  }

  @Test
  void aLambdaThatThrowsIsNamed() {
    model.add(Constraint.hard(variables(1, 2).get(0), value -> 1 / value > 0).named("ratio"));
    assertThatThrownBy(() -> CompiledProblem.of(model.build()))
        .hasMessageContaining("`ratio` threw")
        .hasCauseInstanceOf(ArithmeticException.class);
  }

  @ParameterizedTest
  @CsvSource({"4, 6, 6", "5, 4, 1", "100, 4000, 1"})
  void allDifferentBecomesPairsOrOneFunction(int count, int values, int factors) {
    CompiledProblem compiled =
        CompiledProblem.of(model.add(Constraint.allDifferent(variables(count, values))).build());
    assertThat(compiled.instance().factors()).hasSize(factors);
    assertSameCosts(compiled, 100);
  }

  @Test
  void aRevisionCallsNoUntouchedLambdaAndKeepsTheScale() {
    AtomicInteger calls = new AtomicInteger();
    Variable<Integer> x = variables(1, 2).get(0);
    model
        .add(Constraint.soft(x, value -> calls.incrementAndGet()))
        .add(Constraint.soft(x, value -> value * 0.25));
    CompiledProblem first = CompiledProblem.of(model.build());
    CompiledProblem second = first.revise(first.problem().toBuilder().remove("c1").build());

    assertThat(calls).hasValue(2);
    assertThat(second.scale()).isEqualTo(2);
  }

  @Test
  void privateOffsetsAndScalesCombine() {
    Variable<Integer> x = variables(1, 3).get(0);
    CompiledProblem launcher =
        CompiledProblem.of(
            model.build().toBuilder()
                .add(CompiledProblem.withheld(List.of(x), BigDecimal.TEN).ownedBy("ann"))
                .build());
    CompiledProblem ann =
        CompiledProblem.of(model.add(Constraint.soft(x, value -> value * 1.5 - 4)).build());
    CompiledProblem joint = launcher.plusOffset(ann.offset()).atScale(3);

    assertThat(joint.instance().factors().get(0).function()).isInstanceOf(Withheld.class);
    assertThat(joint.decimal(ann.atScale(3).instance().cost(new int[] {1})))
        .isEqualByComparingTo("-2.5");
  }

  @Property(tries = 50, seed = "2")
  void aSparseTableBoundsPartialTuplesExactly(@ForAll long seed) {
    Random random = new Random(seed);
    int[] sizes = {2, 3, 2};
    List<Integer> rows = new ArrayList<>();
    int[] tuple = new int[3];
    do {
      if (random.nextInt(3) > 0) {
        Arrays.stream(tuple).forEach(rows::add);
      }
    } while (Tuples.advance(tuple, sizes));
    SparseTable table =
        new SparseTable(
            sizes,
            rows.stream().mapToInt(i -> i).toArray(),
            random.longs(rows.size() / 3, 0, 9).toArray(),
            random.nextInt(9));
    int[] partial = Arrays.stream(sizes).map(size -> random.nextInt(size + 1) - 1).toArray();
    long least = Costs.INFINITE;
    do {
      boolean completes =
          IntStream.range(0, 3).allMatch(i -> partial[i] < 0 || partial[i] == tuple[i]);
      least = completes ? Math.min(least, table.cost(tuple)) : least;
    } while (Tuples.advance(tuple, sizes));
    assertThat(table.lowerBound(partial)).isEqualTo(least);
  }

  @Test
  void malformedTablesFromOutsideAreRefused() {
    assertThatThrownBy(() -> new DenseTable(new int[] {2}, new long[] {1}))
        .isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> new DenseTable(new int[] {1}, new long[] {-1}))
        .isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> new SparseTable(new int[] {3}, new int[] {2, 1}, new long[2], 0))
        .hasMessageContaining("ascend");
  }
}
