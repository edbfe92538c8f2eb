package adopting.bench;

import adopting.Options;
import adopting.Solution;
import adopting.format.ProblemFiles;
import adopting.model.InvalidProblemException;
import adopting.model.Problem;
import adopting.run.SolveResult;
import adopting.text.Printable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.jspecify.annotations.Nullable;

/** Runs those trials of an experiment that its CSV file does not hold yet. */
public final class Bench {
  /** What an experiment needs from the outside. */
  public interface Environment {
    Solution solve(Problem problem, Options options);

    /** Whether to stop. An interrupted solve is not recorded. */
    boolean interrupted();

    void progress(long done, long total, String next);

    void warn(String message);
  }

  private final Experiment experiment;
  private final ResultsCsv csvFile;
  private final Environment environment;
  private final List<Run> runs = new ArrayList<>();

  private Bench(Experiment experiment, ResultsCsv csvFile, Environment environment) {
    this.experiment = experiment;
    this.csvFile = csvFile;
    this.environment = environment;
  }

  public static Results run(Experiment experiment, Path csv, Environment environment)
      throws IOException {
    Bench bench = new Bench(experiment, ResultsCsv.open(csv), environment);
    for (Path file : experiment.files()) {
      if (!environment.interrupted()) {
        bench.runFile(file);
      }
    }
    return new Results(bench.runs);
  }

  private void runFile(Path file) throws IOException {
    LazyProblem problem = new LazyProblem(file);
    for (Trial trial : trials(file)) {
      Options options = experiment.options(trial.configuration(), trial.seed());
      Optional<Run> earlier = csvFile.reusable(trial, options);
      if (earlier.isPresent()) {
        runs.add(earlier.get());
        continue;
      }
      String next =
          trial.configuration().label() + ", seed " + trial.seed() + ", " + file.getFileName();
      environment.progress(runs.size(), experiment.size(), next);
      Run run = problem.solve(trial, options);
      if (environment.interrupted() && !run.isProven()) {
        return;
      }
      csvFile.record(run);
      runs.add(run);
    }
  }

  private List<Trial> trials(Path file) {
    String name = Printable.of(file.toString());
    String checksum = checksum(file);
    List<Trial> trials = new ArrayList<>();
    for (Configuration configuration : experiment.configurations()) {
      for (long seed : experiment.seeds()) {
        trials.add(new Trial(name, checksum, configuration, seed, experiment.settings()));
      }
    }
    return trials;
  }

  private static String checksum(Path file) {
    CRC32 sum = new CRC32();
    try (InputStream in = new CheckedInputStream(Files.newInputStream(file), sum)) {
      in.transferTo(OutputStream.nullOutputStream());
      // The prefix keeps a spreadsheet from reading 12e34567 as a number.
      return "crc32:" + Long.toHexString(sum.getValue());
    } catch (IOException e) {
      return ""; // Reading the problem will fail too, and say why.
    }
  }

  /** A file that is read when its first trial needs it, and only once. */
  private final class LazyProblem {
    private final Path file;
    private @Nullable Problem problem;
    private String readError = "";

    LazyProblem(Path file) {
      this.file = file;
    }

    Run solve(Trial trial, Options options) {
      if (problem == null && readError.isEmpty()) {
        try {
          problem = ProblemFiles.read(file);
        } catch (InvalidProblemException e) {
          readError = String.valueOf(e.getMessage());
          environment.warn(readError);
        }
      }
      if (problem == null) {
        return Run.of(trial, 0, options, SolveResult.invalid(options, readError).solution());
      }
      Solution solution = environment.solve(problem, options);
      solution.error().ifPresent(error -> environment.warn(file + ": " + error));
      return Run.of(trial, problem.variables().size(), options, solution);
    }
  }
}
