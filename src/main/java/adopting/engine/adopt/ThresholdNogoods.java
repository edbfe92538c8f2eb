package adopting.engine.adopt;

import java.util.ArrayList;
import java.util.List;

/** The paper's {@code th}: bounds that hold for every value, at most one for each target. */
final class ThresholdNogoods {
  private final Derivation workspace;
  private final List<CostAssessment> byTarget = new ArrayList<>();

  ThresholdNogoods(int node) {
    workspace = new Derivation(node);
  }

  /** Line 2.4. Tells whether anything changed. */
  boolean add(CostAssessment threshold) {
    int at = 0;
    while (at < byTarget.size() && byTarget.get(at).target < threshold.target) {
      at++;
    }
    if (at < byTarget.size() && byTarget.get(at).target == threshold.target) {
      CostAssessment combined = workspace.combine(byTarget.get(at), threshold);
      return byTarget.set(at, combined) != combined;
    }
    byTarget.add(at, threshold);
    return true;
  }

  void forget(int variable, long bit) {
    byTarget.removeIf(threshold -> threshold.restsOn(variable, bit));
  }

  /** The sum of those that rest on no variable after {@code prefix}, valid until the next call. */
  Estimate upTo(int prefix) {
    workspace.clear();
    for (int i = 0; i < byTarget.size() && byTarget.get(i).target <= prefix; i++) {
      workspace.sum(byTarget.get(i));
    }
    return workspace;
  }
}
