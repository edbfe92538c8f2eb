package adopting.engine.adopt;

import adopting.engine.core.nogood.ValuedNogood;
import adopting.engine.plan.Share;

/** Everything that a node knows of costs under its view, and the paper's {@code h} over it. */
final class Estimator {
  /** In place of a prefix: none has changed. */
  static final int UNCHANGED = Integer.MAX_VALUE;

  /** The prefix that holds no variable. */
  static final int EMPTY_PREFIX = -1;

  private final int node;
  private final int size;
  private final boolean trims;
  private final AgentView view;
  private final LocalCosts local;
  private final ReceivedNogoods reports;
  private final ThresholdNogoods thresholds;
  private final Derivation ofValue;
  private int changedFrom = EMPTY_PREFIX;

  Estimator(Share share, AgentView view, LocalCosts local, ReceivedNogoods reports) {
    node = share.node();
    size = share.size();
    this.view = view;
    this.local = local;
    this.reports = reports;
    trims = share.settings().variant().isTuned();
    thresholds = new ThresholdNogoods(node);
    ofValue = new Derivation(node);
  }

  /** Line 3.17: drops what rested on the old value of {@code variable}. */
  void forget(int variable) {
    long bit = NodeMask.variableBit(node, variable);
    local.forget(variable);
    reports.forget(variable, bit);
    thresholds.forget(variable, bit);
    changedFrom = Math.min(changedFrom, variable);
  }

  /** Lines 2.2 to 2.4. */
  void receiveThreshold(ValuedNogood nogood) {
    if (view.fits(nogood.context()) && thresholds.add(CostAssessment.of(node, nogood))) {
      changedFrom = Math.min(changedFrom, nogood.context().target());
    }
  }

  /** Follows a change in the tree, after which any ancestor may need a nogood. */
  void regroup() {
    reports.regroup();
    changedFrom = EMPTY_PREFIX;
  }

  /**
   * Catches up with what was received.
   *
   * @return the shortest prefix whose bounds may have changed since the last call
   */
  int refresh() {
    local.refresh(view);
    int changed = Math.min(changedFrom, reports.refresh());
    changedFrom = UNCHANGED;
    return changed;
  }

  /**
   * Lines 3.7 and 3.14 on the whole view: min-resolves into {@code nogood}.
   *
   * @return the cheapest value; {@code current} if none is cheaper
   */
  int choose(int current, Derivation nogood) {
    Estimate common = thresholds.upTo(node);
    nogood.startResolving();
    int best = current;
    for (int value = 0; value < size; value++) {
      long cost = assess(value, node, common).cost;
      if (cost < nogood.cost || (cost == nogood.cost && value == current)) {
        best = value;
      }
      nogood.resolve(ofValue);
    }
    trim(node, common, nogood);
    return best;
  }

  /**
   * The paper's {@code min_resolution(prefix)}.
   *
   * @return false, leaving {@code nogood} unfinished, unless it costs more than {@code toBeat}
   */
  boolean resolve(int prefix, long toBeat, Derivation nogood) {
    Estimate common = thresholds.upTo(prefix);
    nogood.startResolving();
    for (int value = 0; value < size; value++) {
      if (assess(value, prefix, common).cost <= toBeat) {
        return false;
      }
      nogood.resolve(ofValue);
    }
    trim(prefix, common, nogood);
    return true;
  }

  /** In {@code tuned}, resolves again with no more of each value's bound than the minimum needs. */
  private void trim(int prefix, Estimate common, Derivation nogood) {
    long needed = nogood.cost;
    if (trims && needed > 0) {
      nogood.startResolving();
      for (int value = 0; value < size; value++) {
        assess(value, prefix, common).trimTo(needed);
        nogood.resolve(ofValue);
      }
    }
  }

  /** Remark 8. */
  private Derivation assess(int value, int prefix, Estimate threshold) {
    reports.sum(value, prefix, ofValue);
    local.addTo(ofValue, value, prefix);
    ofValue.sum(threshold);
    return ofValue;
  }
}
