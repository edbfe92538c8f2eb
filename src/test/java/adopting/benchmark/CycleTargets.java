package adopting.benchmark;

import static adopting.benchmark.Figures.mean;
import static adopting.benchmark.Figures.whole;

import adopting.benchmark.Row.Verdict;
import adopting.generate.Generators;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Mean cycles on the simulator, which do not depend on the machine. */
record CycleTargets(Workbench bench) {
  private static final int SECONDS = 120;
  private static final String[] NO_TABLES = {"--table-limit", "0"};

  Row paperFiles() throws IOException, InterruptedException {
    return row("Default, `40_3_3`", 590, bench.paperClass("40_3_3"));
  }

  Row freshGraphs() throws IOException, InterruptedException {
    List<Path> files = bench.generated(25, seed -> Generators.colouring(40, 120, 3, seed));
    return row("Default, random graphs of 40 variables and 120 edges", 1200, files);
  }

  Row paperFilesWithoutTables() throws IOException, InterruptedException {
    return row("No tables, `25_3_3`", 1385, bench.paperClass("25_3_3"), NO_TABLES);
  }

  Row gradedWithoutTables() throws IOException, InterruptedException {
    List<Path> files = bench.generated(25, seed -> Generators.graded(14, 3, 0.4, 100, seed));
    return row("No tables, 14 variables, density 0.4, costs 0..100", 5000, files, NO_TABLES);
  }

  private Row row(String what, int target, List<Path> files, String... options)
      throws IOException, InterruptedException {
    List<Solved> runs = bench.simulate(files, SECONDS, options);
    double cycles = mean(runs, run -> run.metric("cycles"));
    return new Row(
        what,
        "at most " + whole(target) + " cycles",
        whole(cycles) + " cycles, " + Row.proven(runs),
        Verdict.of(cycles <= target && Row.allProven(runs)),
        runs);
  }
}
