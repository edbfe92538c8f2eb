package adopting.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import adopting.compile.CompiledProblem;
import adopting.engine.core.cost.Factor;
import adopting.engine.core.cost.SumCost;
import adopting.model.Assignment;
import adopting.model.Cost;
import adopting.model.InvalidProblemException;
import adopting.model.Problem;
import adopting.testing.RandomYaml;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PythonTest {
  private static final int FIRST_LINE = 7;

  private static Problem read(String body) {
    return Samples.read(
        "objective: min\ndomains: {d: [0 .. 2], w: [ab, c_1]}\nvariables: {x: {domain: d}, y: {domain: d}, s: {domain: w}}\n"
            + "constraints:\n  c:\n    function: |\n"
            + body.replace("\\n", "\n").indent(6));
  }

  /** The expected values are CPython's. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '`',
      textBlock =
          """
      sum(v * v for v in (x, y)) @ 0 1 5 5 8 2
      sum(1 for v in [x, y, 1] if v == 1) + len([v for v in (x, y) if v]) @ 1 3 4 4 3 5
      sum(i * v for i, v in enumerate([x, y], 1)) + sum(a * b for a, b in zip((x, y), [5, 7])) @ 0 9 24 21 30 15
      sum(range(x + y)) + sorted([x, y, 1])[1] @ 0 1 4 4 8 2
      max((v for v in (x, y) if v < 2), default=9) @ 0 1 1 1 9 1
      next((10 + i for i, v in enumerate([x, y]) if v == 2), -1) @ -1 -1 11 10 10 -1
      [x, y, 0].count(0) + 10 * [2, 0, 1].index(y) @ 13 22 1 21 1 21
      {0: 5, 1: 7}.get(x, y) + {(0, 1): 20}.get((x, y), 0) @ 5 25 7 1 2 7
      [[1, 2, 3], [4, 5, 6], [7, 8, 9]][x][y - 1] @ 3 1 5 7 8 4
      len({x, y} | {0}) + 10 * len({x, y} & {1, 2}) + 100 * ({x} <= {0, y}) @ 101 112 23 23 112 112
      (x & y) + 4 * (x | y) + 16 * (x ^ y) + (~x << y) + (0x10 >> x) @ 15 34 60 58 2 9
      math.floor(x / 2 - y) + math.ceil(y / 2) + math.gcd(x, y) + math.comb(x + 2, y) + math.factorial(x + y) @ 2 4 9 12 32 6
      math.hypot(3 * x, 4 * x) + math.sqrt(y * y) + math.log2(2 ** x) + math.log10(10 ** y) @ 0 2 10 14 16 8
      sum(a == b for a, b in itertools.combinations([x, y, 1], 2)) @ 1 1 1 1 1 3
      10 * (5 in [5 for _ in [0] if x]) + ({1} <= {1 for _ in [0] if y}) @ 0 1 11 11 11 11
      sum(map(abs, [x - y, -1])) + 10 * len(list(filter(None, [x, y]))) + 100 * bin(x ^ y).count('1') @ 1 112 222 222 21 21
      dict(ab=3).get(s, 0) + 10 * (chr(97 + x) == s[0]) + 100 * math.perm(x + 1, y) @ 113 100 203 310 603 200
      10 ** 20 * (x == y) + x @ 100000000000000000000 0 1 2 100000000000000000002 100000000000000000001
      ('b' in s) + 2 * (s in 'abc') + 4 * s.startswith('c') + 8 * (s[-1] == '1') + len(s) @ 5 15 5 15 5 15
      int((s + '_7').split('_')[1]) + s.upper().count('A') + s.find('_') @ 7 2 7 2 7 2
      (s[0] < 'b') + 2 * (s[::-1] > s) + 4 * (s + str(x) == 'ab1') @ 3 0 7 0 3 0
      t = 0\\nfor v in (x, y, 2):\\n  if v == 0: continue\\n  if v == 2: break\\n  t += 10 + v\\nelse:\\n  t = -1\\nreturn t @ 0 11 11 0 0 22
      for i in range(3):\\n  for j in range(i):\\n    if (i, j) == (x, y): return 10 * i + j\\nreturn -1 @ -1 -1 -1 21 -1 -1
      n = {}\\nfor v in (x, y, 1):\\n  n[v] = n.get(v, 0) + 1\\nreturn max(n.values()) + 10 * list(n)[0] @ 2 2 12 22 22 13
      n = {}\\nfor v in (x, y):\\n  if v in n: n[v] += 5\\n  else: n[v] = 1\\nfor k in n: return 10 * n[k] + k @ 60 10 11 12 62 61
      a = b = []\\nif x: a.append(y)\\nb += [7]\\nreturn 10 * len(a) + a[0] @ 17 17 22 21 22 21
      rows = [[0] * 3 for _ in range(3)]\\nrows[x][y] += 4\\nx2, y2 = 1, 2\\nreturn rows[x2][y2] + sum(rows[0]) @ 4 4 4 0 0 0
      from math import fabs as size\\nbest = None\\nfor v in (x, y):\\n  if best is None or v > best: best = v\\nreturn size(-best) @ 0 1 2 2 2 1
      t = 1\\nfor _ in range(40):\\n  t = (t * t + x) % 7 if t > y else t + 1\\nreturn t @ 1 4 3 4 4 5
      """)
  void meansWhatPythonMeans(String body, String expected) {
    Problem problem = read(body);
    int[][] tuples = {{0, 0, 0}, {0, 1, 1}, {1, 2, 0}, {2, 1, 1}, {2, 2, 0}, {1, 1, 1}};
    assertThat(
            Arrays.stream(tuples)
                .map(
                    tuple ->
                        problem
                            .cost(Assignment.ofPositions(problem.variables(), tuple))
                            .toString()))
        .containsExactly(expected.split(" ", -1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '`',
      textBlock =
          """
      t = 0\\nwhile t < x: t += 1\\nreturn t @ 1 @ Python's `while` is not supported
      t = 0\\ndef f(): pass\\nreturn t @ 1 @ Python's `def` is not supported
      t = 0\\nimport os\\nreturn t @ 1 @ the module `os` is not supported
      t = 0\\nfrom math import erf\\nreturn t @ 1 @ math.erf
      t = 0\\nreturn np.sum([x]) @ 1 @ np.sum
      t = 0\\nreturn eval('1') @ 1 @ the function `eval` is not supported
      t = 0\\nreturn sqrt(x) @ 1 @ write `math.sqrt`
      t = 0\\nreturn s.__class__ @ 1 @ the attribute `__class__` is not supported
      t = 0\\nreturn len(s.title()) @ 1 @ the method `title` is not supported
      t = 0\\nreturn max([x, y], key=abs) @ 1 @ key=
      t = 0\\nreturn min([x], key=lambda v: v) @ 1 @ Python's `lambda` is not supported
      t = 0\\nreturn len(f'{x}') @ 1 @ the prefix `f`
      t = 0\\nreturn (u := x) @ 1 @ Python's `:=` is not supported
      t = 0\\nu: int = x\\nreturn u @ 1 @ the type annotation of `u`
      t = 0\\nu, *rest = x, y\\nreturn u @ 1 @ assigning to a `*name`
      t = 0\\nreturn x is y @ 1 @ only before `None`
      t = 0\\nbreak\\nreturn t @ 1 @ outside a loop
      t = [1]\\nfor v in t: t.append(v); t.append(v)\\nfor v in t: pass\\nreturn 0 @ 1 @ lengthens or shortens
      g = (v for v in [x])\\nreturn sum(g) + sum(g) @ 1 @ a generator twice
      t = [1]\\nu = t[3]\\nreturn u @ 1 @ an index or key is not in
      t = [0, 0]\\nt[x] += 1\\nreturn 0 @ 0 @ at {x=2}
      math.sqrt(x - 1) @ 0 @ has no value for -1, at {x=0}
      x / 2 & 1 @ 0 @ a bit operator needs integers
      """)
  void aRefusalNamesTheConstructAndItsLine(String body, int line, String cause) {
    assertThatThrownBy(() -> read(body))
        .isInstanceOf(InvalidProblemException.class)
        .hasMessageStartingWith("f:" + (FIRST_LINE + line) + ": ")
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '`',
      textBlock =
          """
      return 0 if sum(v for v in vs) <= 9 else inf @ 1
      return 0 if vs.count(1) == 9 else 1e20 @ 1
      return 3 * max(0, len([v for v in vs if v > 1]) - 4) @ 1
      return 0 if sum({0: 5}.get(v, 1) * (i % 4 + 1) for i, v in enumerate(vs)) <= 99 else inf @ 1
      return 0 if any(v == 1 for v in vs) else inf @ 1
      t = 0~for i in range(len(vs)):«if vs[i] == 2:«t += i + 1»»~return abs(t - 50) @ 1
      t = 0~for v in vs:«if not v:«continue»~t = t + v»~return (t - 20) ** 2 @ 1
      t = []~for v in vs:«if v:«t.append(v)»»~return 0 if sum(t) < 20 else 100 @ 1
      for k in range(3):«if vs.count(k) > 15:«return inf»»~return 0 @ 3
      return 0 if all(sum(v == k for v in vs) <= 15 for k in range(3)) else inf @ 3
      return inf if any(sum(v == k for v in vs) > 15 for k in range(3)) else 0 @ 3
      n = [0, 0, 0]~for v in vs:«n[v] += 1»~return sum(max(0, m - 12) for m in n) @ 3
      n = {}~for v in vs:«n[v] = n.get(v, 0) + 1»~return sum(max(0, n.get(k, 0) - 12) for k in range(3)) @ 3
      """)
  void aSumReachesTheEngineAsOneHoweverItIsWritten(String body, int sums) {
    Problem problem = Samples.read(RandomYaml.overList(40, 3, body));
    assertThat(CompiledProblem.of(problem).instance().factors())
        .map(Factor::function)
        .hasSize(sums)
        .allMatch(SumCost.class::isInstance);
  }

  @Test
  void aLongChainOfBranchesIsRead() {
    String branches =
        IntStream.range(1, 10_000)
            .mapToObj(i -> "elif x + 1 == " + i + ": t = " + 2 * i + "\n")
            .collect(Collectors.joining());
    assertThat(Samples.costs(read("if x < 0: t = 0\n" + branches + "return t")))
        .containsOnly(Cost.of(2), Cost.of(4), Cost.of(6));
  }

  @Test
  void whatNeedsEachTupleIsRefusedByNameWhereTheyAreTooMany() {
    assertThatThrownBy(() -> Samples.read(RandomYaml.overList(40, 3, "return sorted(vs)[7]")))
        .hasMessageContaining("`sorted` is supported only where")
        .hasMessageContaining("65,536 tuples");
  }

  /** A wide formula is bounded and written as it is, so its new operations must survive both. */
  @Property(tries = 25, seed = "9")
  void aWideFormulaSurvivesWriting(@ForAll long seed) {
    Problem problem = Samples.read(RandomYaml.of(4 * seed));
    Problem again = Samples.read(Samples.written(problem, Format.YAML));
    Random random = new Random(seed);
    for (int sample = 0; sample < 20; sample++) {
      Assignment values =
          Assignment.ofPositions(
              problem.variables(), random.ints(problem.variables().size(), 0, 3).toArray());
      Cost cost = problem.cost(values);
      assertThat(again.cost(values).isForbidden()).isEqualTo(cost.isForbidden());
      if (!cost.isForbidden()) {
        assertThat(again.cost(values).value().subtract(cost.value()).abs())
            .isLessThanOrEqualTo(again.roundingError());
      }
    }
  }
}
