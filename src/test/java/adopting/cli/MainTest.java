package adopting.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The command as a process of its own, on the embedded platform. */
@Timeout(120)
class MainTest {
  @TempDir Path home;
  @TempDir Path notes;
  private Process process;

  @AfterEach
  void endProcess() {
    process.destroyForcibly();
  }

  @Test
  void printsUtf8InAnyLocaleStartsNoLoggerAndLeavesNoFile() throws Exception {
    String problem =
        """
        name: colours
        objective: max
        domains: {colours: {values: [röd, 青]}}
        variables: {färg: {domain: colours}}
        constraints: {blue: {type: intention, function: "1.5 if färg == '青' else 0"}}
        """;
    start(Files.writeString(notes.resolve("colours.yaml"), problem).toString());

    assertThat(printed()).contains("OPTIMAL, utility 1.5", "färg = 青", "tuned on jade");
    assertThat(process.waitFor()).isZero();
    assertThat(notes.resolve("errors")).isEmptyFile();
    assertThat(home).isEmptyDirectory();
    assertThat(Files.readString(notes.resolve("classes")))
        .contains("jade.core.Agent")
        .doesNotContain("log4j.core");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void signalPrintsTheBestSoFarAndKeepsTheTrace() throws Exception {
    String endless = Files.writeString(notes.resolve("endless"), SampleFiles.endless()).toString();
    start(endless, endless, "--json", "--table-limit", "9", "--trace", "trace.jsonl");
    await().atMost(Duration.ofMinutes(1)).until(this::hasTraced);
    process.toHandle().destroy();

    assertThat(printed()).containsSubsequence("\"FEASIBLE\"", "\"bound\":", "\n", "\"UNKNOWN\"");
    assertThat(process.waitFor()).isEqualTo(3);
    try (Stream<Path> left = Files.list(home)) {
      assertThat(left).containsExactly(home.resolve("trace.jsonl"));
    }
  }

  private boolean hasTraced() throws IOException {
    try (Stream<Path> files = Files.list(home)) {
      return files.anyMatch(file -> file.toFile().isFile() && file.toFile().length() > 0);
    }
  }

  private void start(String... words) throws IOException {
    List<String> line = new ArrayList<>();
    line.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    line.add("-Xlog:class+load:file=\"" + notes.resolve("classes") + "\"");
    line.add("-Djava.io.tmpdir=" + home);
    line.addAll(List.of("-XX:TieredStopAtLevel=1", "-cp", absoluteClassPath()));
    line.addAll(List.of(Main.class.getName(), "solve"));
    line.addAll(List.of(words));
    ProcessBuilder builder = new ProcessBuilder(line).directory(home.toFile());
    builder.environment().put("LC_ALL", "C");
    builder
        .environment()
        .keySet()
        .removeIf(name -> name.contains("JAVA") && name.contains("OPTIONS"));
    process = builder.redirectError(notes.resolve("errors").toFile()).start();
  }

  private static String absoluteClassPath() {
    return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
        .map(entry -> Path.of(entry).toAbsolutePath().toString())
        .collect(Collectors.joining(File.pathSeparator));
  }

  private String printed() throws IOException {
    return new String(process.getInputStream().readAllBytes(), UTF_8);
  }
}
