package adopting.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import adopting.benchmark.Contestant.Other;
import adopting.benchmark.Contestant.Ours;
import adopting.benchmark.CostTable.Cell;
import adopting.benchmark.CostTable.Run;
import adopting.format.Format;
import adopting.format.ProblemFiles;
import adopting.model.Assignment;
import adopting.model.InvalidProblemException;
import adopting.model.Objective;
import adopting.model.Problem;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.DefaultParser;
import org.apache.commons.cli.Options;
import org.apache.commons.cli.ParseException;

/**
 * Gives several solvers the same time on each file, and prints the costs that they reach. Every
 * cost is computed here from an assignment, on the original file.
 */
public final class EqualTime {
  private static final String USAGE =
      """
      bin/benchmark EqualTime FILE... [options]
      A peer's COMMAND gets a file and the seconds, and is killed one second after them. For each
      answer it prints a line: `assignment`, then the position of each variable's value, from 0.""";
  private static final Options OPTIONS =
      new Options()
          .addOption(null, "seconds", true, "the limit of each run (default: 10)")
          .addOption(null, "seeds", true, "our runs on a file, given as their mean (default: 1)")
          .addOption(null, "best", true, "a TSV of known costs, with the columns path and best")
          .addOption(null, "variant", true, "LABEL=TUNING: ours with -Dadopting.tuning=TUNING")
          .addOption(null, "launcher", true, "[LABEL=]PATH: another build's bin/adopting")
          .addOption(null, "wcsp-peer", true, "NAME=COMMAND: a peer that reads WCSP")
          .addOption(null, "xcsp-peer", true, "NAME=COMMAND: a peer that reads XCSP")
          .addOption(null, "only", true, "the columns to run, with commas; the first is `ours`")
          .addOption(null, "jobs", true, "peers to run at a time; ours runs alone (default: 1)")
          .addOption(null, "help", false, "this text");

  private final Workbench bench;
  private final List<Contestant> contestants;
  private final int seconds;
  private final int seeds;
  private final int jobs;

  private record Named(String name, String value) {}

  private EqualTime(CommandLine line, Workbench bench) {
    this.bench = bench;
    this.contestants = contestants(line);
    this.seconds = Targets.number(line, "seconds", 10);
    this.seeds = Targets.number(line, "seeds", 1);
    this.jobs = Targets.number(line, "jobs", 1);
  }

  public static void main(String[] args)
      throws IOException, InterruptedException, ExecutionException {
    PrintStream out = new PrintStream(System.out, true, UTF_8);
    try (Workbench bench = new Workbench(Path.of(""), 0, 0)) {
      CommandLine line = new DefaultParser().parse(OPTIONS, args);
      if (line.hasOption("help")) {
        out.println(USAGE);
        Targets.describe(OPTIONS, out);
      } else {
        new EqualTime(line, bench).print(files(line), known(line), out);
      }
    } catch (ParseException | IllegalArgumentException e) {
      System.err.println(e.getMessage());
      System.exit(2);
    }
  }

  private static List<Path> files(CommandLine line) {
    if (line.getArgList().isEmpty()) {
      throw new IllegalArgumentException("name some problem files; see --help");
    }
    return line.getArgList().stream().map(EqualTime::existing).toList();
  }

  private static Path existing(String name) {
    Path file = Path.of(name).toAbsolutePath().normalize();
    if (!Files.isRegularFile(file)) {
      throw new IllegalArgumentException("there is no file " + name);
    }
    return file;
  }

  /** The paths in the table are relative to its folder. */
  private static Map<Path, Double> known(CommandLine line) throws IOException {
    Map<Path, Double> known = new HashMap<>();
    if (line.hasOption("best")) {
      Path table = existing(line.getOptionValue("best"));
      List<List<String>> rows =
          Files.readString(table).strip().lines().map(r -> List.of(r.split("\t", -1))).toList();
      if (rows.isEmpty()
          || !rows.get(0).containsAll(List.of("path", "best"))
          || rows.stream().anyMatch(row -> row.size() != rows.get(0).size())) {
        throw new IllegalArgumentException(table + " needs the columns path and best in each row");
      }
      for (List<String> row : rows.subList(1, rows.size())) {
        known.put(
            table.resolveSibling(row.get(rows.get(0).indexOf("path"))).normalize(),
            Double.valueOf(row.get(rows.get(0).indexOf("best"))));
      }
    }
    return known;
  }

