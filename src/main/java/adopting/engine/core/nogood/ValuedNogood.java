package adopting.engine.core.nogood;

import adopting.engine.core.cost.Costs;
import java.util.List;

/**
 * Definition 5: under {@code context}, the constraints that {@code references} names cost at least
 * {@code cost}.
 */
public record ValuedNogood(NodeSet references, long cost, Context context) {
  /** The nogood that says nothing. */
  public static final ValuedNogood NONE = new ValuedNogood(NodeSet.EMPTY, 0, Context.EMPTY);

  public ValuedNogood {
    if (cost < 0 || cost > Costs.INFINITE) {
      throw new IllegalArgumentException("a nogood cannot cost " + cost);
    }
  }

  /**
   * Sum-inference (Proposition 2), for nogoods that share no reference. One that is infinite needs
   * no help, and stands alone so that its context stays small.
   */
  public ValuedNogood sum(ValuedNogood other) {
    if (references.intersects(other.references)) {
      throw new IllegalArgumentException("a sum would count a constraint twice");
    }
    if (cost == 0 || other.cost == 0 || Math.max(cost, other.cost) == Costs.INFINITE) {
      return stronger(other);
    }
    return new ValuedNogood(
        references.union(other.references),
        Costs.add(cost, other.cost),
        context.union(other.context));
  }

  /** The costlier of the two; then the one whose target has the higher priority; then this one. */
  public ValuedNogood stronger(ValuedNogood other) {
    if (cost != other.cost) {
      return cost > other.cost ? this : other;
    }
    return other.context.target() < context.target() ? other : this;
  }

  /** Min-resolution (Corollary 3.1) of one nogood for each value of {@code variable}. */
  public static ValuedNogood resolve(int variable, List<ValuedNogood> byValue) {
    NodeSet references = NodeSet.EMPTY;
    Context context = Context.EMPTY;
    long cost = Costs.INFINITE;
    for (ValuedNogood nogood : byValue) {
      references = references.union(nogood.references);
      context = context.union(nogood.context.without(variable));
      cost = Math.min(cost, nogood.cost);
    }
    return cost == 0 ? NONE : new ValuedNogood(references, cost, context);
  }
}
