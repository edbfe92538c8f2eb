package adopting.jade.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import adopting.format.Format;
import adopting.format.ProblemFiles;
import adopting.jade.HostAgent;
import adopting.jade.testing.PlatformQuery;
import adopting.jade.testing.SharedPlatform;
import adopting.jade.transport.protocol.Directory;
import adopting.model.Problem;
import adopting.testing.Problems;
import jade.core.Agent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LauncherAgentTest {
  private static final Problem PROBLEM = Problems.graded(5, 0.8, 1);

  private final PlatformQuery platform = new PlatformQuery();
  private final List<Agent> started = new ArrayList<>();
  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void writeProblem() throws IOException {
    file = folder.resolve("a, b (1).wcsp");
    ProblemFiles.write(PROBLEM, Format.WCSP, file);
  }

  @AfterEach
  void endAgents() {
    SharedPlatform.end(started);
    platform.awaitNoSolvers();
    platform.close();
  }

  @Test
  void solvesAPercentEncodedPathAndStaysToServe() throws Exception {
    String encoded = folder + "/a%2C%20b%20%281%29.wcsp";
    Path trace = folder.resolve("trace.jsonl");
    Path page = folder.resolve("report.html");
    assertThat(result("problem=" + encoded, "trace=" + trace, "report=" + page))
        .contains("\"status\":\"OPTIMAL\"", "\"cost\":" + Problems.optimum(PROBLEM).orElseThrow());
    assertThat(Files.readAllLines(trace)).hasSizeGreaterThan(4);
    assertThat(page).isNotEmptyFile();
    platform.awaitListed(Directory.LAUNCHER, started.get(0).getLocalName());
    assertThat(platform.listed(Directory.HOST)).noneMatch(name -> name.startsWith("launcher"));
  }

  @Test
  void waitsForAHostThatComesLate() throws IOException {
    Path output = start("problem=" + file, "hosts=1");
    platform.awaitListed(Directory.LAUNCHER, started.get(0).getLocalName());
    assertThat(output).doesNotExist();
    started.add(SharedPlatform.start(SharedPlatform.fresh("late"), new HostAgent()));
    assertThat(read(output)).contains("\"status\":\"OPTIMAL\"");
  }

  @Test
  void timeoutEndsTheWaitForHostsToo() throws IOException {
    assertThat(result("problem=" + file, "hosts=9", "timeout=0.2"))
        .containsAnyOf("\"FEASIBLE\"", "\"UNKNOWN\"");
  }

  @Test
  void killedLauncherFailsItsJobAndEndsItsSolvers() throws IOException {
    ProblemFiles.write(Problems.graded(30, 0.5, 1), Format.WCSP, file);
    Path output = start("problem=" + file, "algorithm=Yos", "agents=2");
    await().atMost(SharedPlatform.PATIENCE).until(() -> platform.solvers().size() == 2);
    SharedPlatform.end(started);
    assertThat(read(output)).contains("\"FAILED\"", "was shut down");
  }

  @Test
  void missingFileIsInvalid() throws IOException {
    assertThat(result("problem=" + folder.resolve("none.xml"))).contains("\"INVALID\"", "none.xml");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          hots=2            | did you mean `hosts`
          hosts=many        | hosts needs a whole number
          hosts=-1          | hosts needs a whole number from 0
          exit=maybe        | exit needs true or false
          runtime=simulator | use the adopting command
          algorithm=best    | algorithm
          format=csv        | format
          problem=b.xml     | problem is given twice
          """)
  void badArgumentIsInvalidAndSaysWhy(String argument, String mend) throws IOException {
    assertThat(result("problem=" + file, argument)).contains("\"INVALID\"", mend);
  }

  @Test
  void refusesToWriteOverTheProblem() throws IOException {
    String before = Files.readString(file);
    assertThat(result("problem=" + file, "trace=" + file)).contains("would overwrite the problem");
    assertThat(file).hasContent(before);
  }

  private String result(String... arguments) throws IOException {
    return read(start(arguments));
  }

  private Path start(String... arguments) {
    Path output = folder.resolve("result.json");
    List<String> all = new ArrayList<>(List.of(arguments));
    all.add("output=" + output);
    started.add(SharedPlatform.launcher(all.toArray(String[]::new)));
    return output;
  }

  private static String read(Path output) throws IOException {
    await()
        .atMost(SharedPlatform.PATIENCE)
        .pollInterval(Duration.ofMillis(10))
        .until(() -> Files.exists(output));
    return Files.readString(output);
  }
}
