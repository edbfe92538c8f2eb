package adopting.benchmark;

import static adopting.benchmark.Figures.largest;
import static adopting.benchmark.Figures.mean;
import static adopting.benchmark.Figures.whole;

import java.util.List;

/**
 * A line of the table of targets, in Markdown.
 *
 * @param runs ours, whose traffic is shown beside the verdict so that large tables hide nothing
 */
record Row(String what, String target, String measured, Verdict verdict, List<Solved> runs) {
  static final String HEADER =
      """
      | What | Target | Measured | Met | Mean cycles | Mean bytes | Largest message | Mean NCCC |
      |---|---|---|---|--:|--:|--:|--:|""";

  enum Verdict {
    MET("yes"),
    MISSED("**no**"),
    UNTESTED("not tested");

    private final String word;

    Verdict(String word) {
      this.word = word;
    }

    static Verdict of(boolean isMet) {
      return isMet ? MET : MISSED;
    }
  }

  static boolean allProven(List<Solved> runs) {
    return runs.stream().allMatch(Solved::isProven);
  }

  static String proven(List<Solved> runs) {
    return runs.stream().filter(Solved::isProven).count() + " of " + runs.size() + " proven";
  }

  String markdown() {
    String traffic =
        runs.isEmpty()
            ? " | | | "
            : String.join(
                " | ",
                whole(mean(runs, run -> run.metric("cycles"))),
                whole(mean(runs, run -> run.metric("bytes"))),
                whole(largest(runs, run -> run.metric("largest_message_bytes"))),
                whole(mean(runs, run -> run.metric("nccc"))));
    return "| " + String.join(" | ", what, target, measured, verdict.word, traffic) + " |";
  }
}
