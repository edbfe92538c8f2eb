package adopting.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SteadyOptionsTest {
  /** x0 is best at 0, by 3; x1 is free; x2 must differ from x0. */
  private static final String PROBLEM =
      """
      p 3 3 2 99
      3 3 3
      1 0 3 1
      0 0
      2 0 2 0 3
      0 0 99
      1 1 99
      2 2 99
      """;

  @TempDir Path folder;
  private Path problem;
  private Path earlier;

  @BeforeEach
  void writeFiles() throws IOException {
    problem = Files.writeString(folder.resolve("p.wcsp"), PROBLEM);
    earlier =
        Files.writeString(
            folder.resolve("r.json"),
            "{\"file\":\"old.wcsp\",\"assignment\":{\"x0\":1,\"x1\":2,\"x2\":2,\"gone\":7}}");
  }

  @ParameterizedTest
  @CsvSource({
    "--seed=0, 0, 0",
    "--change-price=2.5, 2.5, 0",
    "--change-price=3, 3, 1",
    "--change-price=x0=4, 3, 1",
    "--change-price=x1=4, 0, 0",
    "--pin=x0, 3, 1"
  })
  void onlyWhatPaysIsChanged(String option, String cost, int first) {
    assertThat(solve("--from", earlier, option).out())
        .contains(
            "\"OPTIMAL\"",
            "\"cost\":%s,\"bound\":%s,".formatted(cost, cost),
            "{\"x0\":" + first + ",\"x1\":2,\"x2\":2}");
  }

  @Test
  void aResultCanBeReplacedByTheNext() throws IOException {
    assertThat(solve("--from", earlier, "--output", earlier).code()).isZero();
    assertThat(solve("--from", earlier, "--change-price", "9").out())
        .contains("\"cost\":0,", "\"x1\":2");
  }

  @Test
  void badInputIsNamed() throws IOException {
    assertRefused("--pin needs --from", "--pin", "x0");
    assertRefused("0 or more", "--from", earlier, "--change-price=-1");
    assertRefused("x9", "--from", earlier, "--pin", "x9");
    assertRefused("no such file", "--from", folder.resolve("none.json"));
    assertRefused("p.wcsp:1: this is not the JSON", "--from", problem);
    assertRefused("none of its values", "--from", Files.writeString(earlier, "{\"y\":1}"));
    assertRefused(
        "no value that it can take",
        "--from",
        Files.writeString(earlier, "{\"x0\":7,\"x1\":1}"),
        "--pin",
        "x0");
  }

  private void assertRefused(String cause, Object... words) {
    Invocation run = solve(words);
    assertThat(run.out() + run.err()).contains(cause);
    assertThat(run.code()).isEqualTo(2);
  }

  private Invocation solve(Object... words) {
    return Invocation.of(
        Stream.concat(
                Stream.of("solve", problem, "--json", "--runtime=simulator"), Stream.of(words))
            .toArray());
  }
}
