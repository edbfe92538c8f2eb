package adopting.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BenchCommandTest {
  @TempDir Path folder;
  private Path csv;

  @BeforeEach
  void writeProblems() throws IOException {
    csv = folder.resolve("runs.csv");
    Files.writeString(folder.resolve("pair_1.wcsp"), "p 2 2 1 100\n2 2\n2 0 1 3 1\n0 1 2\n");
    Files.writeString(folder.resolve("pair_2.wcsp"), "p 2 2 1 100\n2 2\n2 0 1 9 1\n1 1 5\n");
    Files.writeString(folder.resolve("README.md"), "Two pairs.");
  }

  @Test
  void runsEveryFileAlgorithmAndSeedThenPrintsAndPlots() throws IOException {
    Invocation first = bench("--algorithms Yos,pon --thresholds both --seeds 4..5 --latency 1..9");
    String rows = Files.readString(csv);
    Invocation again = bench("--latency 1..9 --algorithms Yos,pon --thresholds both --seeds 4,5");

    assertThat(first.code()).isZero();
    assertThat(rows).hasLineCount(17).contains(",2,pon,false,5,OPTIMAL,5,5,", "latency=1..9");
    assertThat(first.out()).hasLineCount(5).containsPattern("pair +Yos, no thresholds +2 +4 +0 +0");
    assertThat(again).isEqualTo(first);
    assertThat(csv).hasContent(rows);
    for (String measure : List.of("cycles", "messages", "enccc")) {
      Path plot = folder.resolve("runs-" + measure + ".png");
      assertThat(ImageIO.read(plot.toFile()).getWidth()).isPositive();
    }
  }

  @Test
  void aBadFileIsRecordedAndDoesNotStopTheRest() throws IOException {
    Files.writeString(folder.resolve("broken.wcsp"), "p 2 2 1 100\n2");

    Invocation invocation = bench("--seeds 2");

    assertThat(invocation.code()).isEqualTo(2);
    assertThat(invocation.err()).containsOnlyOnce("broken.wcsp");
    assertThat(Files.readAllLines(csv)).filteredOn(row -> row.contains("OPTIMAL")).hasSize(4);
    assertThat(Files.readAllLines(csv)).filteredOn(row -> row.contains("INVALID")).hasSize(2);
  }

  @ParameterizedTest
  @CsvSource({
    "--algorithms yos, Yos",
    "--thresholds bth, both",
    "--seeds 0, give from 1",
    "--seeds 9..3, give from 1",
    "--seeds x, whole number",
    "missing.wcsp, no file or folder missing.wcsp"
  })
  void badUsageIsExplainedBeforeAnythingIsWritten(String words, String advice) {
    Invocation invocation = bench(words);

    assertThat(invocation.code()).isEqualTo(2);
    assertThat(invocation.err()).contains(advice);
    assertThat(csv).doesNotExist();
  }

  private Invocation bench(String options) {
    List<Object> words = new ArrayList<>(List.of("bench", folder, "--output", csv));
    words.addAll(List.of(options.split(" ", -1)));
    return Invocation.of(words.toArray());
  }
}
