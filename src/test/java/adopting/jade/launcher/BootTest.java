package adopting.jade.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import adopting.format.Format;
import adopting.format.ProblemFiles;
import adopting.jade.LauncherAgent;
import adopting.jade.testing.BootProcess;
import adopting.model.Problem;
import adopting.testing.Problems;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The agents under {@code jade.Boot}, each container a process. */
class BootTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"compact", "sl"})
  void threeProcessesFindTheOptimumWithVariablesOnBothHosts(String wire) throws IOException {
    Problem problem = Problems.graded(8, 0.7, 4);
    Path file = folder.resolve("problem.wcsp");
    ProblemFiles.write(problem, Format.WCSP, file);
    Path result = folder.resolve("result.json");
    String arguments =
        "problem=%s,hosts=2,table-limit=3,wire=%s,output=%s,exit=true"
            .formatted(file, wire, result);
    int port = BootProcess.freePort();
    try (BootProcess main = BootProcess.main(folder, port, launcher(arguments));
        BootProcess first = BootProcess.host(folder, port, "h1");
        BootProcess second = BootProcess.host(folder, port, "h2")) {
      assertThat(List.of(main.awaitExit(), first.awaitExit(), second.awaitExit())).containsOnly(0);
      assertThat(Files.readString(result))
          .contains("\"status\":\"OPTIMAL\"", "\"containers\":2", "\"recoveries\":0")
          .contains("\"cost\":" + Problems.optimum(problem).orElseThrow() + ",")
          .containsPattern("\"nogood\":[1-9]");
    }
  }

  @Test
  void shippedPropertiesPrintTheOptimumAndExit() {
    String port = Integer.toString(BootProcess.freePort());
    List<String> arguments = List.of("-conf", "agents.properties", "-local-port", port);
    try (BootProcess boot = new BootProcess(folder, arguments)) {
      assertThat(boot.awaitExit()).isZero();
      assertThat(boot.output())
          .contains("OPTIMAL", "jicp://127.0.0.1:")
          .doesNotContain("http://127");
    }
  }

  @Test
  void exitCodeTellsThatHostsNeverCame() throws IOException {
    Path file = folder.resolve("problem.wcsp");
    ProblemFiles.write(Problems.graded(3, 1, 1), Format.WCSP, file);
    String agent = launcher("problem=" + file + ",hosts=2,wait=1,exit=true");
    try (BootProcess main = BootProcess.main(folder, BootProcess.freePort(), agent)) {
      assertThat(main.awaitExit()).isOne();
      assertThat(main.output()).contains("FAILED", "waited 1 s for 2 hosts and found 0");
    }
  }

  private static String launcher(String arguments) {
    return "launcher:" + LauncherAgent.class.getName() + "(" + arguments + ")";
  }
}
