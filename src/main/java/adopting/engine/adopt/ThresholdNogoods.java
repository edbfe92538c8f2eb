package adopting.engine.adopt;

import java.util.Arrays;

/** The paper's {@code th}: bounds that hold for every value, at most one for each target. */
final class ThresholdNogoods {
  private final Derivation workspace;
  private CostAssessment[] byTarget = new CostAssessment[1];
  private int count;

  ThresholdNogoods(int node) {
    workspace = new Derivation(node);
  }

  /** Line 2.4. Tells whether anything changed. */
  boolean add(CostAssessment threshold) {
    int at = 0;
    while (at < count && byTarget[at].target < threshold.target) {
      at++;
    }
    if (at < count && byTarget[at].target == threshold.target) {
      CostAssessment stored = byTarget[at];
      byTarget[at] = workspace.combine(stored, threshold);
      return byTarget[at] != stored;
    }
    if (count == byTarget.length) {
      byTarget = Arrays.copyOf(byTarget, 2 * count);
    }
    System.arraycopy(byTarget, at, byTarget, at + 1, count++ - at);
    byTarget[at] = threshold;
    return true;
  }

  void forget(int variable, long bit) {
    int kept = 0;
    for (int i = 0; i < count; i++) {
      if (!byTarget[i].restsOn(variable, bit)) {
        byTarget[kept++] = byTarget[i];
      }
    }
    count = kept;
  }

  /** The sum of those that rest on no variable after {@code prefix}, valid until the next call. */
  Estimate upTo(int prefix) {
    workspace.clear();
    for (int i = 0; i < count && byTarget[i].target <= prefix; i++) {
      workspace.sum(byTarget[i]);
    }
    return workspace;
  }
}
