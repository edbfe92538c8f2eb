package adopting.engine.adopt;

import adopting.engine.core.nogood.Context;

/**
 * A lower bound that fits the agent view. It therefore names variables without their values, which
 * are looked up only if it is sent.
 */
abstract sealed class Estimate permits CostAssessment, Derivation {
  long cost;

  /** The references, in the {@link NodeMask} of the node. */
  long referenceBits;

  /** The variables other than the node's own, in its {@link NodeMask}. */
  long variableBits;

  /** The last of those variables, or {@link Context#ABSENT}. */
  int target = Context.ABSENT;

  abstract int partCount();

  /** One of the assessments that this was inferred from. */
  abstract CostAssessment part(int index);

  /** Lines 3.22 and 3.23: a higher cost, or the same cost with a target of higher priority. */
  final boolean beats(Estimate other) {
    return cost > other.cost || (cost == other.cost && target < other.target);
  }

  final boolean sharesReferenceWith(Estimate other) {
    long shared = referenceBits & other.referenceBits;
    if (shared != NodeMask.FAR) {
      return shared != 0;
    }
    for (int i = 0; i < partCount(); i++) {
      for (int j = 0; j < other.partCount(); j++) {
        if (part(i).references.intersects(other.part(j).references)) {
          return true;
        }
      }
    }
    return false;
  }
}
