package adopting.format;

import static adopting.format.SumRecognitionTest.assertCosts;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import adopting.Backend;
import adopting.Options;
import adopting.Solver;
import adopting.compile.CompiledProblem;
import adopting.engine.core.cost.Costs;
import adopting.engine.core.cost.Factor;
import adopting.engine.core.cost.SumCost;
import adopting.model.Assignment;
import adopting.model.Constraint;
import adopting.model.Cost;
import adopting.model.Objective;
import adopting.model.Problem;
import adopting.model.Variable;
import adopting.model.internal.Tuples;
import adopting.testing.Problems;
import adopting.testing.RandomYaml;
import adopting.testing.Verdicts;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Sums from the API, from keywords and from tables, held to plain integer arithmetic. */
class SumsTest {
  private static final double INF = Double.POSITIVE_INFINITY;
  private static final List<List<?>> DOMAINS =
      List.of(
          List.of(3, 4, 5), List.of("on", "it's", ""), List.of(7, -2, 0), List.of(0.5, true, "a"));

  private record Sample(Problem problem, ToDoubleFunction<int[]> cost, boolean hard) {}

  /** Weights and limits are tenths, which the API adds exactly. */
  private static Sample sample(int seed) {
    Random random = new Random(seed * 7919L);
    int sign = random.nextBoolean() ? 1 : -1;
    Problem.Builder model =
        Problem.builder().objective(sign > 0 ? Objective.MINIMIZE : Objective.MAXIMIZE);
    int[][] tenths = new int[5][];
    Constraint.SumBuilder sum = Constraint.sum();
    for (int i = 0; i < tenths.length; i++) {
      Variable<?> x = model.variable("x" + i, DOMAINS.get(random.nextInt(DOMAINS.size())));
      int[] weights =
          random.nextInt(4) == 0 ? new int[] {6, 3, 0} : random.ints(3, -4, 9).toArray();
      tenths[i] = weights;
      sum.plus(x, value -> weights[x.values().indexOf(value)] * 0.1);
    }
    int limit = 8 + random.nextInt(6);
    int kind = seed % 6;
    model.add(
        switch (kind) {
          case 0 -> sum.atMost(limit * 0.1);
          case 1 -> sum.atLeast(limit * 0.1);
          case 2 -> sum.between(limit * 0.1, limit * 0.1 + 0.35);
          case 3 -> sum.exactly(limit * 0.1);
          case 4 -> sum.costOver(limit * 0.1, sign * 10);
          default -> sum.costUnder(limit * 0.1, sign * 2.5);
        });
    ToDoubleFunction<int[]> cost =
        tuple -> {
          int over = IntStream.range(0, tuple.length).map(i -> tenths[i][tuple[i]]).sum() - limit;
          return switch (kind) {
            case 0 -> over <= 0 ? 0 : INF;
            case 1 -> over >= 0 ? 0 : INF;
            case 2 -> over >= 0 && over <= 3 ? 0 : INF;
            case 3 -> over == 0 ? 0 : INF;
            case 4 -> sign * Math.max(0, over);
            default -> sign * 0.25 * Math.max(0, -over);
          };
        };
    return new Sample(model.build(), cost, kind < 4);
  }

  private static void assertOnlySums(List<Factor> factors) {
    assertThat(factors).isNotEmpty().allMatch(factor -> factor.function() instanceof SumCost);
  }

