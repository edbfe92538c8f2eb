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

class SolveCommandTest {
  @TempDir Path folder;
  private Path solvable;
  private Path missing;

  @BeforeEach
  void writeFiles() throws IOException {
    solvable = Files.writeString(folder.resolve("a pair.wcsp"), SampleFiles.SOLVABLE);
    missing = folder.resolve("missing.xml");
  }

  private static Invocation solve(Object... words) {
    Stream<Object> start = Stream.of("solve", "--runtime", "simulator");
    return Invocation.of(Stream.concat(start, Stream.of(words)).toArray());
  }

  @Test
  void printsStatusCostAssignmentAndMetrics() {
    Invocation run = solve(solvable);
    assertThat(run.out().lines())
        .startsWith(solvable + ": OPTIMAL, cost 3", "  x0 = 1", "  x1 = 0")
        .last()
        .asString()
        .matches("tuned on simulator: \\d+ cycles?, \\d+ messages?, .* NCCC, [\\d.]+ s");
    assertThat(run.err()).isEmpty();
    assertThat(run.code()).isZero();
  }

  @Test
  void jsonFollowsTheContract() {
    Invocation run =
        Invocation.withInput(SampleFiles.SOLVABLE, "solve", "-", "--json", "--runtime=simulator");
    assertThat(run.out().replaceAll("(\"metrics\":\\{[^{]*\"recoveries\":0).*", "$1").strip())
        .startsWith(
            """
            {"file":"-","status":"OPTIMAL","objective":"min","cost":3,"bound":3,\
            "assignment":{"x0":1,"x1":0},"algorithm":"tuned","runtime":"simulator",\
            "metrics":{"cycles":""")
        .containsSubsequence(
            "\"messages\":",
            "\"bytes\":",
            "largest_message_bytes",
            "nccc",
            "seconds",
            "containers");
  }

  @Test
  void badFileDoesNotStopTheRestAndTheWorstCodeWins() throws IOException {
    Path endless = Files.writeString(folder.resolve("endless"), SampleFiles.endless());
    Invocation stopped = solve(endless, solvable, "--json", "--gap", "100", "--table-limit", "9");
    assertThat(stopped.out()).containsSubsequence("FEASIBLE", "\n", "\"cost\":3");
    assertThat(stopped.code()).isEqualTo(3);

    Invocation invalid = solve(missing, endless, "--json", "--timeout", "0.2");
    assertThat(invalid.out().lines()).hasSize(2);
    assertThat(invalid.out())
        .containsSubsequence(
            "INVALID", "\"cost\":null", "\"error\":", "no such file", "\n", "endless");
    assertThat(invalid.code()).isEqualTo(2);
  }

  @Test
  void explainsAConflictAndACost() throws IOException {
    Path clash = Files.writeString(folder.resolve("clash.wcsp"), SampleFiles.INFEASIBLE);
    Invocation run = solve(clash, solvable, "--explain", "--json");
    assertThat(run.out())
        .containsSubsequence(
            "INFEASIBLE",
            "\"explanation\":{\"constraints\":[\"c0\",\"c2\"],\"minimal\":true",
            "\"explanation\":{\"constraints\":[\"c0\",\"c1\"]");
    assertThat(run.code()).isZero();
    assertThat(solve(clash, "--explain").out()).contains("none can be spared", "  c2  on x0");
  }

  @Test
  void outputHoldsTheJsonAndOutlivesAFailedRun() throws IOException {
    Path output = folder.resolve("result.json");
    String printed = solve(solvable, "--json", "--output", output).out();
    assertThat(output).hasContent(printed);

    assertThat(solve(missing, "--output", output).err()).contains("left as it was");
    assertThat(output).hasContent(printed);
    try (Stream<Path> left = Files.list(folder)) {
      assertThat(left).containsExactlyInAnyOrder(solvable, output);
    }
  }

  @Test
  void refusesAnOutputThatCannotBeWrittenOrWouldOverwriteTheProblem() {
    Invocation nowhere = solve(solvable, "--output", folder.resolve("absent/result.json"));
    assertThat(nowhere.err()).contains("there is no folder");
    assertThat(nowhere.out()).isEmpty();

    Invocation clash = solve(solvable, "--trace", folder.resolve("./a pair.wcsp"));
    assertThat(clash.err()).contains("would overwrite the problem");
    assertThat(clash.code()).isEqualTo(2);
    assertThat(solvable).hasContent(SampleFiles.SOLVABLE);
  }

  @Test
  void traceHasALineForEachMessage() throws IOException {
    Path trace = folder.resolve("trace.jsonl");
    String result = solve(solvable, "--json", "--algorithm", "Yos", "--trace", trace).out();
    assertThat(result).contains("\"messages\":" + Files.readAllLines(trace).size() + ",");
    assertThat(trace).content().contains("\"from_name\":\"x0\"");
  }

  @Test
  void namesCannotSteerTheTerminal() {
    String output = solve("wipe\u001b[2J.xml").out() + solve("--\u001b[2J").err();
    assertThat(output).doesNotContain("\u001b").contains("wipe\\u001b[2J.xml: INVALID");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          slove a.xml                  | did you mean `solve`?
          a.xml                        | run: adopting solve a.xml
          --verison                    | did you mean `--version`?
          solve                        | needs a problem file
          solve a.xml --timout=3       | did you mean `--timeout`?
          solve a.xml --algo Yos       | did you mean `--algorithm`?
          solve a.xml --timeout        | --timeout needs a value: SECONDS
          solve a.xml --timeout --json | --timeout needs a value: SECONDS
          solve a.xml --json=yes       | --json takes no value
          solve a.xml --runtime sim    | did you mean `simulator`?
          solve a.xml --format wscp    | did you mean `wcsp`?
          solve - -                    | only once
          """)
  void badUsageExitsWithTwoAndAdvice(String line, String advice) {
    Invocation run = Invocation.of((Object[]) line.split(" ", -1));
    assertThat(run.err()).contains(advice).hasLineCount(1);
    assertThat(run.out()).isEmpty();
    assertThat(run.code()).isEqualTo(2);
  }

  @Test
  void helpHasExamplesAndTheManualHasEveryOption() throws IOException {
    assertThat(Invocation.of("--help").out()).contains("Commands:", "adopting solve meetings.yaml");
    String help = Invocation.of("solve", "--help").out();
    String manual = Files.readString(Path.of("docs/command.md"));
    assertThat(new SolveCommand().options())
        .allSatisfy(option -> assertThat(help).contains("  --" + option.getLongOpt() + " "))
        .allSatisfy(option -> assertThat(manual).contains("`--" + option.getLongOpt()));
  }
}
