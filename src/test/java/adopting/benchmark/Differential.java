package adopting.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import adopting.format.Format;
import adopting.format.ProblemFiles;
import adopting.format.Source;
import adopting.model.Assignment;
import adopting.model.Cost;
import adopting.model.InvalidProblemException;
import adopting.model.Problem;
import adopting.model.internal.Tuples;
import adopting.testing.Grammar;
import adopting.testing.RandomWcsp;
import adopting.testing.RandomXcsp;
import adopting.testing.RandomYaml;
import java.io.IOException;
import java.io.PrintStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.DefaultParser;
import org.apache.commons.cli.Options;
import org.apache.commons.cli.ParseException;

/**
 * Holds the readers and writers against the tools whose formats they are. It generates seeded
 * files, and compares what each assignment costs. Exits with 1 if any file differs or is refused.
 */
public final class Differential {
  private static final Options OPTIONS =
      new Options()
          .addOption(
              null,
              "files",
              true,
              "to read in each format; a tenth as many are written (default: 2000)")
          .addOption(null, "seed", true, "of the first file (default: 1)")
          .addOption(null, "python", true, "the command for CPython with PyYAML, such as python3")
          .addOption(null, "frodo", true, "the command for Java with FRODO on its class path")
          .addOption(null, "toulbar2", true, "its command")
          .addOption(null, "help", false, "this text");

  /** A problem with more assignments is sampled. */
  private static final int MAX_ASSIGNMENTS = 512;

  private static final int SAMPLES = 100;
  private static final int MAX_SHOWN = 10;

  /** The peers compute in doubles, and their libraries differ in the last bits. */
  private static final double RELATIVE_TOLERANCE = 1e-13;

  private static final double ABSOLUTE_TOLERANCE = 1e-11;

  /** Bodies with whole costs, whose sums and formulas the writers must put in a peer's terms. */
  private static final Grammar WRITTEN =
      new Grammar(
          """
      k 1
      k 2
      k 3
      T sum(vs)
      T vs.count(1)
      T sum((j % 3 + <k>) * v for j, v in enumerate(vs))
      T sum([4, 0, 7][v] for v in vs)
      H return 0 if <T> <= 4 * <k> + 3 else inf
      H return 0 if <T> == 2 + <k> else inf
      H return 0 if <k> <= <T> <= 9 * <k> else inf
      H return 0 if vs[0] == 1 or any(v == 0 for v in vs[1:]) else inf
      H return <k> * max(0, <T> - 5)
      H return abs(<T> - 6)
      H return min(<T>, 4 * <k>)
      H return 0 if <T> < 5 * <k> else 100
      """);

  private final Workbench bench;
  private final long first;
  private final PrintStream out;
  private boolean anyDiffers;

  /** A file for the peer, and the problem that it must mean. */
  private record Case(long seed, Problem problem, CostPeer.Query query) {}

  private Differential(Workbench bench, long first, PrintStream out) {
    this.bench = bench;
    this.first = first;
    this.out = out;
  }

  public static void main(String[] args) throws IOException, InterruptedException {
    // Many generated files draw a warning on purpose.
    System.setProperty("log4j2.level", "error");
    PrintStream out = new PrintStream(System.out, true, UTF_8);
    int exit = 0;
    try (Workbench bench = new Workbench(Path.of(""), 0, 0)) {
      CommandLine line = new DefaultParser().parse(OPTIONS, args);
      if (line.hasOption("help")
          || Stream.of("python", "frodo", "toulbar2").noneMatch(line::hasOption)) {
        out.println("bin/benchmark Differential [options], with at least one peer");
        Targets.describe(OPTIONS, out);
        exit = line.hasOption("help") ? 0 : 2;
      } else {
        exit = new Differential(bench, Targets.number(line, "seed", 1), out).run(line);
      }
    } catch (ParseException | IllegalArgumentException e) {
      System.err.println(e.getMessage());
      exit = 2;
    }
    System.exit(exit);
  }

  private int run(CommandLine line) throws IOException, InterruptedException, ParseException {
    int files = Targets.number(line, "files", 2000);
    if (line.hasOption("python")) {
      read(
          "YAML",
          files,
          RandomYaml::of,
          CostPeer.withAdapter(line.getOptionValue("python"), "python_costs.py"));
    }
    if (line.hasOption("frodo")) {
      CostPeer frodo = CostPeer.withAdapter(line.getOptionValue("frodo"), "FrodoCosts.java");
      read("XCSP", files, RandomXcsp::of, frodo);
      write(Format.XCSP, files / 10, frodo);
    }
    if (line.hasOption("toulbar2")) {
      CostPeer toulbar2 = CostPeer.toulbar2(line.getOptionValue("toulbar2"));
      read("WCSP", files, RandomWcsp::of, toulbar2);
      write(Format.WCSP, files / 10, toulbar2);
    }
    return anyDiffers ? 1 : 0;
  }

