package adopting.engine.adopt;

import adopting.engine.core.cost.Factor;
import adopting.engine.plan.Share;
import java.util.Arrays;

/** The paper's {@code l}: what the node's own constraints cost for each value, under the view. */
final class LocalCosts {
  private final LocalFactor[] factors;

  /** For each value, the assessments that cost something. */
  private final CostAssessment[][] costly;

  private final int[] costlyCounts;
  private boolean stale = true;
  private long checks;

  /** Links every variable of the share's constraints in {@code view}. */
  LocalCosts(Share share, AgentView view, boolean shrinks) {
    factors = new LocalFactor[share.factors().size()];
    int count = 0;
    for (Factor factor : share.factors()) {
      factors[count] = new LocalFactor(share.node(), share.size(), factor, shrinks);
      for (int variable : factors[count++].predecessors()) {
        view.link(variable);
      }
    }
    costly = new CostAssessment[share.size()][1];
    costlyCounts = new int[share.size()];
  }

  long checks() {
    return checks;
  }

  void forget(int variable) {
    for (LocalFactor factor : factors) {
      stale |= factor.forget(variable);
    }
  }

  /** Evaluates the constraints whose variables have changed, and no others. */
  void refresh(AgentView view) {
    if (!stale) {
      return;
    }
    stale = false;
    checks = 0;
    Arrays.fill(costlyCounts, 0);
    for (LocalFactor factor : factors) {
      factor.refresh(view);
      checks += factor.checks();
      for (int value = 0; value < costly.length; value++) {
        for (CostAssessment step : factor.steps(value)) {
          list(value, step);
        }
      }
    }
  }

  private void list(int value, CostAssessment step) {
    if (step.cost > 0) {
      if (costlyCounts[value] == costly[value].length) {
        costly[value] = Arrays.copyOf(costly[value], 2 * costly[value].length);
      }
      costly[value][costlyCounts[value]++] = step;
    }
  }

  /** Adds the costs of {@code value} that rest on no variable after {@code prefix}. */
  void addTo(Derivation sum, int value, int prefix) {
    for (int i = 0; i < costlyCounts[value]; i++) {
      if (costly[value][i].target <= prefix) {
        sum.sumDisjoint(costly[value][i]);
      }
    }
  }
}
