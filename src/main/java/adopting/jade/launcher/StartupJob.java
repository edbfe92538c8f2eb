package adopting.jade.launcher;

import adopting.Options;
import adopting.Status;
import adopting.compile.CompiledProblem;
import adopting.engine.plan.Plan;
import adopting.format.Source;
import adopting.io.AtomicFile;
import adopting.jade.launcher.job.JobManager;
import adopting.jade.launcher.job.JobSpec;
import adopting.report.HtmlReport;
import adopting.run.ExitCode;
import adopting.run.JsonResult;
import adopting.run.ReadableResult;
import adopting.run.SolveListener;
import adopting.run.SolveResult;
import adopting.run.Trace;
import adopting.text.Printable;
import jade.core.Agent;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Solves the launcher's {@code problem} on its own thread, and prints and writes the result. */
public record StartupJob(Agent launcher, LauncherArguments arguments) {
  private static final List<String> OUTPUTS = List.of("output", "report", "trace");

  /** Starts to solve, if the arguments name a problem. */
  public void start(JobManager jobs, Options options) {
    arguments.format();
    Optional<Path> problem = arguments.path("problem");
    if (problem.isPresent()) {
      Runnable job = () -> finish(solve(problem.get(), jobs, options));
      new Thread(job, launcher.getLocalName() + "-problem").start();
    }
  }

  /** Reports wrong arguments as an {@code INVALID} result, which a program may be waiting for. */
  public void refuse(String error) {
    finish(SolveResult.invalid(Options.defaults(), launcher.getLocalName() + ": " + error));
  }

  private SolveResult solve(Path file, JobManager jobs, Options options) {
    try {
      checkOutputs();
    } catch (IOException e) {
      return SolveResult.invalid(options, String.valueOf(e.getMessage()));
    }
    Optional<Path> traceFile = arguments.path("trace");
    try (Trace trace = traceFile.isPresent() ? new Trace(traceFile.get()) : null) {
      Source source = Source.file(file);
      return jobs.solve(
          arguments.format().map(source::as).orElse(source),
          JobSpec.of(options, Optional.ofNullable(trace).map(Trace::observer)),
          1,
          new Tracing(name(), trace));
    } catch (IOException | RuntimeException | Error e) {
      return SolveResult.failed(options, e);
    }
  }

  /** A file that cannot be written is refused before the solve, not after it. */
  private void checkOutputs() throws IOException {
    for (String key : OUTPUTS) {
      Optional<Path> path = target(key);
      if (path.isPresent() && (Files.isRegularFile(path.get()) || !Files.exists(path.get()))) {
        AtomicFile.open(path.get()).close();
      }
    }
  }

  private Optional<Path> target(String key) throws IOException {
    Optional<Path> path = arguments.path(key);
    for (String other : List.of("problem", "output", "report")) {
      if (other.equals(key) || path.isEmpty()) {
        break;
      }
      Path taken = arguments.path(other).orElse(null);
      if (taken != null && AtomicFile.identity(taken).equals(AtomicFile.identity(path.get()))) {
        throw new IOException(key + " would overwrite the " + other + "; give it another name");
      }
    }
    return path;
  }

  private void finish(SolveResult outcome) {
    ExitCode code = ExitCode.of(outcome.solution().status());
    try {
      String json = JsonResult.of(name(), outcome.solution());
      print(arguments.isSet("json") ? json : ReadableResult.of(name(), outcome.solution()));
      write(outcome, json);
    } catch (IOException | RuntimeException e) {
      Logger.getLogger(StartupJob.class.getName())
          .severe(Printable.of(String.valueOf(e.getMessage())));
      code = code.or(outcome.compiled().isEmpty() ? code : ExitCode.of(Status.FAILED));
    }
    if (arguments.isSet("exit")) {
      new PlatformShutdown(launcher, code).begin(outcome.traffic());
    }
  }

  private static void print(String text) {
    byte[] bytes = (text + System.lineSeparator()).getBytes(StandardCharsets.UTF_8);
    System.out.write(bytes, 0, bytes.length);
    System.out.flush();
  }

  /** The result comes last, since programs wait for it to appear. */
  private void write(SolveResult outcome, String json) throws IOException {
    Optional<Path> output = target("output");
    try {
      Optional<Path> page = outcome.compiled().isPresent() ? target("report") : Optional.empty();
      if (page.isPresent()) {
        HtmlReport report = new HtmlReport();
        report.add(name(), outcome);
        AtomicFile.write(page.get(), report::writeTo);
      }
    } finally {
      if (output.isPresent()) {
        AtomicFile.write(output.get(), out -> out.write(json + "\n"));
      }
    }
  }

  private String name() {
    return arguments.file("problem").orElse("");
  }

  private record Tracing(String file, @Nullable Trace trace) implements SolveListener {
    @Override
    public boolean cancelled() {
      return false;
    }

    @Override
    public void planned(CompiledProblem compiled, Plan plan) {
      if (trace != null) {
        trace.begin(file, compiled, plan);
      }
    }
  }
}
