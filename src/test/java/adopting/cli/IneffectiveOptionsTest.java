package adopting.cli;

import static org.assertj.core.api.Assertions.assertThat;

import adopting.Algorithm;
import adopting.format.Format;
import adopting.format.ProblemFiles;
import adopting.generate.Generators;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class IneffectiveOptionsTest {
  private static final List<String> CHANGES =
      List.of(
          "--no-thresholds",
          "--combine b",
          "--plain-nogoods",
          "--order given",
          "--table-limit 3",
          "--nogood-limit 0",
          "--latency 1..900",
          "--latency-ratio 7",
          "--seed 5",
          "--gap 100",
          "--explain",
          "--containers 2",
          "--agents 2",
          "--wire sl");

  @TempDir static Path folder;
  private static final List<Path> PROBLEMS = new ArrayList<>();

  @BeforeAll
  static void writeProblems() throws IOException {
    for (int seed = 0; seed < 12; seed++) {
      Path file = folder.resolve(seed + ".wcsp");
      ProblemFiles.write(Generators.graded(9, 3, 0.4, 9, seed), Format.WCSP, file);
      PROBLEMS.add(file);
    }
  }

  static Stream<String> searches() {
    return Stream.concat(
        Stream.of(Algorithm.values())
            .filter(algorithm -> algorithm != Algorithm.TUNED)
            .map(algorithm -> "--algorithm " + algorithm.label()),
        Stream.of(
            "--table-limit 0",
            "--algorithm Yos --order random",
            "--algorithm Yos --latency 5..50"));
  }

  @ParameterizedTest
  @MethodSource("searches")
  void anOptionDrawsAWarningExactlyIfItChangesNoResult(String search) {
    List<String> before = PROBLEMS.stream().map(file -> result(file, search)).toList();
    SoftAssertions softly = new SoftAssertions();
    for (String change : CHANGES) {
      String both = search + " " + change;
      boolean same = PROBLEMS.stream().allMatch(file -> before.contains(result(file, both)));
      softly
          .assertThat(simulate(PROBLEMS.get(0), both).err().contains(" has no effect "))
          .as("a warning for %s", both)
          .isEqualTo(same);
    }
    softly.assertAll();
  }

  /** Whether the other options matter under tables depends on how long the search runs. */
  @ParameterizedTest
  @ValueSource(strings = {"--combine b", "--plain-nogoods"})
  void boundTablesIgnoreThePapersWaysOfSummingNogoods(String change) {
    for (Path file : PROBLEMS) {
      assertThat(result(file, "--table-limit 3 " + change))
          .contains("OPTIMAL")
          .isEqualTo(result(file, "--table-limit 3"));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          solve --combine b                                  | --combine
          solve --plain-nogoods --table-limit 9              | --plain-nogoods
          solve --no-thresholds --nogood-limit 5 --gap 0     |
          solve --latency 1..9 --seed 1 --algorithm Yos      | --latency --seed
          solve --containers 2 --agents 2 --wire sl --seed 1 |
          bench --algorithms Yos,pon --table-limit 9         | --table-limit
          bench --algorithms tuned,Yos --table-limit 9 --combine b |
          bench --algorithms tuned,pon --combine b           | --combine
          bench --algorithms Yos --algorithm pon             | --algorithm
          bench --thresholds both --no-thresholds            | --no-thresholds
          bench --seeds 1..2 --seed 5                        | --seed
          bench --seeds 2 --seed 5                           |
          """)
  void warningsFollowTheRuntimeAndAllRunsOfABench(String line, String warned) throws IOException {
    Path file = Files.writeString(folder.resolve("pair.wcsp"), SampleFiles.SOLVABLE);
    Invocation run = run(line, file, "--output", Files.createTempFile(folder, "out", ".csv"));

    assertThat(run.code()).isZero();
    assertThat(run.err().lines().filter(text -> text.contains(" has no effect ")))
        .map(text -> text.split(" ", -1)[1])
        .containsExactly(warned == null ? new String[0] : warned.split(" ", -1));
  }

  private static String result(Path file, String options) {
    return simulate(file, options).out().replaceFirst("\"seconds\":[^,]*", "");
  }

  private static Invocation simulate(Path file, String options) {
    return run("solve --json --runtime simulator " + options, file);
  }

  private static Invocation run(String line, Object... more) {
    return Invocation.of(Stream.concat(Stream.of(line.split(" ", -1)), Stream.of(more)).toArray());
  }
}