  @Test
  void theBuilderAddsExactly() {
    for (int seed = 0; seed < 120; seed++) {
      Sample sample = sample(seed);
      assertOnlySums(assertCosts(sample.problem(), sample.cost()));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"YAML", "XCSP", "WCSP"})
  void aSumIsWrittenAndReadBackAsASum(Format format) {
    for (int seed = 0; seed < 120; seed++) {
      Sample sample = sample(seed);
      boolean possible = Problems.optimum(sample.problem()).isPresent();
      if (possible && (sample.hard() || format != Format.WCSP)) {
        Problem read = Samples.read(Samples.written(sample.problem(), format));
        List<Factor> factors = assertCosts(read, sample.cost());
        // A small sum is a table in WCSP, and in XCSP if it is a cost.
        if (format == Format.YAML || (format == Format.XCSP && sample.hard())) {
          assertOnlySums(factors);
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"YAML", "XCSP", "WCSP"})
  void aSumOfBooleanWordsKeepsItsMeaning(Format format) {
    List<String> names = IntStream.range(0, 7).mapToObj(i -> "v" + i).toList();
    Problem problem =
        Samples.read(
            "objective: min\ndomains: {d: [off, on]}\nvariables:\n"
                + names.stream()
                    .map(name -> "  " + name + ": {domain: d}\n")
                    .collect(Collectors.joining())
                + "constraints:\n  c:\n    function: 0 if sum("
                + names
                + ") <= 2 else inf\n");
    assertOnlySums(
        assertCosts(
            Samples.read(Samples.written(problem, format)),
            t -> Arrays.stream(t).sum() <= 2 ? 0 : INF));
  }

  @ParameterizedTest
  @EnumSource(Backend.class)
  void sumsAreSolvedAsBruteForceSolvesThem(Backend runtime) {
    try (Solver solver = new Solver()) {
      for (int seed = 0; seed < 12; seed++) {
        Problem alone = sample(seed).problem();
        Problem.Builder model = alone.toBuilder();
        Random random = new Random(seed);
        model.add(Problems.gradedPair(alone.variables().subList(0, 2), random));
        model.add(Problems.gradedPair(alone.variables().subList(2, 4), random));
        model.add(Constraint.atMostOne(alone.variables(), value -> value instanceof String));
        Problem problem = model.build();
        Verdicts.assertProven(
            problem,
            solver.solve(problem, Options.builder().runtime(runtime).containers(2).build()));
      }
    }
  }

  @Test
  void aRepeatedVariableAddsUpAndAnEmptySumIsZero() {
    Problem.Builder model = Problem.builder();
    Variable<Integer> x = model.variable(Variable.range("x", 0, 4));
    model.add(Constraint.sum(List.of(x, x), value -> value).costOver(3, 1));
    model.add(Constraint.sum().costUnder(2, 5));
    assertCosts(model.build(), t -> Math.max(0, 2 * t[0] - 3) + 10);
    assertCosts(
        Samples.read(Samples.written(model.build(), Format.YAML)),
        t -> Math.max(0, 2 * t[0] - 3) + 10);
  }

  @Test
  void aLimitThatAlwaysHoldsAddsNoVariablesToWcsp() {
    Problem problem = Samples.read(RandomYaml.overList(9, 3, "return 0 if sum(vs) <= 18 else inf"));
    Problem read = Samples.read(Samples.written(problem, Format.WCSP));
    assertThat(read.variables()).hasSize(9);
    assertThat(read.constraints()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void aSumThatNeverVariesMayHaveAHugePenalty(int least) {
    Problem problem =
        Samples.read(
            RandomYaml.overList(20, 3, "return 0 if vs.count(7) >= " + least + " else 10 ** 20"));
    assertThat(Samples.solve(problem).cost().map(Cost::of))
        .contains(Cost.of(BigDecimal.valueOf(least, -20)));
  }

  @Test
  void aWideSumIsWrittenAsAKnapsackOverAddedVariablesOfTwoValues() {
    Problem problem =
        Samples.read(RandomYaml.overList(9, 3, "return 0 if 4 <= sum(vs) <= 6 else inf"));
    String written = Samples.written(problem, Format.WCSP);
    assertThat(written).contains(" knapsack ").doesNotContain("knapsackp");
    Problem read = Samples.read(written);
    assertThat(read.variables()).hasSize(9 + 18);
    for (int[] values : new int[][] {{2, 1}, {2, 2}, {2, 2, 1, 1}, {2, 2, 2, 1}}) {
      int[] tuple = Arrays.copyOf(values, 27);
      IntStream.range(0, values.length).forEach(i -> tuple[9 + 2 * i + values[i] - 1] = 1);
      int total = Arrays.stream(values).sum();
      assertThat(read.cost(Assignment.ofPositions(read.variables(), tuple)))
          .isEqualTo(total >= 4 && total <= 6 ? Cost.ZERO : Cost.FORBIDDEN);
      tuple[26] = 1;
      assertThat(read.cost(Assignment.ofPositions(read.variables(), tuple)))
          .isEqualTo(Cost.FORBIDDEN);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "3 * max(0, sum(vs) - 9)",
        "0 if vs.count(1) == 4 else 100",
        "0 if sum(vs) < 9 else 2 * sum(vs)"
      })
  void aWideCostIsWrittenInXcspWithoutIfAndReadBackAsASum(String cost) {
    Problem problem = Samples.read(RandomYaml.overList(20, 3, "return " + cost));
    String written = Samples.written(problem, Format.XCSP);
    assertThat(written).contains("<function ").doesNotContain("if(");
    Problem read = Samples.read(written);
    assertOnlySums(CompiledProblem.of(read).instance().factors());
    Random random = new Random(1);
    for (int sample = 0; sample < 100; sample++) {
      Assignment values =
          Assignment.ofPositions(
              problem.variables(), random.ints(20, 0, 5).map(v -> Math.max(0, v - 2)).toArray());
      assertThat(read.cost(values)).isEqualTo(problem.cost(values));
    }
  }

  @Test
  void badNumbersAreRefused() {
    Variable<Integer> x = Variable.range("x", 0, 2);
    assertThatThrownBy(() -> Constraint.sum().plus(x, value -> 1.0 / value))
        .hasMessageContaining("finite");
    assertThatThrownBy(() -> Constraint.sum().between(2, 1)).hasMessageContaining("is empty");
    assertThatThrownBy(
            () -> Constraint.sum().plus(x, value -> 1e15 * value + value).costOver(0, 123_456_789))
        .hasMessageContaining("18 digits");
  }

  private static Problem wcsp(String function) {
    return Samples.read("p 6 3 1 100\n3 3 3 3 1 1\n" + function + "\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "5 0 1 2 3 0 -1 knapsack 4 1 3 -4 5 1",
        "4 0 1 2 3 -1 KnapsackP 4 1 1 2 2 1 3 7 9 1 1 -4 2 1 2 1 3",
        "4 3 2 1 0 -1 knapsackv 4 4 0 1 2 1 1 3 2 1 -4 3 1 5"
      })
  void aKnapsackMustReachItsCapacity(String function) {
    int[] weights = {2, 3, -4, 5};
    assertOnlySums(
        assertCosts(
            wcsp(function),
            t -> IntStream.range(0, 4).map(i -> t[i] == 1 ? weights[i] : 0).sum() >= 4 ? 0 : INF));
  }

  @Test
  void salldiffChargesByItsMeasure() {
    for (int arity = 3; arity <= 6; arity++) {
      int width = arity;
      String scope = arity + " " + "0 1 2 3 4 5 ".substring(0, 2 * arity) + "-1 salldiff ";
      ToDoubleFunction<int[]> repeats =
          t -> (double) (width - Arrays.stream(t, 0, width).distinct().count());
      ToDoubleFunction<int[]> pairs =
          t ->
              IntStream.range(0, width)
                  .map(j -> (int) Arrays.stream(t, 0, j).filter(v -> v == t[j]).count())
                  .sum();
      assertCosts(wcsp(scope + "var 3"), t -> 3 * repeats.applyAsDouble(t));
      assertCosts(wcsp(scope + "dec 2"), t -> 2 * pairs.applyAsDouble(t));
      assertCosts(wcsp(scope + "decbi 100"), t -> pairs.applyAsDouble(t) > 0 ? INF : 0);
    }
  }

  @Test
  void aTableIsACountOnlyIfEveryTupleAgrees() {
    for (int seed = 0; seed < 60; seed++) {
      Random random = new Random(seed * 7919L);
      Problem.Builder model = Problem.builder();
      List<Variable<?>> scope =
          IntStream.range(0, 6)
              .<Variable<?>>mapToObj(i -> model.variable(Variable.range("x" + i, 0, 2)))
              .toList();
      int[] masks = random.ints(6, 1, 7).toArray();
      int limit = random.nextInt(5);
      int[] flipped = seed % 2 == 0 ? new int[0] : random.ints(6, 0, 3).toArray();
      double beyond = random.nextBoolean() ? INF : 1.5;
      ToDoubleFunction<int[]> cost =
          t ->
              (IntStream.range(0, 6).map(i -> (masks[i] >> t[i]) & 1).sum() <= limit)
                      != Arrays.equals(t, flipped)
                  ? 4
                  : beyond;
      Constraint.TableBuilder table = Constraint.table(scope);
      int[] tuple = new int[6];
      do {
        if (cost.applyAsDouble(tuple) == 4) {
          table.row(Cost.of(4), Arrays.stream(tuple).boxed().toArray());
        }
      } while (Tuples.advance(tuple, Tuples.sizes(scope)));
      List<Factor> factors = assertCosts(model.add(table.otherwise(Cost.of(beyond))).build(), cost);
      if (flipped.length == 0) {
        assertOnlySums(factors);
      }
    }
  }

  private static Problem allDifferent(int width) {
    Problem.Builder model = Problem.builder();
    List<Variable<?>> scope = new ArrayList<>();
    for (int i = 0; i < width; i++) {
      scope.add(model.variable(Variable.range("x" + i, 0, i == 0 ? 0 : width - 1)));
    }
    return model.add(Constraint.allDifferent(scope)).build();
  }

  /** With 210 variables, the tables of all pairs are too many. */
  @ParameterizedTest
  @ValueSource(ints = {12, 210})
  void aWideAllDifferentHasAnAtMostOneForEachValue(int width) {
    Problem problem = allDifferent(width);
    for (Problem form :
        List.of(
            problem,
            Samples.read(Samples.written(problem, Format.YAML)),
            Samples.read(Samples.written(problem, Format.XCSP)))) {
      List<Factor> factors = CompiledProblem.of(form).instance().factors();
      List<Factor> sums = factors.stream().filter(f -> f.function() instanceof SumCost).toList();
      assertThat(sums).hasSize(width);
      assertThat(factors).hasSize(width + (width == 12 ? 66 : 0));
      Random random = new Random(width);
      for (int sample = 0; sample < 40; sample++) {
        List<Integer> order = new ArrayList<>(IntStream.range(0, width).boxed().toList());
        Collections.shuffle(order.subList(1, width), random);
        int[] tuple = order.stream().mapToInt(Integer::intValue).toArray();
        if (sample % 2 == 1) {
          tuple[1 + random.nextInt(width - 1)] = random.nextInt(width);
        }
        assertThat(
                sums.stream()
                    .mapToLong(f -> f.function().cost(Tuples.pick(tuple, f.scope())))
                    .reduce(0, Costs::add))
            .isEqualTo(Arrays.stream(tuple).distinct().count() == width ? 0 : Costs.INFINITE);
      }
    }
  }

  @Test
  void aWideAllDifferentIsSolved() {
    Problem.Builder model = allDifferent(9).toBuilder();
    Variable<?> last = model.build().variables().get(8);
    model.add(Constraint.ofRule(List.of(last), at -> Cost.of(at[0])));
    try (Solver solver = new Solver()) {
      assertThat(
              solver
                  .solve(model.build(), Options.builder().runtime(Backend.SIMULATOR).build())
                  .cost())
          .hasValue(BigDecimal.ONE);
    }
  }
}
