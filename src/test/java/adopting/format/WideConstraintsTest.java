package adopting.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import adopting.Backend;
import adopting.Options;
import adopting.Solution;
import adopting.Solver;
import adopting.Status;
import adopting.compile.CompiledProblem;
import adopting.engine.core.cost.CostFunction;
import adopting.engine.core.cost.Costs;
import adopting.engine.core.cost.Factor;
import adopting.engine.core.cost.FormulaCost;
import adopting.model.Assignment;
import adopting.model.Problem;
import adopting.wire.Compact;
import adopting.wire.MalformedContentException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class WideConstraintsTest {
  private static final int WIDTH = 25;

  private static String each(String form, String separator) {
    return IntStream.range(0, WIDTH)
        .mapToObj(i -> form.replace("#", Integer.toString(i)))
        .collect(Collectors.joining(separator));
  }

  private static Problem problem(int values, String function) {
    return Samples.read(
        "objective: min\ndomains: {d: [0 .. "
            + (values - 1)
            + "]}\nvariables:\n"
            + each("  v#: {domain: d, cost_function: v# * (# + 1)}\n", "")
            + "constraints:\n  wide:\n    function: "
            + function
            + "\n");
  }

  private static Problem atLeastThree() {
    return problem(2, "0 if " + each("v#", " + ") + " >= 3 else inf");
  }

  /** A product of two variables makes this no weighted sum. */
  private static Problem atLeastThreeWithAPair() {
    return problem(2, "0 if v0 * v1 + " + each("v#", " + ") + " >= 3 else inf");
  }

  private static List<Factor> wideFactors(Problem problem) {
    return CompiledProblem.of(problem).instance().factors().stream()
        .filter(factor -> factor.id() == 0)
        .toList();
  }

  @Test
  void aFormulaTravelsAsDataAndPrunesEarly() throws MalformedContentException {
    byte[] bytes = Compact.encode(Factor.class, wideFactors(atLeastThreeWithAPair()).get(0));
    CostFunction arrived = Compact.decode(Factor.class, bytes).function();
    int[] partial = new int[WIDTH];

    assertThat(bytes.length).isLessThan(2000);
    assertThat(arrived).isInstanceOf(FormulaCost.class);
    Arrays.fill(partial, 0, 3, CostFunction.UNASSIGNED);
    assertThat(arrived.lowerBound(partial)).isZero();
    partial[0] = 0;
    assertThat(arrived.lowerBound(partial)).isEqualTo(Costs.INFINITE);
  }

  @Test
  void sumsAndAllDifferentSplitIntoNarrowTerms() {
    assertThat(wideFactors(problem(3, "2 * (" + each("v#", " - ") + ")")))
        .hasSize(WIDTH)
        .allMatch(factor -> factor.scope().length == 1);
    assertThat(wideFactors(problem(WIDTH, "0 if len({" + each("v#", ", ") + "}) == 25 else inf")))
        .hasSize(300 + WIDTH)
        .filteredOn(factor -> factor.scope().length == 2)
        .hasSize(300);
  }

  @ParameterizedTest
  @EnumSource(Backend.class)
  void aWideConstraintIsSolved(Backend runtime) {
    try (Solver solver = new Solver()) {
      Solution solution =
          solver.solve(atLeastThree(), Options.builder().runtime(runtime).containers(2).build());
      assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
      assertThat(solution.cost()).hasValue(BigDecimal.valueOf(1 + 2 + 3));
      assertThat(
              solver
                  .solve(
                      atLeastThreeWithAPair(),
                      Options.builder().runtime(runtime).containers(2).build())
                  .cost())
          .hasValue(BigDecimal.valueOf(1 + 2));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"XCSP", "YAML"})
  void aWideFormulaIsWrittenAsAFormula(Format format) {
    Problem problem = problem(3, "abs(" + each("v#", " + ") + " - 20) // 2 + (v0 < v1)");
    Problem read = Samples.read(Samples.written(problem, format));
    Random random = new Random(1);
    for (int sample = 0; sample < 100; sample++) {
      Assignment values =
          Assignment.ofPositions(problem.variables(), random.ints(WIDTH, 0, 3).toArray());
      assertThat(read.cost(values)).isEqualTo(problem.cost(values));
    }
  }

  @Test
  void whatCannotBeHeldOrBoundedIsRefusedByName() {
    assertThatThrownBy(() -> Samples.written(atLeastThreeWithAPair(), Format.WCSP))
        .hasMessageStartingWith("WCSP cannot hold constraint `wide`");
    assertThatThrownBy(() -> problem(3, "1 / (" + each("v#", " + ") + " - 3.5)"))
        .hasMessageContaining("cannot be bounded");
  }
}
