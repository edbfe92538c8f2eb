package adopting.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.DefaultParser;
import org.apache.commons.cli.Options;
import org.apache.commons.cli.ParseException;

/** Measures the performance targets and prints them as a table. Exits with 1 if one is missed. */
public final class Targets {
  private static final Options OPTIONS =
      new Options()
          .addOption(null, "adopt", true, "the folder of the paper's Problem-GraphColor files")
          .addOption(null, "peer", true, "NAME=COMMAND: gets an XCSP file, prints the optimum last")
          .addOption(null, "toulbar2", true, "its command")
          .addOption(null, "files", true, "the most files of a class to solve (default: all)")
          .addOption(null, "peer-files", true, "the most of them that a peer gets (default: 5)")
          .addOption(null, "seed", true, "of the generated problems and the solves (default: 1)")
          .addOption(null, "help", false, "this text");

  private interface Target {
    Row measure() throws IOException, InterruptedException;
  }

  private Targets() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    PrintStream out = new PrintStream(System.out, true, UTF_8);
    int exit;
    try {
      exit = run(new DefaultParser().parse(OPTIONS, args), out) ? 0 : 1;
    } catch (ParseException | IllegalArgumentException e) {
      System.err.println(e.getMessage());
      exit = 2;
    }
    System.exit(exit);
  }

  private static boolean run(CommandLine line, PrintStream out)
      throws IOException, InterruptedException {
    Path paperFiles = Path.of(line.getOptionValue("adopt", "."));
    try (Workbench bench =
        new Workbench(paperFiles, number(line, "files", 25), number(line, "seed", 1))) {
      Map<String, Target> targets = targets(line, bench);
      if (line.hasOption("help")) {
        out.println("bin/benchmark Targets [ROW...] [options]\nRows: " + targets.keySet());
        describe(OPTIONS, out);
        return true;
      }
      List<String> names =
          line.getArgList().isEmpty() ? List.copyOf(targets.keySet()) : line.getArgList();
      if (!targets.keySet().containsAll(names)) {
        throw new IllegalArgumentException("the rows are " + targets.keySet());
      }
      out.println(Row.HEADER);
      boolean noneMissed = true;
      for (String name : names) {
        Row row = targets.get(name).measure();
        out.println(row.markdown());
        noneMissed &= row.verdict() != Row.Verdict.MISSED;
      }
      return noneMissed;
    }
  }

  private static Map<String, Target> targets(CommandLine line, Workbench bench) {
    Optional<Peer> toulbar2 =
        Optional.ofNullable(line.getOptionValue("toulbar2")).map(Peer::toulbar2);
    List<Peer> others =
        Stream.ofNullable(line.getOptionValues("peer"))
            .flatMap(Stream::of)
            .map(Peer::distributed)
            .toList();
    CycleTargets cycles = new CycleTargets(bench);
    PeerTargets peers = new PeerTargets(bench, others, toulbar2, number(line, "peer-files", 5));
    ScalingTargets scaling = new ScalingTargets(bench);
    AnytimeTargets anytime = new AnytimeTargets(bench, toulbar2);

    Map<String, Target> targets = new LinkedHashMap<>();
    targets.put("cycles", cycles::paperFiles);
    targets.put("cycles-fresh", cycles::freshGraphs);
    targets.put("no-tables", cycles::paperFilesWithoutTables);
    targets.put("no-tables-graded", cycles::gradedWithoutTables);
    targets.put("graded", peers::graded);
    targets.put("25_3_3", () -> peers.faster("25_3_3", 1));
    targets.put("40_3_2", () -> peers.faster("40_3_2", 1));
    targets.put("25_3_4", () -> peers.faster("25_3_4", 10));
    targets.put("40_3_3", peers::largestPaperClass);
    targets.put("start-up", scaling::startUp);
    targets.put("band", scaling::band);
    targets.put("processes", scaling::processes);
    targets.put("anytime", anytime::nearOptimum);
    targets.put("anytime-large", anytime::tooLargeToProve);
    targets.put("re-solve", ReSolveBenchmark::target);
    return targets;
  }

  static void describe(Options options, PrintStream out) {
    options
        .getOptions()
        .forEach(o -> out.println("  --" + o.getLongOpt() + "  " + o.getDescription()));
  }

  static int number(CommandLine line, String option, int usual) {
    int number = Integer.parseInt(line.getOptionValue(option, Integer.toString(usual)));
    if (number < 1) {
      throw new IllegalArgumentException("--" + option + " must be at least 1");
    }
    return number;
  }
}
