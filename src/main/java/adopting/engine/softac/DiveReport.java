package adopting.engine.softac;

import java.util.Arrays;
import java.util.List;

/**
 * What one agent, or all together, found at a dive's node.
 *
 * @param settled whether no cost or deletion waits to be sent
 */
record DiveReport(boolean failed, boolean settled, long bound, Decision.Scored proposal) {
  /** A report has these figures for every step, which are added up, and then the proposals. */
  private static final int SUMMED_FIGURES = 3;

  static final int PROPOSAL_FIGURES = 1 + Decision.LENGTH;
  static final int LENGTH = SUMMED_FIGURES + PROPOSAL_FIGURES;
  static final DiveReport FAILED = new DiveReport(true, true, 0, Decision.Scored.NONE);

  /** Whether every variable has one value, so that the bound is that assignment's cost. */
  boolean isLeaf() {
    return !failed && settled && proposal.score() == 0;
  }

  void write(long[] figures, int step) {
    figures[step * SUMMED_FIGURES] = failed ? 1 : 0;
    figures[step * SUMMED_FIGURES + 1] = settled ? 0 : 1;
    figures[step * SUMMED_FIGURES + 2] = bound;
    int at = proposalAt(figures, step);
    figures[at] = proposal.score();
    int[] decision = new int[Decision.LENGTH];
    proposal.decision().write(decision, 0);
    for (int i = 0; i < decision.length; i++) {
      figures[at + 1 + i] = decision[i];
    }
  }

  private static int proposalAt(long[] figures, int step) {
    return figures.length / LENGTH * SUMMED_FIGURES + step * PROPOSAL_FIGURES;
  }

  /** Joins the agents' figures for one step of a round. The order of the agents does not matter. */
  static DiveReport merge(List<long[]> reports, int step) {
    long[] best = reports.get(0);
    int at = proposalAt(best, step);
    long[] sums = new long[SUMMED_FIGURES];
    for (long[] figures : reports) {
      for (int i = 0; i < SUMMED_FIGURES; i++) {
        sums[i] += figures[step * SUMMED_FIGURES + i];
      }
      if (Arrays.compare(figures, at, at + PROPOSAL_FIGURES, best, at, at + PROPOSAL_FIGURES) > 0) {
        best = figures;
      }
    }
    int[] decision = new int[Decision.LENGTH];
    for (int i = 0; i < decision.length; i++) {
      decision[i] = (int) best[at + 1 + i];
    }
    return new DiveReport(
        sums[0] > 0,
        sums[0] + sums[1] == 0,
        sums[2],
        new Decision.Scored(best[at], Decision.read(decision, 0)));
  }
}
