package adopting.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import adopting.format.text.Limit;
import adopting.generate.Generators;
import adopting.model.InvalidProblemException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class ErrorsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '~',
      textBlock =
          """
      ADOPT @ CONSTRAINT 1 2 @ CONSTRAINT 1 7 @ 9 @ unknown variable `7`
      ADOPT @ CONSTRAINT 0 2 @ CONSTRIANT 0 2 @ 12 @ did you mean `CONSTRAINT`?
      ADOPT @ VARIABLE 2 1 2 @ VARIABLE 2 1 @ 5 @ stops short of `VARIABLE id agent domainSize`
      ADOPT @ VARIABLE 2 1 2 @ VARIABLE 1 1 2 @ 5 @ declared twice
      ADOPT @ 0 1 5 @ 0 1 5,5 @ 6 @ with a point
      ADOPT @ VARIABLE 2 1 2 @ VARIABLE 2 1 2000000000 @ 5 @ past the limit of 1,000,000 values
      WCSP @ 2 2 19 @ 2 3 19 @ 10 @ `3` is not a value of x1
      WCSP @ 2 1 2 7 -1 @ 2 1 2 -1 sgcc var 1 @ 11 @ `sgcc` is not supported
      WCSP @ 2 1 2 7 -1 @ 2 1 2 -1 salldiff val 1 @ 11 @ var, dec or decbi, not `val`
      WCSP @ 2 1 2 7 -1 @ 2 1 2 -1 salldiff var -1 @ 11 @ cannot be negative
      WCSP @ 2 1 2 7 -1 @ 2 1 1 -1 salldiff var 1 @ 11 @ stands twice
      WCSP @ 2 1 2 7 -1 @ 2 1 2 -1 knapsackv 1 1 0 1 1 @ 11 @ `0` is not in the scope
      WCSP @ 2 1 2 7 -1 @ 2 1 2 -1 knapsackp 1 -2 @ 11 @ cannot be negative
      WCSP @ 2 1 2 7 -1 @ 2 1 2 -1 >= 1 1 @ 11 @ `>=` is not supported
      WCSP @ 2 1 2 7 -1 @ 2 1 2 7 -2 @ 11 @ unknown shared table
      WCSP @ 3 3 3 @ 3 -3 3 @ 2 @ interval domains
      WCSP @ 3 3 5 20 @ 3 3 4 20 @ 12 @ follows the last
      WCSP @ 3 3 5 20 @ 3 3 2000000000 20 @ 13 @ cut short
      WCSP @ sample 3 @ sample 2000000000 @ 1 @ past the limit of 500,000 variables
      WCSP @ 2 0 1 @ 2 0 2000000000 @ 7 @ unknown variable
      WCSP @ 1 0 0 2 @ 1 0 0 2000000000 @ 4 @ past the limit of 20,000,000 tuples
      XCSP @ scope="x1_2 z" @ scope="x12 z" @ 28 @ unknown variable `x12`; did you mean `x1_2`?
      XCSP @ </domain> @ <interval/></domain> @ 6 @ <interval> in a domain is not supported
      XCSP @ reference="F" @ reference="f" @ 30 @ did you mean `F`?
      XCSP @ global:allDifferent @ global:cumulative @ 31 @ `cumulative` is not supported
      XCSP @ 7: 1 1 @ 7: 1 @ 38 @ the tuple `7: 1` has 1 values
      XCSP @ -infinity @ infinity @ 38 @ infinitely good
      XCSP @ 2.5: 1 2 @ 1 2 @ 37 @ has no cost
      XCSP @ ne(add(A, C), B) @ ne(add(A, D), B) @ 16 @ unknown parameter `D`
      XCSP @ ne(add(A, C), B) @ ne(sqrt(A), B) @ 16 @ `sqrt`
      XCSP @ café z 3 @ café z @ 29 @ takes 3 parameters
      XCSP @ name="z" @ name="z" type="random" @ 11 @ random variables
      XCSP @ <domains> @ <probabilities/><domains> @ 5 @ <probabilities> is not supported
      XCSP @ <constraint name="all" @ constraint name="all" @ 26 @ stray text
      XCSP @ 1..2 4 @ 1..2000000000 @ 6 @ past the limit of 1,000,000 values
      XCSP @ </domains> @ </domain> @ 7 @ malformed
      YAML @ [café, x1_2] @ [café, x12] @ 25 @ unknown variable `x12`; did you mean `x1_2`?
      YAML @ level - wanted @ levle - wanted @ 38 @ did you mean `level`?
      YAML @ == 'rosé' @ == rosé @ 34 @ needs quotes
      YAML @ 0.5 * level @ 1 / (level - 2) @ 21 @ division by zero, at {level=2}
      YAML @ 0.5 * level @ café + 1 @ 21 @ a string stands where a number is needed
      YAML @ 0.5 * level @ 9 ** 9 ** 9 @ 21 @ larger than any float
      YAML @ 0.5 * level @ open('file').read() @ 21 @ the function `open` is not supported
      YAML @ 0.5 * level @ sum(v for v in level) @ 21 @ a number stands where a collection
      YAML @ 0.5 * level @ math.erf(level) @ 21 @ `math.erf` is not supported
      YAML @ 0.5 * level @ 1 if level = 2 else 0 @ 21 @ write `==`
      YAML @ 0.5 * level @ !!python/name:os.getcwd x @ 21 @ tag
      YAML @ cost_function @ cost_funtion @ 21 @ did you mean `cost_function`?
      YAML @ type: intention @ source: code.py @ 32 @ `source` is not supported
      YAML @ default: 4 @ comment: 4 @ 23 @ no cost for {café=dark green, x1_2=dark green}
      YAML @ .inf: rosé rosé @ 1: rosé rosé @ 30 @ join the tuples
      YAML @ .inf: rosé rosé @ 9: rosé rose @ 30 @ did you mean `rosé`?
      YAML @ wanted = 2 @ other = 2 @ 34 @ `wanted` is read before it is assigned
      YAML @ [1 .. 3] @ [1 .. 3 @ 7 @ malformed
      YAML @ objective: min @ objective: least @ 43 @ `min` or `max`
      """)
  void namesTheLineAndTheCause(Format format, String right, String wrong, int line, String cause) {
    String text = Samples.of(format).replace(right, wrong);
    assertThatThrownBy(() -> Samples.read(text))
        .isInstanceOf(InvalidProblemException.class)
        .hasMessageStartingWith("f:" + line + ": ")
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @EnumSource(names = {"WCSP", "XCSP", "YAML"})
  void noPartOfAWrittenFileIsAProblem(Format format) {
    String whole = Samples.written(Generators.colouring(3, 2, 2, 1), format).strip();
    for (int length = 0; length < whole.length(); length++) {
      String part = whole.substring(0, length);
      assertThatThrownBy(() -> Samples.read(part), part)
          .isInstanceOf(InvalidProblemException.class);
    }
  }

  @Test
  void adoptTextCutInsideAStatementIsRefused() {
    for (String end :
        List.of("VARIABLE 2 1 2\n", "CONSTRAINT 1 2", "CONSTRAINT 1 2 3\nNOGOOD 0", "NOG")) {
      String part = Samples.ADOPT.substring(0, Samples.ADOPT.indexOf(end) + end.length());
      assertThatThrownBy(() -> Samples.read(part), part)
          .isInstanceOf(InvalidProblemException.class);
    }
  }

  @Test
  void aFilesTextCannotDriveTheTerminal() {
    assertThatThrownBy(() -> Samples.read(Samples.ADOPT + "\u001b[2J" + "x".repeat(500)))
        .hasMessageContaining("\\u001b[2J")
        .message()
        .hasSizeLessThan(150);
  }

  static Stream<Arguments> pastALimit() {
    String cost = "0.5 * level";
    StringBuilder aliases = new StringBuilder("a0: &a0 [x, x]\n");
    for (int i = 1; i < 40; i++) {
      aliases.append("a%d: &a%d [*a%d, *a%d]\n".formatted(i, i, i - 1, i - 1));
    }
    return Stream.of(
        arguments("aliases", aliases + Samples.YAML),
        arguments("nesting", "a: " + "[".repeat(5000)),
        arguments("nesting", "<a>".repeat(5000)),
        arguments("nesting", Samples.YAML.replace(cost, "(".repeat(5000) + "1" + ")".repeat(5000))),
        arguments("nesting", Samples.YAML.replace(cost, "-".repeat(5000) + "1")),
        arguments("nesting", Samples.YAML.replace(cost, "level" + " * 1".repeat(5000))),
        arguments("nesting", Samples.XCSP.replace("ne(add", "not(".repeat(5000))),
        arguments(
            "operations",
            Samples.YAML.replace("wanted = 2", "a = level" + "; a = a * a".repeat(60))),
        arguments("characters in a word", "x".repeat(20_000)));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("pastALimit")
  void refusesWhatWouldExplode(String limit, String text) {
    assertThatThrownBy(() -> Samples.read(text))
        .hasMessageContaining("past the limit")
        .hasMessageContaining(limit);
  }

  @Test
  void aSmallArchiveMayNotUnzipWithoutEnd() throws IOException {
    byte[] megabyte = Samples.gzip(" ".repeat(1 << 20).getBytes(UTF_8));
    ByteArrayOutputStream members = new ByteArrayOutputStream();
    for (long size = 0; size <= Limit.BYTES.max(); size += 1 << 20) {
      members.write(megabyte);
    }
    assertThatThrownBy(() -> Samples.read(members.toByteArray()))
        .hasMessageContaining("after unpacking");
  }

  @Test
  void theManualStatesEveryLimit() throws IOException {
    String manual = Files.readString(Path.of("docs/formats.md"));
    for (Limit limit : Limit.values()) {
      assertThat(manual).contains(String.format(Locale.ROOT, "| %,d", limit.max()));
    }
  }
}
