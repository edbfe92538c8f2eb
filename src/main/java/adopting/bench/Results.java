package adopting.bench;

import adopting.run.ExitCode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The runs of an experiment so far, by class and configuration. */
public final class Results {
  private final List<Sample> samples = new ArrayList<>();
  private final List<ProblemClass> classes;
  private final ExitCode exitCode;

  Results(List<Run> runs) {
    Map<ProblemClass, Map<Configuration, List<Run>>> groups =
        new TreeMap<>(ProblemClass.BY_FAMILY_AND_SIZE);
    for (Run run : runs) {
      groups
          .computeIfAbsent(ProblemClass.of(run), problems -> new LinkedHashMap<>())
          .computeIfAbsent(run.trial().configuration(), configuration -> new ArrayList<>())
          .add(run);
    }
    groups.forEach(
        (problems, byConfiguration) ->
            byConfiguration.forEach(
                (configuration, own) -> samples.add(new Sample(problems, configuration, own))));
    classes = List.copyOf(groups.keySet());
    exitCode = runs.stream().map(r -> ExitCode.of(r.status())).reduce(ExitCode.DONE, ExitCode::or);
  }

  /** The worst over all runs. */
  public ExitCode exitCode() {
    return exitCode;
  }

  /** Mean, minimum and maximum by class, as lines for a terminal. */
  public String table() {
    return samples.isEmpty() ? "" : SummaryTable.of(samples, ProblemClass.sharedFolder(classes));
  }

  /** Draws the paper's three plots beside the CSV file, and returns their paths. */
  public List<Path> plot(Path csv) throws IOException {
    List<Sample> measured = samples.stream().filter(s -> s.failed() < s.runs().size()).toList();
    if (measured.isEmpty() || !Files.isRegularFile(csv)) {
      return List.of();
    }
    System.getProperties().putIfAbsent("java.awt.headless", "true");
    String stem = csv.getFileName().toString().replaceFirst("(?i)\\.csv$", "");
    List<Path> files = new ArrayList<>();
    for (Measure measure : List.of(Measure.CYCLES, Measure.MESSAGES, Measure.ENCCC)) {
      Path file = csv.resolveSibling(stem + "-" + measure.column() + ".png");
      new Plot(measured, measure).write(file);
      files.add(file);
    }
    return files;
  }
}
