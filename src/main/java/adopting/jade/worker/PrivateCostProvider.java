package adopting.jade.worker;

import adopting.engine.core.cost.CostFunction;
import adopting.engine.core.cost.Factor;
import adopting.engine.plan.Share;
import java.util.ArrayList;
import java.util.List;

/**
 * Supplies the cost functions that no message carries: lambdas, and a participant's private
 * constraints. It is called on the thread of the agent that runs the nodes.
 */
@FunctionalInterface
public interface PrivateCostProvider {
  /** The real cost function of one of a share's factors. */
  CostFunction costOf(Share share, Factor factor);

  /** The share with {@link #costOf} in place of each factor's function. */
  default Share apply(Share share) {
    List<Factor> factors = new ArrayList<>();
    for (Factor factor : share.factors()) {
      factors.add(new Factor(factor.id(), factor.scope(), factor.owner(), costOf(share, factor)));
    }
    return share.withFactors(factors);
  }
}
