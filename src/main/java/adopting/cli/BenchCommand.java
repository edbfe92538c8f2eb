package adopting.cli;

import static adopting.cli.Arguments.option;

import adopting.Backend;
import adopting.Options;
import adopting.Solution;
import adopting.bench.Bench;
import adopting.bench.Experiment;
import adopting.bench.Results;
import adopting.model.Problem;
import adopting.run.ExitCode;
import adopting.run.RuntimeHandle;
import adopting.text.Printable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.cli.Option;

/** {@code adopting bench}: runs an experiment, or what an earlier call left of it. */
final class BenchCommand implements Command {
  private static final String OUTPUT = "output";

  @Override
  public Usage usage() {
    return new Usage(
        "bench",
        "FILE|FOLDER... [options]",
        "Compare algorithms over many files and seeds: a CSV file, a table and plots.",
        List.of(
            "adopting bench problems --algorithms Yos,aos,pon --timeout 60",
            "adopting bench problems --algorithms Yos --thresholds both --latency 150..250 --seeds 5",
            "adopting bench *.wcsp --runtime jade --containers 4 --output jade.csv"));
  }

  @Override
  public List<Option> options() {
    String help = "write or resume this file, with plots beside it (default: bench.csv)";
    List<Option> options = new ArrayList<>(List.of(option(OUTPUT, "FILE.csv", help)));
    options.addAll(Experiments.options());
    return options;
  }

  @Override
  public ExitCode run(Arguments arguments, Terminal terminal) throws IOException {
    Options base = arguments.solveOptions(Options.builder().runtime(Backend.SIMULATOR).build());
    Experiment experiment = Experiments.parse(arguments, base);
    List<Options> runs =
        experiment.configurations().stream()
            .map(each -> experiment.options(each, base.seed()))
            .toList();
    IneffectiveOptions.warn(arguments, runs, terminal);
    Experiments.warnOfOverridden(arguments, terminal);
    Path csv = Path.of(arguments.value(OUTPUT).orElse("bench.csv"));
    Results results;
    try (ProgressLine line = new ProgressLine(terminal)) {
      results = Bench.run(experiment, csv, new Environment(line, terminal));
    }
    terminal.out().print(results.table());
    if (!terminal.interrupted().getAsBoolean()) {
      terminal.err().println(Printable.of("Runs: " + csv));
      plot(results, csv, terminal);
    }
    if (terminal.interrupted().getAsBoolean()) {
      terminal.warn("interrupted; the same command resumes from " + csv);
      return results.exitCode().or(ExitCode.STOPPED_EARLY);
    }
    return results.exitCode();
  }

  private static void plot(Results results, Path csv, Terminal terminal) throws IOException {
    try {
      for (Path plot : results.plot(csv)) {
        terminal.err().println(Printable.of("Plot: " + plot));
      }
    } catch (IllegalStateException e) {
      // Java's graphics cannot start once Ctrl-C has begun the shutdown.
      if (!terminal.interrupted().getAsBoolean()) {
        throw e;
      }
    } catch (LinkageError | InternalError e) {
      terminal.warn("no plots: they need Java's desktop libraries and a font (" + e + ")");
    }
  }

  private record Environment(ProgressLine line, Terminal terminal) implements Bench.Environment {
    private static final int BAR_WIDTH = 20;

    @Override
    public Solution solve(Problem problem, Options options) {
      try (RuntimeHandle runtime = new RuntimeHandle(options)) {
        return runtime.solve(problem, this::interrupted).solution();
      }
    }

    @Override
    public boolean interrupted() {
      return terminal.interrupted().getAsBoolean();
    }

    @Override
    public void progress(long done, long total, String next) {
      int filled = (int) (BAR_WIDTH * done / total);
      String bar = "#".repeat(filled) + "-".repeat(BAR_WIDTH - filled);
      line.show("[" + bar + "] " + done + "/" + total + " " + Printable.of(next));
    }

    @Override
    public void warn(String message) {
      line.close();
      terminal.warn(message);
    }
  }
}
