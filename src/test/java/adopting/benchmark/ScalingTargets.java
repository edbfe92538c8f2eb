package adopting.benchmark;

import static adopting.benchmark.Figures.decimal;
import static adopting.benchmark.Figures.mean;
import static adopting.benchmark.Figures.median;
import static adopting.benchmark.Figures.megabytes;

import adopting.benchmark.Row.Verdict;
import adopting.generate.Generators;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** What start-up, size and distribution cost. */
record ScalingTargets(Workbench bench) {
  private static final int SECONDS = 300;

  Row startUp() throws IOException, InterruptedException {
    List<Path> file = bench.generated(1, seed -> Generators.colouring(3, 3, 2, seed));
    List<Timed> bare = new ArrayList<>();
    List<Solved> ours = new ArrayList<>();
    for (int turn = 0; turn < 11; turn++) {
      bare.add(new Platforms(bench).bootAndHalt());
      ours.addAll(bench.solveEach(file, SECONDS));
    }
    double solving = median(ours, Solved::wallSeconds);
    double booting = median(bare, Timed::seconds);
    return new Row(
        "Three variables",
        "at most 2× booting and halting JADE",
        ratio(solving, booting),
        Verdict.of(solving <= 2 * booting && Row.allProven(ours)),
        ours);
  }

  Row band() throws IOException, InterruptedException {
    List<Solved> small = bandOf(1000);
    List<Solved> large = bandOf(10_000);
    double[] seconds = {median(large, Solved::wallSeconds), median(small, Solved::wallSeconds)};
    double[] bytes = {peakMemory(large), peakMemory(small)};
    String memory = megabytes(bytes[0]) + " against " + megabytes(bytes[1]);
    boolean met = seconds[0] <= 15 * seconds[1] && bytes[0] <= 15 * bytes[1];
    return new Row(
        "A band of 10,000 variables against 1,000",
        "at most 15× the time and memory",
        ratio(seconds[0], seconds[1]) + "; " + decimal(bytes[0] / bytes[1]) + "×: " + memory,
        Verdict.of(met && Row.allProven(small) && Row.allProven(large)),
        large);
  }

  Row processes() throws IOException, InterruptedException {
    List<Solved> one = new ArrayList<>();
    List<Solved> four = new ArrayList<>();
    for (Path file : bench.paperClass("40_3_3").stream().limit(5).toList()) {
      one.add(new Platforms(bench).solve(file, 1));
      four.add(new Platforms(bench).solve(file, 4));
    }
    double apart = mean(four, run -> run.metric("seconds"));
    double together = mean(one, run -> run.metric("seconds"));
    boolean spread = four.stream().allMatch(run -> run.metric("containers") == 4);
    return new Row(
        "`40_3_3` in four processes against one",
        "at most 3× the solving time",
        ratio(apart, together) + "; " + Row.proven(four),
        Verdict.of(apart <= 3 * together && spread && Row.allProven(one) && Row.allProven(four)),
        four);
  }

  private List<Solved> bandOf(int variables) throws IOException, InterruptedException {
    Path file = bench.generated(1, seed -> Generators.band(variables, 3, 100, seed)).get(0);
    return bench.solveEach(Collections.nCopies(3, file), SECONDS);
  }

  private static double peakMemory(List<Solved> runs) {
    return median(runs, run -> run.process().peakBytes());
  }

  private static String ratio(double seconds, double base) {
    return decimal(seconds / base)
        + "×: "
        + decimal(seconds)
        + " s against "
        + decimal(base)
        + " s";
  }
}
