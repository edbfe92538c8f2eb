package adopting.engine.search;

import adopting.engine.nogood.Context;
import adopting.engine.nogood.ValuedNogood;
import java.util.Arrays;

/** What one descendant has reported: its column of the paper's {@code ca}, and its {@code lr}. */
final class Descendant {
  final int sender;

  /** The strongest bound for each value that fits the view. */
  final Assessment[] byValue;

  /** The group within which step 1 of Remark 8 combines it. */
  int subtree;

  private final int node;

  // The last nogood stays when it stops fitting, because the sender will not repeat it.
  private Context lastContext = Context.EMPTY;
  private Assessment last = Assessment.NONE;
  private boolean lastIsDue;

  Descendant(int node, int size, int sender) {
    this.node = node;
    this.sender = sender;
    byValue = new Assessment[size];
    Arrays.fill(byValue, Assessment.NONE);
  }

  /** Line 2.11. */
  void receive(ValuedNogood nogood) {
    lastContext = nogood.context();
    last = Assessment.of(node, nogood);
    lastIsDue = true;
  }

  /** Line 3.17, for a variable that has changed. */
  void forget(int variable, long bit) {
    lastIsDue |= last.restsOn(variable, bit);
    for (int value = 0; value < byValue.length; value++) {
      if (byValue[value].restsOn(variable, bit)) {
        byValue[value] = Assessment.NONE;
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
    int changed = Estimator.UNCHANGED;
    if (due && view.fits(lastContext)) {
      boolean oneValue = lastContext.target() == node;
      int first = oneValue ? lastContext.values()[lastContext.size() - 1] : 0;
      for (int value = first; value < (oneValue ? first + 1 : byValue.length); value++) {
        Assessment stored = byValue[value];
        byValue[value] = workspace.combine(stored, last);
        if (byValue[value] != stored) {
          changed =
              Math.min(
                  changed, stored.cost == 0 ? last.target : Math.min(stored.target, last.target));
        }
      }
    }
    return changed;
  }
}
