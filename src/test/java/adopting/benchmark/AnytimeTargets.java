package adopting.benchmark;

import static adopting.benchmark.Figures.decimal;
import static adopting.benchmark.Figures.largest;
import static adopting.benchmark.Figures.megabytes;
import static adopting.benchmark.Figures.whole;

import adopting.benchmark.Peer.Attempt;
import adopting.benchmark.Row.Verdict;
import adopting.generate.Generators;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** What a run on JADE gives when its time limit stops it. */
record AnytimeTargets(Workbench bench, Optional<Peer> toulbar2) {
  private static final int SECONDS = 10;
  private static final int REFERENCE_SECONDS = 600;

  Row nearOptimum() throws IOException, InterruptedException {
    String what = "40 variables, density 0.25, costs 0..100, stopped at 10 s";
    String target = "within 2% of the optimum, with a true bound";
    if (toulbar2.isEmpty()) {
      return new Row(what, target, "needs --toulbar2", Verdict.UNTESTED, List.of());
    }
    List<Path> files = bench.generated(5, seed -> Generators.graded(40, 3, 0.25, 100, seed));
    List<Solved> runs = bench.solveEach(files, SECONDS);
    List<Attempt> references = toulbar2.get().solveEach(files, REFERENCE_SECONDS, bench);
    double worst = 0;
    boolean enclosed = true;
    for (int i = 0; i < runs.size(); i++) {
      double optimum = references.get(i).optimum().orElseThrow();
      worst = Math.max(worst, 100 * (runs.get(i).cost() - optimum) / optimum);
      enclosed &= runs.get(i).bound() <= optimum && optimum <= runs.get(i).cost();
    }
    double gap = largest(runs, run -> 100 * (run.cost() - run.bound()) / run.cost());
    String measured =
        String.join(
            "; ",
            "at worst " + decimal(worst) + "% above it",
            enclosed ? "every bound true" : "a false bound",
            "widest gap " + decimal(gap) + "%",
            Row.proven(runs));
    return new Row(what, target, measured, Verdict.of(worst <= 2 && enclosed), runs);
  }

  Row tooLargeToProve() throws IOException, InterruptedException {
    List<Path> files = bench.generated(1, seed -> Generators.colouring(1000, 3000, 3, seed));
    List<Solved> runs = bench.solveEach(files, SECONDS);
    Solved run = runs.get(0);
    String measured =
        String.join(
            ", ",
            "cost " + whole(run.cost()),
            "bound " + whole(run.bound()),
            "exit after " + decimal(run.wallSeconds()) + " s",
            megabytes((double) run.process().peakBytes()));
    return new Row(
        "Colouring 1,000 variables and 3,000 edges, stopped at 10 s",
        "an assignment and a bound",
        measured,
        Verdict.of(run.bound() <= run.cost()),
        runs);
  }
}
