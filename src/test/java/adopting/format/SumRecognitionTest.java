package adopting.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import adopting.compile.CompiledProblem;
import adopting.engine.core.cost.Costs;
import adopting.engine.core.cost.Factor;
import adopting.engine.core.cost.SumCost;
import adopting.model.Cost;
import adopting.model.Problem;
import adopting.model.internal.Tuples;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds recognised sums to the same arithmetic done in Java's doubles. */
class SumRecognitionTest {
  private static final double INF = Double.POSITIVE_INFINITY;

  /** A cost as text over the sum S and the limit C, and as Java. */
  private record Shape(String text, DoubleBinaryOperator cost) {}

  private record Term(String text, ToDoubleFunction<int[]> value) {}

  private static final List<Shape> SHAPES =
      List.of(
          new Shape("0 if S <= C else inf", (s, c) -> s <= c ? 0 : INF),
          new Shape("0 if S >= C else inf", (s, c) -> s >= c ? 0 : INF),
          new Shape("0 if S == C else inf", (s, c) -> s == c ? 0 : INF),
          new Shape("inf if not S != C else 2", (s, c) -> s == c ? INF : 2),
          new Shape("7.5 if S < C else -1", (s, c) -> s < c ? 7.5 : -1),
          new Shape("0 if C <= S <= C + 3 else inf", (s, c) -> c <= s && s <= c + 3 ? 0 : INF),
          new Shape("0 if S in (C, C + 2) else 4", (s, c) -> s == c || s == c + 2 ? 0 : 4),
          new Shape("0.3 * max(0, S - C)", (s, c) -> 0.3 * Math.max(0, s - c)),
          new Shape("min(S, C) / 4", (s, c) -> Math.min(s, c) / 4),
          new Shape("abs(C - S)", (s, c) -> Math.abs(c - s)),
          new Shape("0 if S <= C else 3 * (S - C)", (s, c) -> s <= c ? 0 : 3 * (s - c)),
          new Shape("(S > C) * (S - C + 1)", (s, c) -> s > c ? s - c + 1 : 0),
          new Shape(
              "max(0, S - C) + 2 * max(0, C - 2 - S)",
              (s, c) -> Math.max(0, s - c) + 2 * Math.max(0, c - 2 - s)),
          new Shape(
              "inf if S > C + 4 else 1 if -2 * S < -2 * C else 0",
              (s, c) -> s > c + 4 ? INF : s > c ? 1 : 0));

  static Problem problem(int width, int values, boolean maximising, String function) {
    return Samples.read(
        "objective: "
            + (maximising ? "max" : "min")
            + "\ndomains: {d: [0 .. "
            + (values - 1)
            + "]}\nvariables:\n"
            + IntStream.range(0, width)
                .mapToObj(i -> "  v" + i + ": {domain: d}\n")
                .collect(Collectors.joining())
            + "constraints:\n  c:\n    function: |\n      "
            + function.replace("\n", "\n      ")
            + "\n");
  }

  /** Checks the model and the engine's factors on every tuple, and returns the factors. */
  static List<Factor> assertCosts(Problem problem, ToDoubleFunction<int[]> expected) {
    CompiledProblem compiled = CompiledProblem.of(problem);
    int[] sizes = Tuples.sizes(problem.variables());
    int[] tuple = new int[sizes.length];
    do {
      long units = 0;
      for (Factor factor : compiled.instance().factors()) {
        units = Costs.add(units, factor.function().cost(Tuples.pick(tuple, factor.scope())));
      }
      Cost wanted = Cost.of(Math.rint(expected.applyAsDouble(tuple) * 1e6) / 1e6);
      assertThat(List.of(compiled.cost(units), problem.cost(compiled.assignment(tuple))))
          .as(() -> Arrays.toString(tuple))
          .isEqualTo(List.of(wanted, wanted));
    } while (Tuples.advance(tuple, sizes));
    return compiled.instance().factors();
  }

  private static Term term(int i, double weight, Random random) {
    int value = random.nextInt(3);
    return switch (random.nextInt(4)) {
      case 0 -> new Term(weight + " * v" + i, t -> weight * t[i]);
      case 1 ->
          new Term("(v" + i + " == " + value + ") * " + weight, t -> t[i] == value ? weight : 0);
      case 2 ->
          new Term("[1, " + weight + ", 4][v" + i + "]", t -> new double[] {1, weight, 4}[t[i]]);
      default -> new Term("(" + weight + " if v" + i + " else 0)", t -> t[i] != 0 ? weight : 0);
    };
  }

