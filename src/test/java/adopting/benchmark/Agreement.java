package adopting.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import adopting.Backend;
import adopting.Explanation;
import adopting.Options;
import adopting.Solution;
import adopting.Status;
import adopting.engine.core.message.Stage;
import adopting.format.Format;
import adopting.model.Problem;
import adopting.run.RuntimeHandle;
import adopting.run.SolveResult;
import adopting.testing.Allocations;
import adopting.testing.Verdicts;
import java.io.IOException;
import java.io.PrintStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.DefaultParser;
import org.apache.commons.cli.ParseException;

/**
 * Holds the default algorithm against an independent answer on many seeded problems, under random
 * delays and small table limits. Exits with 1 if any result is wrong.
 */
public final class Agreement {
  private static final org.apache.commons.cli.Options OPTIONS =
      new org.apache.commons.cli.Options()
          .addOption(null, "runs", true, "the number of problems (default: 1000)")
          .addOption(null, "seed", true, "of the first problem (default: 1)")
          .addOption(
              null, "toulbar2", true, "its command: larger problems, in place of brute force")
          .addOption(null, "private", false, "solve under masks")
          .addOption(null, "help", false, "this text");
  private static final int SECONDS = 20;
  private static final int[] TABLE_LIMITS = {1, 16, 256};

  private final Map<String, Integer> counts = new TreeMap<>();
  private final Optional<Peer> peer;
  private final boolean masked;
  private final Workbench bench;

  private Agreement(Optional<Peer> peer, boolean masked, Workbench bench) {
    this.masked = masked;
    this.peer = peer;
    this.bench = bench;
  }

  public static void main(String[] args) throws IOException, InterruptedException {
    PrintStream out = new PrintStream(System.out, true, UTF_8);
    int exit = 0;
    try (Workbench bench = new Workbench(Path.of(""), 0, 0)) {
      CommandLine line = new DefaultParser().parse(OPTIONS, args);
      if (line.hasOption("help")) {
        out.println("bin/benchmark Agreement [options]");
        Targets.describe(OPTIONS, out);
      } else {
        Optional<Peer> peer =
            Optional.ofNullable(line.getOptionValue("toulbar2")).map(Peer::toulbar2);
        int first = Targets.number(line, "seed", 1);
        exit =
            new Agreement(peer, line.hasOption("private"), bench)
                .run(first, Targets.number(line, "runs", 1000), out);
      }
    } catch (ParseException | IllegalArgumentException e) {
      System.err.println(e.getMessage());
      exit = 2;
    }
    System.exit(exit);
  }

  private int run(long first, int runs, PrintStream out) throws IOException, InterruptedException {
    for (long seed = first; seed < first + runs; seed++) {
      System.setProperty(
          "adopting.tuning", Allocations.EAGER + (seed % 4 == 0 ? ",masked_patience=5" : ""));
      try {
        check(seed);
      } catch (AssertionError e) {
        count("wrong");
        out.println("seed " + seed + ": " + e.getMessage());
      }
    }
    out.println(counts);
    return counts.containsKey("wrong") ? 1 : 0;
  }

  private void check(long seed) throws IOException, InterruptedException {
    Problem problem = peer.isPresent() ? Allocations.large(seed) : Allocations.small(seed);
    Options options =
        Options.builder()
            .runtime(Backend.SIMULATOR)
            .latency(1, 1000)
            .seed(seed)
            .tableLimit(
                TABLE_LIMITS[(int) (seed % TABLE_LIMITS.length)] * (peer.isPresent() ? 64 : 1))
            .isPrivate(masked)
            .explain(peer.isEmpty())
            .timeout(Duration.ofSeconds(SECONDS))
            .build();
    SolveResult result;
    try (RuntimeHandle runtime = new RuntimeHandle(options)) {
      result = runtime.solve(problem, () -> false);
    }
    Solution solution = result.solution();
    count(solution.status().name());
    if (result.stages().containsKey(Stage.PLANNING_AGAIN)) {
      count("planned again");
    }
    if (peer.isPresent()) {
      compare(problem, solution, peer.get());
    } else {
      Verdicts.assertProven(problem, solution);
      solution
          .explanation()
          .filter(explanation -> explanation.kind() != Explanation.Kind.COSTS)
          .ifPresent(conflict -> Verdicts.assertConflict(problem, conflict));
    }
  }

  private void compare(Problem problem, Solution solution, Peer other)
      throws IOException, InterruptedException {
    Peer.Attempt theirs =
        other.solveEach(List.of(bench.write(problem, Format.WCSP)), SECONDS, bench).get(0);
    boolean agrees;
    if (theirs.optimum().isPresent()) {
      BigDecimal optimum = BigDecimal.valueOf(theirs.optimum().getAsDouble());
      agrees =
          solution.bound().filter(bound -> bound.compareTo(optimum) <= 0).isPresent()
              && solution.cost().orElse(optimum).compareTo(optimum) >= 0;
    } else {
      agrees = solution.status() == Status.INFEASIBLE || solution.status() == Status.UNKNOWN;
    }
    if (!agrees) {
      throw new AssertionError(
          other.name() + " found " + theirs.optimum() + ", but we " + solution);
    }
  }

  private void count(String what) {
    counts.merge(what, 1, Integer::sum);
  }
}