  private void read(String format, int files, LongFunction<String> generator, CostPeer peer)
      throws IOException, InterruptedException {
    List<Case> cases = new ArrayList<>();
    for (long seed = first; seed < first + files; seed++) {
      Path file =
          Files.writeString(
              bench.folder().resolve(seed + "." + format.toLowerCase(Locale.ROOT)),
              generator.apply(seed));
      try {
        cases.add(prepare(seed, ProblemFiles.read(file), file));
      } catch (InvalidProblemException e) {
        anyDiffers = true;
        out.println("seed " + seed + " is refused: " + e.getMessage());
      }
    }
    compare(format + " read", cases, peer);
  }

  private void write(Format format, int files, CostPeer peer)
      throws IOException, InterruptedException {
    List<Case> cases = new ArrayList<>();
    for (long seed = first; seed < first + files; seed++) {
      Random random = new Random(new SplittableRandom(seed).nextLong());
      // The widest have too many tuples for a table in XCSP. toulbar2 must list them all.
      int variables = 7 + random.nextInt(format == Format.XCSP ? 12 : 2);
      String text =
          RandomYaml.overList(variables, 2 + random.nextInt(2), WRITTEN.text("H", 2, random));
      Problem problem = ProblemFiles.read(Source.text("written", text));
      cases.add(prepare(seed, problem, bench.write(problem, format)));
    }
    compare(format + " written", cases, peer);
  }

  private static Case prepare(long seed, Problem problem, Path file) {
    int[] sizes = Tuples.sizes(problem.variables());
    List<int[]> assignments = new ArrayList<>();
    if (Tuples.count(sizes) <= MAX_ASSIGNMENTS) {
      int[] tuple = new int[sizes.length];
      do {
        assignments.add(tuple.clone());
      } while (Tuples.advance(tuple, sizes));
    } else {
      Random random = new Random(seed);
      Stream.generate(() -> Arrays.stream(sizes).map(random::nextInt).toArray())
          .limit(SAMPLES)
          .forEach(assignments::add);
    }
    return new Case(seed, problem, new CostPeer.Query(file, assignments));
  }

  private void compare(String title, List<Case> cases, CostPeer peer)
      throws IOException, InterruptedException {
    List<String> answers = peer.totals(cases.stream().map(Case::query).toList(), bench);
    long compared = 0;
    long allowed = 0;
    int differing = 0;
    for (int i = 0; i < cases.size(); i++) {
      List<String> totals = List.of(answers.get(i).split(" ", -1));
      Optional<String> difference =
          answers.get(i).startsWith(CostPeer.FAILED)
              ? Optional.of("the peer " + answers.get(i))
              : difference(cases.get(i), totals);
      if (difference.isEmpty()) {
        compared += totals.size();
        allowed += totals.stream().filter(total -> !total.equals(CostPeer.FORBIDDEN)).count();
      } else if (differing++ < MAX_SHOWN) {
        out.println("seed " + cases.get(i).seed() + ": " + difference.get());
        out.println(Files.readString(cases.get(i).query().file()).indent(4));
      }
    }
    anyDiffers |= differing > 0;
    out.printf(
        Locale.ROOT,
        "%s: %,d files, %,d differ; %,d assignments agree, of which %,d are allowed%n",
        title,
        cases.size(),
        differing,
        compared,
        allowed);
  }

  private static Optional<String> difference(Case each, List<String> totals) {
    Problem problem = each.problem();
    for (int i = 0; i < each.query().assignments().size(); i++) {
      Assignment assignment =
          Assignment.ofPositions(problem.variables(), each.query().assignments().get(i));
      Cost ours = problem.cost(assignment);
      if (!agree(ours, totals.get(i), problem.roundingError())) {
        return Optional.of(
            assignment + " costs " + ours + ", but " + totals.get(i) + " for the peer");
      }
    }
    return Optional.empty();
  }

  private static boolean agree(Cost ours, String theirs, BigDecimal statedError) {
    if (ours.isForbidden() || theirs.equals(CostPeer.FORBIDDEN) || theirs.equals(CostPeer.RAISES)) {
      return ours.isForbidden() && theirs.equals(CostPeer.FORBIDDEN);
    }
    double distance =
        ours.value().subtract(new BigDecimal(theirs)).abs().subtract(statedError).doubleValue();
    return distance
        <= ABSOLUTE_TOLERANCE + RELATIVE_TOLERANCE * Math.abs(ours.value().doubleValue());
  }
}
