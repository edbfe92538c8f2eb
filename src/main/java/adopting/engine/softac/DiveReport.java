package adopting.engine.softac;

import java.util.Arrays;
import java.util.List;

/**
 * What one agent, or all together, found at a dive's node.
 *
 * @param settled whether no cost or deletion waits to be sent
 */
record DiveReport(boolean failed, boolean settled, long bound, Decision.Scored proposal) {
  static final int LENGTH = 3 + Decision.LENGTH;
  static final DiveReport FAILED = new DiveReport(true, true, 0, Decision.Scored.NONE);

  private static final int HAS_FAILED = 2;
  private static final int UNSETTLED = 1;

  /** Whether every variable has one value, so that the bound is that assignment's cost. */
  boolean isLeaf() {
    return !failed && settled && proposal.score() == 0;
  }

  void write(long[] figures, int step) {
    int at = step * LENGTH;
    figures[at] = failed ? HAS_FAILED : settled ? 0 : UNSETTLED;
    figures[at + 1] = bound;
    figures[at + 2] = proposal.score();
    int[] decision = new int[Decision.LENGTH];
    proposal.decision().write(decision, 0);
    for (int i = 0; i < decision.length; i++) {
      figures[at + 3 + i] = decision[i];
    }
  }

  /** Joins the agents' figures for one step of a round. The order of the agents does not matter. */
  static DiveReport merge(List<long[]> reports, int step) {
    int at = step * LENGTH;
    long status = 0;
    long bound = 0;
    long[] best = reports.get(0);
    for (long[] figures : reports) {
      status |= figures[at];
      bound += figures[at + 1];
      if (Arrays.compare(figures, at + 2, at + LENGTH, best, at + 2, at + LENGTH) > 0) {
        best = figures;
      }
    }
    int[] decision = new int[Decision.LENGTH];
    for (int i = 0; i < decision.length; i++) {
      decision[i] = (int) best[at + 3 + i];
    }
    return new DiveReport(
        (status & HAS_FAILED) != 0,
        status == 0,
        bound,
        new Decision.Scored(best[at + 2], Decision.read(decision, 0)));
  }
}
