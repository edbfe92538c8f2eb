package adopting.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import adopting.Solution;
import adopting.Status;
import adopting.compile.CompiledProblem;
import adopting.model.Assignment;
import adopting.model.Cost;
import adopting.model.Problem;
import adopting.model.internal.Tuples;
import adopting.run.JsonResult;
import adopting.run.ReadableResult;
import adopting.testing.Problems;
import adopting.testing.RandomYaml;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RealNumbersTest {
  private static final List<String> PENALTIES =
      List.of("1e10", "999999999999", "2.5e15", "9223372036854775807", "1e30");

  /** A chain of tables over variables of three values. */
  private static String chain(String head, List<List<BigDecimal>> tables) {
    StringBuilder file = new StringBuilder(head + "\ndomains: {d: [0 .. 2]}\nvariables:\n");
    IntStream.rangeClosed(0, tables.size())
        .forEach(i -> file.append("  v%s: {domain: d}\n".formatted(i)));
    file.append("constraints:\n");
    for (int i = 0; i < tables.size(); i++) {
      Map<BigDecimal, StringJoiner> rows = new TreeMap<>();
      for (int row = 0; row < 9; row++) {
        rows.computeIfAbsent(tables.get(i).get(row), cost -> new StringJoiner(" | "))
            .add(row / 3 + " " + row % 3);
      }
      file.append("  c%s:\n    variables: [v%s, v%s]\n    values:\n".formatted(i, i, i + 1));
      rows.forEach(
          (cost, tuples) -> file.append("      " + cost.toPlainString() + ": " + tuples + "\n"));
    }
    return file.toString();
  }

  private static List<List<BigDecimal>> tables(Supplier<BigDecimal> cost) {
    return Stream.generate(() -> Stream.generate(cost).limit(9).toList()).limit(3).toList();
  }

  private static List<BigDecimal> totals(List<List<BigDecimal>> tables) {
    List<BigDecimal> totals = new ArrayList<>();
    int[] tuple = new int[4];
    do {
      totals.add(
          IntStream.range(0, 3)
              .mapToObj(i -> tables.get(i).get(3 * tuple[i] + tuple[i + 1]))
              .reduce(BigDecimal.ZERO, BigDecimal::add));
    } while (Tuples.advance(tuple, new int[] {3, 3, 3, 3}));
    return totals;
  }

  @Property(tries = 80, seed = "10")
  void aHugePenaltyCostsNoDigitOfTheSmallCosts(@ForAll long seed) {
    Random random = new Random(seed);
    BigDecimal penalty = new BigDecimal(PENALTIES.get(random.nextInt(PENALTIES.size())));
    int share = 2 + random.nextInt(9);
    List<List<BigDecimal>> tables =
        tables(
            () ->
                BigDecimal.valueOf(random.nextInt(), 9)
                    .add(
                        penalty.multiply(
                            BigDecimal.valueOf(
                                random.nextInt(10) < share ? 1 + random.nextInt(2) : 0))));
    boolean maximised = random.nextBoolean();
    BigDecimal best = maximised ? Collections.max(totals(tables)) : Collections.min(totals(tables));
    BigDecimal limit =
        best.add(
            List.of(BigDecimal.ZERO, new BigDecimal("1e-9"), BigDecimal.TEN.pow(5), penalty)
                .get(random.nextInt(4))
                .multiply(BigDecimal.valueOf(random.nextInt(3) - 1L)));
    boolean beaten = limit.compareTo(best) == (maximised ? -1 : 1);
    Solution solution =
        Samples.solve(
            Samples.read(
                chain(
                    "objective: "
                        + (maximised ? "max" : "min")
                        + "\nlimit: "
                        + limit.toPlainString(),
                    tables)));
    assertThat(solution.roundingError()).isZero();
    assertThat(solution.status()).isEqualTo(beaten ? Status.OPTIMAL : Status.INFEASIBLE);
    assertThat(solution.cost().map(Cost::of))
        .isEqualTo(Optional.of(Cost.of(best)).filter(cost -> beaten));
  }

  @Property(tries = 80, seed = "11")
  void noTotalIsOffByMoreThanTheStatedError(@ForAll long seed) {
    Random random = new Random(seed);
    int magnitudes = 1 + random.nextInt(25);
    List<List<BigDecimal>> tables =
        tables(
            () ->
                BigDecimal.valueOf(
                    (random.nextDouble() - 0.2) * Math.pow(10, random.nextInt(magnitudes) - 3)));
    Problem problem = Samples.read(chain("objective: min", tables));
    List<BigDecimal> totals = totals(tables);
    List<Cost> read = Samples.costs(problem);
    for (int i = 0; i < totals.size(); i++) {
      assertThat(read.get(i).value().subtract(totals.get(i)).abs())
          .isLessThanOrEqualTo(problem.roundingError());
    }
    BigDecimal largest =
        totals.stream().map(BigDecimal::abs).reduce(BigDecimal.ONE, BigDecimal::max);
    assertThat(problem.roundingError()).isLessThan(largest.movePointLeft(13));
    Solution solution = Samples.solve(problem);
    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solution.cost()).isEqualTo(Problems.optimum(problem));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
      (0.1 + 0.2) / x @ [0.3, 0.15] @ 0
      (0.1 + 0.2 - 0.3) / x + x - 1 @ [0, 1] @ 0
      x * 1e-15 @ [0.000000000000001, 0.000000000000002] @ 0
      9999999999 if x == 1 else 0.000000001 @ [9999999999, 0.000000001] @ 0
      99999999999999999999 * (x - 1) + x @ [1, 100000000000000000001] @ 0
      1e9 if x == 1 else 1 / 3 @ [1000000000, 0.333333333333333] @ 4.9e-16
      x / 3 @ [0.333333333333333, 0.666666666666667] @ 4.9e-16
      """)
  void onlyWhatHasNoShortDecimalIsRounded(String cost, String costs, BigDecimal error) {
    String file =
        "objective: min\ndomains: {d: [1, 2]}\nvariables:\n  x:\n    domain: d\n    cost_function: "
            + cost;
    assertThat(Samples.costs(Samples.read(file))).hasToString(costs);
    assertThat(Samples.read(file).roundingError()).isBetween(error.movePointLeft(1), error);
    assertThat(Warnings.of(file))
        .hasSize(error.signum())
        .allMatch(warning -> warning.contains("off by up to 0.000"));
  }

  /** Among so many roots, some lie close to a short decimal by chance. */
  @Test
  void everyRootIsWithinTheStatedError() {
    Problem problem =
        Samples.read(
            "objective: min\ndomains: {d: [0 .. 19999]}\nvariables: {x: {domain: d, cost_function: math.sqrt(x)}}");
    List<Cost> costs = Samples.costs(problem);
    assertThat(
            IntStream.range(0, costs.size())
                .mapToObj(x -> costs.get(x).value().subtract(new BigDecimal(Math.sqrt(x))).abs()))
        .allMatch(error -> error.compareTo(problem.roundingError()) <= 0);
    assertThat(problem.roundingError()).isLessThan(new BigDecimal("1e-11"));
  }

  /** Cost shifting is off beyond 2^51 units, which makes proofs far slower. */
  @Test
  void manyPrintedFloatsLeaveTheEngineRoomAndTypedOnesStayExact() {
    Random random = new Random(1);
    List<List<BigDecimal>> tables =
        Stream.generate(() -> random.doubles(9).mapToObj(BigDecimal::valueOf).toList())
            .limit(100)
            .toList();
    CompiledProblem printed = CompiledProblem.of(Samples.read(chain("objective: min", tables)));
    assertThat(printed.scale()).isGreaterThan(9);
    assertThat(
            printed.instance().factors().stream()
                .mapToLong(factor -> factor.function().ceiling())
                .sum())
        .isLessThan(1L << 51);
    List<List<BigDecimal>> typed =
        tables.stream()
            .map(costs -> costs.stream().map(cost -> cost.setScale(15, RoundingMode.DOWN)).toList())
            .toList();
    assertThat(Samples.read(chain("objective: min", typed)).roundingError()).isZero();
  }

  @Test
  void aWideFormulaKeepsTheDigitsOfItsPenalty() {
    Problem problem =
        Samples.read(
            RandomYaml.overList(
                20, 2, "return 9999999999 if vs[0] == 0 else math.sqrt(sum(vs) + 1)"));
    int[] tuple = new int[20];
    assertThat(problem.cost(Assignment.ofPositions(problem.variables(), tuple)))
        .hasToString("9999999999");
    tuple[0] = 1;
    assertThat(
            problem.cost(Assignment.ofPositions(problem.variables(), tuple)).value().doubleValue())
        .isCloseTo(Math.sqrt(2), within(problem.roundingError().doubleValue()));
    assertThat(problem.roundingError()).isLessThan(new BigDecimal("1e-6"));
  }

  @Test
  void aWideSumMayChargeAHugePenaltyBesideRoots() {
    Problem problem =
        Samples.read(
            RandomYaml.overList(
                30,
                2,
                "return (0 if sum(vs) >= 2 else 1e20) + sum(v * (i + 2) ** 0.5 for i, v in enumerate(vs))"));
    Solution solution = Samples.solve(problem);
    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(
            solution.cost().orElseThrow().subtract(new BigDecimal("3.14626436994197234233")).abs())
        .isLessThanOrEqualTo(solution.roundingError());
    assertThat(solution.roundingError()).isLessThan(new BigDecimal("1e-9"));
    assertThat(JsonResult.of("f", solution))
        .contains("\"rounding_error\":" + solution.roundingError().toPlainString());
    assertThat(ReadableResult.of("f", solution))
        .contains("off by up to " + solution.roundingError().toPlainString());
  }
}