  /** Tenths are not exact in binary, so a tie with the limit may fall on either side. */
  @ParameterizedTest
  @ValueSource(ints = {1, 4, 10})
  void everyTupleCostsWhatTheFormulaSays(int denominator) {
    int recognised = 0;
    int runs = 20 * SHAPES.size();
    for (int seed = 0; seed < runs; seed++) {
      Random random = new Random(seed * 7919L);
      List<Term> terms = new ArrayList<>();
      int width = 4 + random.nextInt(3);
      for (int i = 0; i < width; i++) {
        int numerator = (1 + random.nextInt(9)) * (random.nextInt(4) == 0 ? -1 : 1);
        terms.add(term(i, numerator / (double) denominator, random));
      }
      double limit = random.nextInt(20) / (double) denominator;
      int sign = random.nextBoolean() ? 1 : -1;
      Shape shape = SHAPES.get(seed % SHAPES.size());
      List<String> texts = terms.stream().map(Term::text).toList();
      String sum =
          random.nextBoolean() ? "(" + String.join(" + ", texts) + ")" : "sum(" + texts + ")";
      String cost = (sign < 0 ? "-(" : "(") + shape.text().replace("C", "(" + limit + ")") + ")";
      String function =
          random.nextBoolean() ? cost.replace("S", sum) : "S = " + sum + "\nreturn " + cost;
      List<Factor> factors =
          assertCosts(
              problem(width, 3, sign < 0, function),
              tuple ->
                  sign
                      * shape
                          .cost()
                          .applyAsDouble(
                              terms.stream()
                                  .mapToDouble(t -> t.value().applyAsDouble(tuple))
                                  .reduce(0, Double::sum),
                              limit));
      recognised += factors.size() == 1 && factors.get(0).function() instanceof SumCost ? 1 : 0;
    }
    assertThat(recognised).isGreaterThanOrEqualTo(denominator == 10 ? runs / 3 : runs);
  }

  private static List<SumCost> sums(List<Factor> factors) {
    return factors.stream()
        .map(Factor::function)
        .filter(SumCost.class::isInstance)
        .map(SumCost.class::cast)
        .toList();
  }

  @Test
  void weightsAreReducedAndStartAtZero() {
    Problem problem =
        problem(3, 5, false, "0 if 6 * (v0 == 1) + 30 <= 9 * (v1 != 0) + 3 * v2 + 20 else inf");
    List<SumCost> sums =
        sums(
            assertCosts(
                problem, t -> (t[0] == 1 ? 36 : 30) <= (t[1] != 0 ? 29 : 20) + 3 * t[2] ? 0 : INF));
    assertThat(sums.get(0).weights())
        .containsExactly(
            new long[] {0, 2, 0, 0, 0}, new long[] {3, 0, 0, 0, 0}, new long[] {4, 3, 2, 1, 0});
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 6})
  void summandsAndConjunctsAreRecognised(int values) {
    Problem added =
        problem(4, values + 1, false, "v0 * v3 + abs(v0 + v1 - v2) + (v1 + v2 + v3 - 5) ** 2");
    assertThat(
            sums(
                assertCosts(
                    added,
                    t ->
                        t[0] * t[3]
                            + Math.abs(t[0] + t[1] - t[2])
                            + Math.pow(t[1] + t[2] + t[3] - 5, 2))))
        .hasSize(2);
    Problem joined = problem(4, values, false, "0 if v0 != v1 and v0 + v1 + v2 < 2 * v3 else inf");
    assertThat(
            sums(assertCosts(joined, t -> t[0] != t[1] && t[0] + t[1] + t[2] < 2 * t[3] ? 0 : INF)))
        .hasSize(1);
  }

  @Test
  void xcspFunctionsAndWeightedSumsAreRecognised() {
    Problem problem =
        Samples.read(
            """
            <instance><presentation maximize="true"/>
            <domains><domain name="D">0..4</domain></domains>
            <variables>
              <variable name="a" domain="D"/><variable name="b" domain="D"/>
              <variable name="c" domain="D"/>
            </variables>
            <functions><function name="F"><parameters>int X int Y int Z</parameters>
              <expression><functional>
                mul(-3,max(0,sub(add(X,if(eq(Y,2),5,0)),Z)))
              </functional></expression>
            </function></functions>
            <constraints>
              <constraint name="f" scope="a b c" reference="F"/>
              <constraint name="g" scope="a b c" reference="global:weightedSum">
                <parameters>[ {2 a} {-3 b} {1 c} ] <ne/> 2</parameters>
              </constraint>
            </constraints></instance>
            """);
    List<Factor> factors =
        assertCosts(
            problem,
            t ->
                2 * t[0] - 3 * t[1] + t[2] == 2
                    ? INF
                    : -3 * Math.max(0, t[0] + (t[1] == 2 ? 5 : 0) - t[2]));
    assertThat(sums(factors)).hasSize(2);
  }

  @Test
  void anErrorInATermIsStillReported() {
    assertThatThrownBy(() -> problem(3, 5, false, "0 if v0 + v1 + [1, 2][v2] < 4 else inf"))
        .hasMessageContaining("not in its list");
  }

  @Test
  void aClauseIsACount() {
    Problem problem = problem(4, 3, false, "0 if v0 == 1 or v1 != 2 or v2 > 1 or v3 == 0 else 5");
    assertThat(
            sums(
                assertCosts(problem, t -> t[0] == 1 || t[1] != 2 || t[2] > 1 || t[3] == 0 ? 0 : 5)))
        .hasSize(1);
  }

  @Test
  void twoDifferentSumsAreNotOne() {
    Problem problem = problem(3, 5, false, "v0 + v1 - v2 if v0 + v1 + v2 > 4 else 0");
    assertThat(sums(assertCosts(problem, t -> t[0] + t[1] + t[2] > 4 ? t[0] + t[1] - t[2] : 0)))
        .isEmpty();
  }
}
