package adopting.expression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import adopting.expression.python.PythonParser;
import adopting.expression.python.PythonScope;
import adopting.expression.syntax.FunctionalParser;
import adopting.expression.syntax.FunctionalPrinter;
import adopting.expression.syntax.PythonPrinter;
import adopting.model.internal.Tuples;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaTest {
  private static final List<String> NAMES = List.of("x", "y", "z");
  private static final int[] SIZES = {6, 3, 3};
  private static final StringCodes STRINGS = new StringCodes(List.of("G", "R"), Map.of());
  private static final List<Axis> AXES =
      List.of(
          Axis.range(-2, 3),
          Axis.range(0, 2),
          Axis.of(List.of(new BigDecimal("-1.5"), 0, new BigDecimal("2.5")), STRINGS));

  static Expression python(String text) {
    try {
      return PythonParser.parse(text, STRINGS, new Scope());
    } catch (ExpressionException e) {
      // A random text may have no value for any tuple.
      assertThat(e).hasMessageNotContainingAny("expected", "supported");
      return Expression.failure(e.getMessage());
    }
  }

  private static final class Scope implements PythonScope {
    @Override
    public int numberOf(String name) {
      return NAMES.indexOf(name);
    }

    @Override
    public String unknown(String name) {
      return name;
    }

    @Override
    public List<?> values(int variable) {
      return IntStream.range(0, SIZES[variable]).mapToObj(AXES.get(variable)::value).toList();
    }

    @Override
    public Axis axis(int variable) {
      return AXES.get(variable);
    }

    @Override
    public void spend(long steps) {}
  }

  /** A formula whose columns are x, y and z, whichever of them it reads. */
  static Formula formula(Expression expression) {
    Map<Integer, Integer> columns = new HashMap<>(Map.of(0, 0, 1, 1, 2, 2));
    return Formula.of(Program.of(expression, columns), AXES, false);
  }

  static Optional<BigDecimal> value(Formula formula, int[] tuple) {
    try {
      return Optional.of(BigDecimal.valueOf(formula.units(tuple), formula.places()))
          .map(
              v ->
                  v.unscaledValue().longValue() == Formula.FORBIDDEN
                      ? BigDecimal.valueOf(Long.MAX_VALUE)
                      : v);
    } catch (ExpressionException e) {
      return Optional.empty();
    }
  }

  // The expected values are CPython's, with x = -2, y = 2 and z = 2.5.
  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '`',
      textBlock =
          """
      2 + 3 * y ** 2 @ 14
      -y ** 2 @ -4
      2 ** -1 @ 0.5
      1 // -7 ** x @ -50
      2 ** 3 ** 2 @ 512
      7 // x @ -4
      7 % x @ -1
      -7 % 3 @ 2
      z // 1 @ 2
      1 / 3 @ 0.333333333
      0.1 + 0.2 @ 0.3
      0.1 + 0.2 == 0.3 @ 0
      round(z) + round(3.5) @ 6
      round(2.675, 2) @ 2.67
      int(-z) @ -2
      x < 0 < y <= 2 @ 1
      x < y < 0 @ 0
      0 or y @ 2
      y and 7 @ 7
      not y == 2 @ 0
      1 if x > 0 else 2 if y > 5 else 3 @ 3
      y in (1, 2) and x not in [1, 2] @ 1
      (x, y) in [(1, 1), (-2, 2)] @ 1
      len({x, y, 2}) + len(set([x, x])) @ 3
      min(x, y) + max([x, y, z]) + sum((1, 2)) @ 3.5
      any([x > 0, y > 0]) + all([x > 0, y > 0]) @ 1
      {'R': 1, 'G': 2}['G'] + [[1, 2], [3, 4]][x][-1] @ 4
      ('A' < 'G' < 'H' < 'I' < 'R') + ('' or 5) @ 6
      1_000 + 1e2 + .5 + True @ 1101.5
      0 if y == 2 else 1 / (y - 2) @ 0
      a = y\\na *= 3\\nif a > 5:\\n    a += 1\\nelif a: return 0\\nelse:\\n    b = 1\\nreturn a @ 7
      if x > 0:\\n  return 1\\nif y > 0:\\n  if z < 0: return 2\\n  b = 4  # note\\nelse:\\n  b = 5\\nreturn b @ 4
      """)
  void meansWhatPythonMeans(String text, BigDecimal expected) {
    Formula formula = formula(python(text.replace("\\n", "\n")));
    assertThat(value(formula, new int[] {0, 2, 2}).orElseThrow()).isEqualByComparingTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
      div(7, x) @ -3
      mod(x, 3) @ 1
      pow(y, neg(1)) @ 0
      if(xor(gt(y, 1), ge(x, 0)), mul(y, 5), 0) @ 10
      iff(eq(x, y), ne(1, 1)) @ 1
      SUB(Abs(x), min(y, 1)) @ 1
      """)
  void xcspDividesLikeJava(String text, BigDecimal expected) {
    Formula formula = formula(functional(text));
    assertThat(value(formula, new int[] {0, 2, 2}).orElseThrow()).isEqualByComparingTo(expected);
  }

  private static Expression functional(String text) {
    return FunctionalParser.parse(
        text,
        word ->
            NAMES.contains(word)
                ? Expression.variable(NAMES.indexOf(word))
                : Expression.number(Double.parseDouble(word)));
  }

  @Test
  void aZeroDivisorForbidsInXcsp() {
    Formula formula = formula(functional("div(1, y)"));
    assertThat(formula.units(new int[3])).isEqualTo(Formula.FORBIDDEN);
    assertThat(formula.bounds().mayForbid()).isTrue();
  }

  @Property(tries = 1500, seed = "3")
  void boundsHoldEveryCompletion(@ForAll long seed) {
    Random random = new Random(seed);
    String text = RandomPython.of(random, 3);
    Formula formula = formula(python(text));
    int[] tuple = new int[3];
    do {
      if (value(formula, tuple).isPresent()) {
        long units = formula.units(tuple);
        int[] partial = Arrays.stream(tuple).map(v -> random.nextBoolean() ? v : -1).toArray();
        for (Formula.Bounds bounds : List.of(formula.bounds(), formula.bounds(partial))) {
          boolean held =
              units == Formula.FORBIDDEN
                  ? bounds.mayForbid()
                  : bounds.low() <= units && units <= bounds.high();
          if (!held) {
            throw new AssertionError(
                text + " is " + units + " at " + Arrays.toString(tuple) + ", outside " + bounds);
          }
        }
      }
    } while (Tuples.advance(tuple, SIZES));
  }

  @Property(tries = 300, seed = "4")
  void termsAddUpToTheWhole(@ForAll long seed) {
    Random random = new Random(seed);
    String text = RandomPython.of(random, 2) + " - 3 * (" + RandomPython.of(random, 2) + " + y)";
    int[] tuple = Arrays.stream(SIZES).map(random::nextInt).toArray();
    Optional<BigDecimal> whole = value(formula(python(text)), tuple);
    if (whole.isPresent() && !text.contains("inf")) {
      BigDecimal sum =
          Summands.of(python(text), AXES::get).stream()
              .map(term -> value(formula(term), tuple).orElseThrow())
              .reduce(BigDecimal.ZERO, BigDecimal::add);
      assertThat(sum.subtract(whole.get()).abs())
          .as(text)
          .isLessThanOrEqualTo(new BigDecimal("1e-9"));
    }
  }

  @Property(tries = 500, seed = "5")
  void printedTextMeansTheSame(@ForAll long seed) {
    Random random = new Random(seed);
    Formula formula = formula(python(RandomPython.of(random, 2).replace('z', 'y')));
    int[] tuple = Arrays.stream(SIZES).map(random::nextInt).toArray();
    Optional<BigDecimal> expected = value(formula, tuple);

    String python = PythonPrinter.print(formula.program(), NAMES).orElseThrow();
    assertThat(value(formula(python(python)), tuple).map(BigDecimal::stripTrailingZeros))
        .as(python)
        .isEqualTo(expected.map(BigDecimal::stripTrailingZeros));
    Optional<String> xcsp = FunctionalPrinter.print(formula.program());
    if (xcsp.isPresent()
        && expected.isPresent()
        && !FunctionalPrinter.isPredicate(formula.program())) {
      Expression read = functional(xcsp.get().replace("X0", "x").replace("X1", "y"));
      assertThat(value(formula(read), tuple).orElseThrow())
          .as(xcsp.get())
          .isEqualByComparingTo(expected.get());
    }
  }

  @Test
  void aProgramFromOutsideCannotLoopOrExplode() {
    Instruction leaf = new Instruction(Op.CONSTANT, new int[0], 0, 0, "");
    assertThatThrownBy(() -> new Program(List.of(new Instruction(Op.ABS, new int[] {0}, 0, 0, ""))))
        .hasMessageContaining("follow");
    List<Instruction> doubling = new ArrayList<>(List.of(leaf));
    IntStream.range(0, 40)
        .forEach(i -> doubling.add(new Instruction(Op.ADD, new int[] {i, i}, 0, 0, "")));
    assertThatThrownBy(() -> new Program(doubling)).hasMessageContaining("too large");
  }
}
