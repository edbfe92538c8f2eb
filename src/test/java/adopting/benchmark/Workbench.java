package adopting.benchmark;

import adopting.format.Format;
import adopting.format.ProblemFiles;
import adopting.model.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.LongFunction;
import java.util.stream.Stream;

/** Makes problem files in a scratch folder, and runs the packaged command and others on them. */
final class Workbench implements AutoCloseable {
  static final String HEAP = "-Xmx2g";
  static final Path HOME = Path.of(System.getProperty("adopting.home", "")).toAbsolutePath();
  static final String COMMAND = HOME.resolve("bin/adopting").toString();
  static final Duration GRACE = Duration.ofSeconds(30);

  private final Path folder = Files.createTempDirectory("adopting-benchmark");
  private final Path paperFiles;
  private final int mostFiles;
  private final long seed;

  Workbench(Path paperFiles, int mostFiles, long seed) throws IOException {
    this.paperFiles = paperFiles.toAbsolutePath();
    this.mostFiles = mostFiles;
    this.seed = seed;
  }

  Path folder() {
    return folder;
  }

  /** The paper's files of a class such as {@code 40_3_3}. */
  List<Path> paperClass(String name) {
    List<Path> files = new ArrayList<>();
    for (int number = 0; number < Math.min(25, mostFiles); number++) {
      Path file = paperFiles.resolve("Problem-GraphColor-" + name + "_0.4_r" + number);
      if (!Files.isRegularFile(file)) {
        throw new IllegalArgumentException(
            "there is no " + file + "; name its folder with --adopt");
      }
      files.add(file);
    }
    return files;
  }

  /** One file for each of so many seeds. */
  List<Path> generated(int count, LongFunction<Problem> generator) throws IOException {
    List<Path> files = new ArrayList<>();
    for (int number = 0; number < Math.min(count, mostFiles); number++) {
      files.add(write(generator.apply(seed + number), Format.WCSP));
    }
    return files;
  }

  Path write(Problem problem, Format format) throws IOException {
    String extension = format == Format.XCSP ? "xml" : format.name().toLowerCase(Locale.ROOT);
    Path file = Files.createTempFile(folder, "problem", "." + extension);
    ProblemFiles.write(problem, format, file);
    return file;
  }

  /** Solves the files in one process on the simulator, at the paper's latencies. */
  List<Solved> simulate(List<Path> files, int seconds, String... options)
      throws IOException, InterruptedException {
    List<String> words =
        new ArrayList<>(List.of("--runtime", "simulator", "--latency", "150..250"));
    words.addAll(List.of(options));
    return solve(files, seconds, words);
  }

  /** Solves each file in a process of its own, on the default runtime. */
  List<Solved> solveEach(List<Path> files, int seconds) throws IOException, InterruptedException {
    List<Solved> results = new ArrayList<>();
    for (Path file : files) {
      results.addAll(solve(List.of(file), seconds, List.of()));
    }
    return results;
  }

  Timed run(List<String> command, Duration limit) throws IOException, InterruptedException {
    return Timed.run(command, Map.of(), limit, folder);
  }

  private List<Solved> solve(List<Path> files, int seconds, List<String> options)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(COMMAND, "solve", "--json"));
    command.addAll(List.of("--seed", Long.toString(seed), "--timeout", Integer.toString(seconds)));
    command.addAll(options);
    files.forEach(file -> command.add(file.toString()));
    Duration limit = Duration.ofSeconds(seconds).multipliedBy(files.size()).plus(GRACE);
    Timed process = Timed.run(command, Map.of("JAVA_OPTS", HEAP), limit, folder);
    List<String> lines = process.output().lines().toList();
    List<Solved> results = new ArrayList<>();
    for (int i = 0; i < files.size(); i++) {
      results.add(Solved.parse(i < lines.size() ? lines.get(i) : "{}", process));
    }
    return results;
  }

  @Override
  public void close() throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }
}
