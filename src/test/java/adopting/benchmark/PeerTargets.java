package adopting.benchmark;

import static adopting.benchmark.Figures.decimal;
import static adopting.benchmark.Figures.largest;
import static adopting.benchmark.Figures.mean;

import adopting.benchmark.Peer.Attempt;
import adopting.benchmark.Row.Verdict;
import adopting.generate.Generators;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.StringJoiner;

/**
 * Whole processes on JADE, beside other solvers on the same files. A peer that proves nothing
 * within the limit is charged the limit, which understates its time.
 *
 * @param peerFiles how many files of a class the peers get, since they may use up every limit
 */
record PeerTargets(Workbench bench, List<Peer> peers, Optional<Peer> toulbar2, int peerFiles) {
  private static final int SECONDS = 30;

  /** The speed-up is over the fastest distributed peer; empty if none was given. */
  private record Race(List<Solved> ours, OptionalDouble speedUp, String account) {}

  Row faster(String paperClass, int factor) throws IOException, InterruptedException {
    Race race = race(bench.paperClass(paperClass), SECONDS);
    Verdict verdict =
        race.speedUp().isEmpty()
            ? Verdict.UNTESTED
            : Verdict.of(race.speedUp().getAsDouble() >= factor && Row.allProven(race.ours()));
    String target = (factor > 1 ? factor + "× " : "") + "faster than the fastest peer";
    return new Row("`" + paperClass + "`", target, race.account(), verdict, race.ours());
  }

  Row largestPaperClass() throws IOException, InterruptedException {
    return allProven("`40_3_3`", bench.paperClass("40_3_3"), SECONDS);
  }

  Row graded() throws IOException, InterruptedException {
    List<Path> files = bench.generated(10, seed -> Generators.graded(40, 3, 0.2, 100, seed));
    return allProven("40 variables, density 0.2, costs 0..100", files, 60);
  }

  private Row allProven(String what, List<Path> files, int seconds)
      throws IOException, InterruptedException {
    Race race = race(files, seconds);
    boolean met =
        Row.allProven(race.ours()) && largest(race.ours(), Solved::wallSeconds) <= seconds;
    String target = "all proven, in " + seconds + " s a file";
    return new Row(what, target, race.account(), Verdict.of(met), race.ours());
  }

  private Race race(List<Path> files, int seconds) throws IOException, InterruptedException {
    List<Solved> ours = bench.solveEach(files, seconds);
    StringJoiner account = new StringJoiner("; ");
    account.add(Row.proven(ours) + ", mean " + decimal(mean(ours, Solved::wallSeconds)) + " s");
    account.add("longest " + decimal(largest(ours, Solved::wallSeconds)) + " s");
    int shared = Math.min(peerFiles, files.size());
    double fastest = Double.POSITIVE_INFINITY;
    for (Peer peer : peers) {
      List<Attempt> attempts = peer.solveEach(files.subList(0, shared), seconds, bench);
      account.add(describe(peer, attempts, ours));
      fastest = Math.min(fastest, mean(attempts, Attempt::seconds));
    }
    OptionalDouble speedUp = OptionalDouble.empty();
    if (!peers.isEmpty()) {
      speedUp = OptionalDouble.of(fastest / mean(ours.subList(0, shared), Solved::wallSeconds));
      account.add(decimal(speedUp.getAsDouble()) + "× as fast on those files");
    }
    if (toulbar2.isPresent()) {
      account.add(describe(toulbar2.get(), toulbar2.get().solveEach(files, seconds, bench), ours));
    }
    return new Race(ours, speedUp, account.toString());
  }

  private static String describe(Peer peer, List<Attempt> attempts, List<Solved> ours) {
    int proven = 0;
    for (int i = 0; i < attempts.size(); i++) {
      OptionalDouble optimum = attempts.get(i).optimum();
      if (optimum.isPresent()
          && ours.get(i).isProven()
          && optimum.getAsDouble() != ours.get(i).cost()) {
        throw new IllegalStateException(
            peer.name() + " finds " + optimum + " where we find " + ours.get(i).cost());
      }
      proven += optimum.isPresent() ? 1 : 0;
    }
    String time = (proven < attempts.size() ? "≥" : "") + decimal(mean(attempts, Attempt::seconds));
    return peer.name() + " " + proven + " of " + attempts.size() + ", " + time + " s";
  }
}
