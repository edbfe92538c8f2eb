package adopting.engine.adopt;

import adopting.engine.core.nogood.Context;
import adopting.engine.core.nogood.ValuedNogood;
import java.util.Arrays;

/** What one descendant has reported: its column of the paper's {@code ca}, and its {@code lr}. */
final class Descendant {
  final int sender;

  /** The strongest bound for each value that fits the view. */
  final CostAssessment[] byValue;

  /** The group within which step 1 of Remark 8 combines it. */
  int subtree;

  private final int node;

  // The last nogood stays when it stops fitting, because the sender will not repeat it.
  private Context lastContext = Context.EMPTY;
  private CostAssessment last = CostAssessment.NONE;
  private boolean lastIsDue;

  Descendant(int node, int size, int sender) {
    this.node = node;
    this.sender = sender;
    byValue = new CostAssessment[size];
    Arrays.fill(byValue, CostAssessment.NONE);
  }

  /** Line 2.11. Tells whether that displaced a nogood that had not been filed yet. */
  boolean receive(ValuedNogood nogood) {
    boolean displaced = lastIsDue;
    lastContext = nogood.context();
    last = CostAssessment.of(node, nogood);
    lastIsDue = true;
    return displaced;
  }

  /** Line 3.17, for a variable that has changed. */
  void forget(int variable, long bit) {
    lastIsDue |= last.restsOn(variable, bit);
    for (int value = 0; value < byValue.length; value++) {
      if (byValue[value].restsOn(variable, bit)) {
        byValue[value] = CostAssessment.NONE;
        lastIsDue = true;
      }
    }
  }

  /**
   * Lines 2.18 to 2.20 and 3.18: files the last nogood, if it fits and could add something.
   *
   * @return the shortest prefix whose bounds have changed, or {@link Estimator#UNCHANGED}
   */
  int apply(AgentView view, Derivation workspace) {
    boolean due = lastIsDue;
    lastIsDue = false;
    return due && view.fits(lastContext) ? file(last, lastContext, workspace) : Estimator.UNCHANGED;
  }

  /**
   * Files a nogood that fits the view under the value that its context names, or under all.
   *
   * @return as for {@link #apply}
   */
  int file(CostAssessment incoming, Context context, Derivation workspace) {
    boolean oneValue = context.target() == node;
    int first = oneValue ? context.values()[context.size() - 1] : 0;
    int end = oneValue ? first + 1 : byValue.length;
    int changed = Estimator.UNCHANGED;
    for (int value = first; value < end; value++) {
      CostAssessment stored = byValue[value];
      byValue[value] = workspace.combine(stored, incoming);
      if (byValue[value] != stored) {
        changed = Math.min(changed, incoming.target);
        changed = stored.cost == 0 ? changed : Math.min(changed, stored.target);
      }
    }
    return changed;
  }
}
