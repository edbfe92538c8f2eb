package adopting.cli;

import static adopting.cli.Arguments.option;

import adopting.io.AtomicFile;
import adopting.report.HtmlReport;
import adopting.run.JsonResult;
import adopting.run.ReadableResult;
import adopting.run.SolveResult;
import adopting.run.Trace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.cli.Option;
import org.jspecify.annotations.Nullable;

/** Where the results of {@code solve} go: standard output, and the files that options name. */
final class SolveOutputs implements AutoCloseable {
  private static final String OUTPUT = "output";
  private static final String REPORT = "report";
  private static final String TRACE = "trace";

  private final Arguments arguments;
  private final Terminal terminal;
  private Optional<AtomicFile> results = Optional.empty();
  private Optional<AtomicFile> page = Optional.empty();
  private final HtmlReport report = new HtmlReport();
  private Optional<Trace> trace = Optional.empty();
  private int added;
  private boolean anySolved;

  SolveOutputs(Arguments arguments, Terminal terminal) {
    this.arguments = arguments;
    this.terminal = terminal;
  }

  static List<Option> options() {
    return List.of(
        option("json", "", "print each result as one line of JSON"),
        option(OUTPUT, "FILE", "also write the results to FILE, as JSON lines"),
        option(REPORT, "FILE.html", "draw the results on one offline page"),
        option(TRACE, "FILE", "write every message to FILE, as JSON lines"));
  }

  /** Starts the files, so that one that cannot be written is refused before any solving. */
  void open() {
    try {
      refuseClashes();
      if (arguments.has(OUTPUT)) {
        results = Optional.of(AtomicFile.open(path(OUTPUT)));
      }
      if (arguments.has(REPORT)) {
        page = Optional.of(AtomicFile.open(path(REPORT)));
      }
      if (arguments.has(TRACE)) {
        trace = Optional.of(new Trace(path(TRACE)));
      }
    } catch (IOException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  Optional<Trace> trace() {
    return trace;
  }

  void add(String file, SolveResult result) throws IOException {
    if (arguments.has("json")) {
      terminal.out().println(JsonResult.of(file, result.solution()));
    } else {
      terminal.out().print(added > 0 ? System.lineSeparator() : "");
      terminal.out().println(ReadableResult.of(file, result.solution()));
    }
    if (results.isPresent()) {
      results.get().writer().append(JsonResult.of(file, result.solution())).append('\n');
    } else if (terminal.out().checkError()) {
      throw new IOException(Commands.UNWRITABLE);
    }
    if (page.isPresent()) {
      report.add(file, result);
    }
    added++;
    anySolved |= result.compiled().isPresent() && result.solution().error().isEmpty();
  }

  void commit() throws IOException {
    if (results.isPresent() && mayReplace(OUTPUT)) {
      results.get().commit();
    }
    if (page.isPresent() && mayReplace(REPORT)) {
      report.writeTo(page.get().writer());
      page.get().commit();
    }
  }

  @Override
  public void close() throws IOException {
    try {
      if (results.isPresent()) {
        results.get().close();
      }
      if (page.isPresent()) {
        page.get().close();
      }
    } finally {
      if (trace.isPresent()) {
        trace.get().close();
      }
    }
  }

  private boolean mayReplace(String option) throws IOException {
    Path file = path(option);
    if (anySolved || !Files.isRegularFile(file) || Files.size(file) == 0) {
      return true;
    }
    terminal.warn("nothing was solved, so " + file + " is left as it was");
    return false;
  }

  private Path path(String option) {
    return Path.of(arguments.value(option).orElseThrow());
  }

  private void refuseClashes() throws IOException {
    Map<Path, String> uses = new HashMap<>();
    for (String option : List.of(OUTPUT, REPORT, TRACE)) {
      if (arguments.value(option).equals(Optional.of("-"))) {
        throw new IllegalArgumentException(
            "--" + option + " needs a file; results go to standard output anyway");
      }
      if (arguments.has(option)) {
        refuse(uses.put(AtomicFile.identity(path(option)), option), "the file of --" + option);
      }
    }
    for (String file : uses.isEmpty() ? List.<String>of() : arguments.operands()) {
      refuse(uses.get(AtomicFile.identity(Path.of(file))), "the problem " + file);
    }
  }

  private static void refuse(@Nullable String option, String overwritten) {
    if (option != null) {
      throw new IllegalArgumentException(
          "--" + option + " would overwrite " + overwritten + "; give it another name");
    }
  }
}
