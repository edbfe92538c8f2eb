package adopting.engine.adopt;

import adopting.engine.core.cost.Costs;
import adopting.engine.core.nogood.NodeSet;
import adopting.engine.core.nogood.ValuedNogood;
import adopting.engine.plan.Branch;
import adopting.engine.plan.Share;
import adopting.engine.plan.Tuning;
import adopting.engine.plan.Tuning.Parameter;
import adopting.engine.plan.Variant;

/**
 * What a node's nogoods say of their culprits. A global nogood (Definition 3) says nothing, so its
 * receiver takes it to stand for a whole subtree: it sums across subtrees, and never within one.
 */
final class References {

  private final Variant variant;
  private final Tuning tuning;
  private final Branch branch;
  private final NodeSet subtree;

  References(Share share) {
    variant = share.settings().variant();
    tuning = share.settings().tuning();
    branch = share.branch();
    NodeSet all = NodeSet.of(share.node());
    if (variant.isTuned() || !variant.hasReferences()) {
      for (Branch.Child child : branch.children()) {
        all = all.union(child.subtree());
      }
    }
    subtree = all;
  }

  NodeSet sent(Derivation nogood) {
    if (!variant.hasReferences()) {
      return NodeSet.EMPTY;
    }
    NodeSet exact = nogood.references();
    boolean coarse =
        variant.isTuned()
            && nogood.cost < Costs.INFINITE
            && exact.runs().length > 2 * tuning.whole(Parameter.REFERENCE_RUNS);
    return coarse ? subtree : exact;
  }

  NodeSet sent(CostAssessment threshold) {
    return variant.hasReferences() ? threshold.references : NodeSet.EMPTY;
  }

  NodeSet announced(Derivation bound) {
    return variant.hasReferences() ? bound.references() : subtree;
  }

  ValuedNogood ofNogood(int sender, ValuedNogood nogood) {
    return variant.hasReferences()
        ? nogood
        : standingFor(GivenTree.childAbove(branch, sender).subtree(), nogood);
  }

  ValuedNogood ofThreshold(ValuedNogood nogood) {
    return variant.hasReferences() ? nogood : standingFor(subtree, nogood);
  }

  private static ValuedNogood standingFor(NodeSet nodes, ValuedNogood nogood) {
    return new ValuedNogood(nodes, nogood.cost(), nogood.context());
  }
}
