package adopting.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import adopting.format.Format;
import adopting.format.ProblemFiles;
import adopting.generate.Generators;
import adopting.model.Problem;
import adopting.testing.Problems;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.codec.digest.DigestUtils;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/**
 * Holds seeded simulator runs to their recorded traces, message for message. Each row of the table
 * has options, the number of messages over all the problems, and a digest of their trace. The last
 * three rows have sweeps, and so change with their tuning; the others are release 1.0.0's.
 */
class RecordedTracesTest {
  @TempDir private static Path folder;
  private static final List<String> FILES = new ArrayList<>();

  @BeforeAll
  static void writeProblems() throws IOException {
    for (int seed = 0; seed < 24; seed++) {
      write(Problems.small(seed));
    }
    for (int seed = 0; seed < 3; seed++) {
      write(Generators.colouring(9, 20, 3, seed));
      write(Generators.hardColouring(10, 18, 3, seed));
      write(Generators.graded(7, 3, 0.5, 20, seed));
      write(Generators.band(7, 3, 10, seed));
    }
  }

  private static void write(Problem problem) throws IOException {
    Path file = folder.resolve("p" + FILES.size() + ".xml");
    ProblemFiles.write(problem, Format.XCSP, file);
    FILES.add(file.toString());
  }

  @ParameterizedTest
  @CsvFileSource(resources = "recorded-traces.csv")
  void theTraceIsTheRecordedOne(String options, int messages, String digest) throws IOException {
    Path trace = folder.resolve("trace.jsonl");
    List<String> words = new ArrayList<>(List.of("solve", "--trace", trace.toString()));
    words.addAll(List.of(("--runtime simulator --latency 1..1000 " + options).split(" ", -1)));
    words.addAll(FILES);
    assertThat(Invocation.of(words.toArray()).code()).isZero();

    // A line starts with the problem's path, which differs from run to run. Release 1.0.0's
    // tables had no level.
    List<String> lines =
        Files.readAllLines(trace, UTF_8).stream()
            .map(line -> line.substring(line.indexOf("\"serial\"")).replace("\"level\":0,", ""))
            .toList();
    String found = DigestUtils.sha256Hex(String.join("\n", lines)).substring(0, 16);
    assertThat(options + "," + lines.size() + "," + found)
        .isEqualTo(options + "," + messages + "," + digest);
  }
}
