package adopting.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.linesOf;

import adopting.Algorithm;
import adopting.Backend;
import adopting.Options;
import adopting.Solution;
import adopting.Solver;
import adopting.model.Problem;
import adopting.run.ExitCode;
import adopting.run.SolveResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Resuming: which runs are made again, and what happens to the CSV file. */
class BenchTest {
  private static final String PROBLEM = "p 2 2 1 100\n2 2\n2 0 1 3 1\n0 1 2\n";

  @TempDir Path folder;
  private Path csv;
  private Path file;
  private Options options = Options.builder().runtime(Backend.SIMULATOR).build();
  private String settings = "";

  @BeforeEach
  void writeProblem() throws IOException {
    csv = folder.resolve("runs.csv");
    file = Files.writeString(folder.resolve("a, \"b\".wcsp"), PROBLEM);
  }

  @Test
  void writesEachRunAsItEndsAndResumesAfterAnInterruption() throws IOException {
    Recorder interrupted = new Recorder();
    interrupted.interruptAt = 2;

    run(interrupted);

    assertThat(interrupted.linesBeforeEachSolve).containsExactly(1, 2, 3);
    assertThat(Files.readAllLines(csv)).hasSize(3);
    assertThat(seedsSolved()).containsExactly(2L, 3L);
    assertThat(seedsSolved()).isEmpty();
    assertThat(Files.readAllLines(csv)).hasSize(5);
  }

  @Test
  void repeatsARunWhoseLineWasCutShort() throws IOException {
    seedsSolved();
    String whole = Files.readString(csv);
    Files.writeString(csv, whole.substring(0, whole.length() - 4));

    assertThat(seedsSolved()).containsExactly(3L);
    assertThat(Files.readAllLines(csv)).hasSize(5);
  }

  @Test
  void resumesFromAFileThatASpreadsheetSaved() throws IOException {
    seedsSolved();
    Files.writeString(
        csv, "\uFEFF" + Files.readString(csv).replace("\n", "\r\n").replace("true", "TRUE"));

    assertThat(seedsSolved()).isEmpty();
  }

  @Test
  void keepsButDoesNotReuseRunsOfOtherSettingsOrOfAnEditedFile() throws IOException {
    seedsSolved();

    settings = "order=random";
    assertThat(seedsSolved()).hasSize(4);
    Files.writeString(file, PROBLEM.replace("0 1 2", "0 1 1"));
    assertThat(seedsSolved()).hasSize(4);
    assertThat(Files.readAllLines(csv)).hasSize(13);
  }

  @Test
  void repeatsOnlyTheStoppedRunsUnderAnotherLimit() throws IOException {
    options = options.toBuilder().timeout(Duration.ofSeconds(100)).build();
    Recorder stopping = new Recorder();
    stopping.stopAt = 1;

    assertThat(run(stopping).exitCode()).isEqualTo(ExitCode.STOPPED_EARLY);
    assertThat(seedsSolved()).isEmpty();
    options = options.toBuilder().timeout(Duration.ofSeconds(200)).build();
    assertThat(seedsSolved()).containsExactly(1L);
    assertThat(Files.readString(csv)).doesNotContain("UNKNOWN").hasLineCount(5);
  }

  @Test
  void leavesSomeoneElsesFileAlone() throws IOException {
    Files.writeString(csv, "name,phone");

    assertThatIllegalArgumentException()
        .isThrownBy(this::seedsSolved)
        .withMessageContaining("was not written by bench");
    assertThat(csv).hasContent("name,phone");
  }

  @Test
  void namesTheLineOfADamagedRow() throws IOException {
    seedsSolved();
    String damaged = Files.readString(csv).replace("Yos,true,1,", "Yos,true,one,");
    Files.writeString(csv, damaged);

    assertThatIllegalArgumentException()
        .isThrownBy(this::seedsSolved)
        .withMessageContainingAll("runs.csv:3:", "`one`");
    assertThat(csv).hasContent(damaged);
  }

  private List<Long> seedsSolved() throws IOException {
    Recorder recorder = new Recorder();
    assertThat(run(recorder).table()).containsPattern("Yos +2 +4 ");
    return recorder.seeds;
  }

  private Results run(Recorder recorder) throws IOException {
    List<Configuration> yos = List.of(new Configuration(Algorithm.YOS, true));
    List<Long> seeds = List.of(0L, 1L, 2L, 3L);
    return Bench.run(new Experiment(List.of(file), yos, seeds, options, settings), csv, recorder);
  }

  private final class Recorder implements Bench.Environment {
    final List<Long> seeds = new ArrayList<>();
    final List<Integer> linesBeforeEachSolve = new ArrayList<>();
    long interruptAt = -1;
    long stopAt = -1;

    @Override
    public Solution solve(Problem problem, Options chosen) {
      seeds.add(chosen.seed());
      linesBeforeEachSolve.add(linesOf(csv).size());
      if (interrupted() || chosen.seed() == stopAt) {
        return SolveResult.stopped(chosen).solution();
      }
      try (Solver solver = new Solver()) {
        return solver.solve(problem, chosen);
      }
    }

    @Override
    public boolean interrupted() {
      return seeds.contains(interruptAt);
    }

    @Override
    public void progress(long done, long total, String next) {
      assertThat(done).isLessThan(total);
    }

    @Override
    public void warn(String message) {
      throw new AssertionError(message);
    }
  }
}