  private static List<Contestant> contestants(CommandLine line) {
    Path launcher = Path.of(Workbench.COMMAND);
    List<Contestant> all = new ArrayList<>(List.of(new Ours("ours", launcher, "")));
    named(line, "variant")
        .forEach(n -> all.add(new Ours(n.name(), launcher, "-Dadopting.tuning=" + n.value())));
    named(line, "launcher").forEach(n -> all.add(new Ours(n.name(), existing(n.value()), "")));
    named(line, "wcsp-peer").forEach(n -> all.add(new Other(n.name(), n.value(), Format.WCSP)));
    named(line, "xcsp-peer").forEach(n -> all.add(new Other(n.name(), n.value(), Format.XCSP)));
    List<String> names = all.stream().map(Contestant::name).toList();
    if (Set.copyOf(names).size() < names.size()) {
      throw new IllegalArgumentException("each column needs a name of its own: " + names);
    }
    List<String> only =
        line.hasOption("only") ? List.of(line.getOptionValue("only").split(",", -1)) : names;
    if (!names.containsAll(only)) {
      throw new IllegalArgumentException("--only chooses among " + names);
    }
    return all.stream().filter(contestant -> only.contains(contestant.name())).toList();
  }

  private static Stream<Named> named(CommandLine line, String option) {
    return Stream.ofNullable(line.getOptionValues(option))
        .flatMap(Stream::of)
        .map(
            text -> {
              String[] parts = text.split("=", 2);
              if (parts.length < 2 && !option.equals("launcher")) {
                throw new IllegalArgumentException("--" + option + " needs NAME=..., not " + text);
              }
              return new Named(parts[0], parts[parts.length - 1]);
            });
  }

  private void print(List<Path> files, Map<Path, Double> known, PrintStream out)
      throws IOException, InterruptedException, ExecutionException {
    CostTable table = new CostTable(contestants.stream().map(Contestant::name).toList());
    out.println(table.header());
    for (Path file : files) {
      Problem problem = ProblemFiles.read(file);
      Map<Contestant, Cell> cells = runPeers(problem);
      for (Contestant contestant : contestants) {
        if (contestant instanceof Ours ours) {
          cells.put(ours, runOurs(ours, file, problem));
        }
      }
      Double best = known.get(file);
      out.println(
          table.add(
              file.subpath(Math.max(0, file.getNameCount() - 2), file.getNameCount()).toString(),
              problem.objective(),
              best == null ? OptionalDouble.empty() : OptionalDouble.of(best),
              contestants.stream().map(c -> cells.getOrDefault(c, new Cell(List.of()))).toList()));
    }
    out.println("\n" + table.summary());
  }

  private Cell runOurs(Ours ours, Path file, Problem problem)
      throws IOException, InterruptedException {
    List<Run> runs = new ArrayList<>();
    for (int seed = 1; seed <= seeds; seed++) {
      Timed process = ours.run(file, seconds, seed, bench);
      Solved result = Solved.parse(process.exit() == Timed.KILLED ? "" : process.output(), process);
      boolean failed = result.fields().isEmpty() || result.fields().containsKey("/error");
      runs.add(
          new Run(best(problem, Ours.assignments(result, problem)), process.seconds(), failed));
    }
    return new Cell(runs);
  }

  /** Leaves out the peers whose format cannot hold the problem. Converting is not timed. */
  private Map<Contestant, Cell> runPeers(Problem problem)
      throws IOException, InterruptedException, ExecutionException {
    Map<Format, Optional<Path>> converted = new EnumMap<>(Format.class);
    List<Other> peers = new ArrayList<>();
    List<Callable<Timed>> tasks = new ArrayList<>();
    for (Contestant contestant : contestants) {
      if (contestant instanceof Other peer) {
        if (!converted.containsKey(peer.format())) {
          converted.put(peer.format(), convert(problem, peer.format()));
        }
        Optional<Path> file = converted.getOrDefault(peer.format(), Optional.empty());
        if (file.isPresent()) {
          peers.add(peer);
          tasks.add(() -> peer.run(file.get(), seconds, bench));
        }
      }
    }
    ExecutorService pool = Executors.newFixedThreadPool(jobs);
    List<Future<Timed>> ended;
    try {
      ended = pool.invokeAll(tasks);
    } finally {
      pool.shutdownNow();
    }
    Map<Contestant, Cell> cells = new HashMap<>();
    for (int i = 0; i < peers.size(); i++) {
      Timed process = ended.get(i).get();
      OptionalDouble cost = best(problem, Other.assignments(process, problem));
      Run run = new Run(cost, process.seconds(), process.exit() > 0);
      cells.put(peers.get(i), new Cell(List.of(run)));
    }
    return cells;
  }

  private Optional<Path> convert(Problem problem, Format format) throws IOException {
    try {
      return Optional.of(bench.write(problem, format));
    } catch (InvalidProblemException e) {
      System.err.println(problem.name() + ": " + e.getMessage());
      return Optional.empty();
    }
  }

  private static OptionalDouble best(Problem problem, List<Assignment> assignments) {
    DoubleStream costs =
        assignments.stream()
            .map(problem::cost)
            .filter(cost -> !cost.isForbidden())
            .mapToDouble(cost -> cost.value().doubleValue());
    return problem.objective() == Objective.MAXIMIZE ? costs.max() : costs.min();
  }
}
