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

/** Runs those trials of an experiment that its CSV file does not hold yet. */
public final class Bench {
  /** What an experiment needs from the outside. */
  public interface Workshop {
    Solution solve(Problem problem, Options options);

    /** Whether to stop. A solve that this cut short is not recorded. */
    boolean interrupted();

    void progress(long done, long total, String next);

    void warn(String message);
  }

  private final Experiment experiment;
  private final Ledger ledger;
  private final Workshop workshop;
  private final List<Run> runs = new ArrayList<>();

  private Bench(Experiment experiment, Ledger ledger, Workshop workshop) {
    this.experiment = experiment;
    this.ledger = ledger;
    this.workshop = workshop;
  }

  public static Results run(Experiment experiment, Path csv, Workshop workshop) throws IOException {
    Bench bench = new Bench(experiment, Ledger.open(csv), workshop);
    for (Path file : experiment.files()) {
      if (!workshop.interrupted()) {
        bench.runFile(file);
      }
    }
    return new Results(bench.runs);
  }

  private void runFile(Path file) throws IOException {
    Source source = new Source(file);
    for (Trial trial : trials(file)) {
      Options options = experiment.options(trial);
      Optional<Run> earlier = ledger.settled(trial, options);
      if (earlier.isPresent()) {
        runs.add(earlier.get());
        continue;
      }
      String next =
          trial.contender().label() + ", seed " + trial.seed() + ", " + file.getFileName();
      workshop.progress(runs.size(), experiment.size(), next);
      Run run = source.solve(trial, options);
      if (workshop.interrupted() && !run.isProven()) {
        return;
      }
      ledger.record(run);
      runs.add(run);
    }
  }

  private List<Trial> trials(Path file) {
    String name = Printable.of(file.toString());
    String checksum = checksum(file);
    List<Trial> trials = new ArrayList<>();
    for (Contender contender : experiment.contenders()) {
      for (long seed : experiment.seeds()) {
        trials.add(new Trial(name, checksum, contender, seed, experiment.settings()));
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
  private final class Source {
    private final Path file;
    private Optional<Problem> problem = Optional.empty();
    private String refusal = "";

    Source(Path file) {
      this.file = file;
    }

    Run solve(Trial trial, Options options) {
      if (problem.isEmpty() && refusal.isEmpty()) {
        read();
      }
      if (problem.isEmpty()) {
        return Run.of(trial, 0, options, SolveResult.invalid(options, refusal).solution());
      }
      Solution solution = workshop.solve(problem.get(), options);
      solution.error().ifPresent(error -> workshop.warn(file + ": " + error));
      return Run.of(trial, problem.get().variables().size(), options, solution);
    }

    private void read() {
      try {
        problem = Optional.of(ProblemFiles.read(file));
      } catch (InvalidProblemException e) {
        refusal = String.valueOf(e.getMessage());
        workshop.warn(refusal);
      }
    }
  }
}
