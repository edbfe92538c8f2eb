package adopting.engine.adopt;

import adopting.engine.core.SortedInts;
import adopting.engine.core.cost.CostFunction;
import adopting.engine.core.cost.Costs;
import adopting.engine.core.cost.Culprits;
import adopting.engine.core.cost.DenseTable;
import adopting.engine.core.cost.Factor;
import adopting.engine.core.cost.LambdaCost;
import adopting.engine.core.nogood.Context;
import adopting.engine.core.nogood.NodeSet;
import java.util.Arrays;

/**
 * What one of the node's constraints costs for each value, under the view. A wide constraint that
 * can bound a partial tuple is split into steps: what each further predecessor adds to the bound.
 */
final class LocalFactor {
  private final int node;
  private final NodeSet reference;
  private final Factor factor;
  private final CostFunction function;
  private final int[] predecessors;
  private final int[] positions;
  private final int ownPosition;
  private final int[] tuple;
  private final int firstStep;
  private final boolean shrinks;

  /** By value, then by step. */
  private final CostAssessment[][] steps;

  private boolean stale = true;
  private long checks;

  /** With {@code shrinks}, a cost rests only on the variables that it needs. */
  LocalFactor(int node, int size, Factor factor, boolean shrinks) {
    int[] scope = factor.scope();
    this.node = node;
    reference = NodeSet.of(node);
    this.factor = factor;
    function = factor.function();
    predecessors = SortedInts.without(SortedInts.sorted(scope), node);
    positions = new int[predecessors.length];
    Arrays.setAll(positions, i -> factor.placeOf(predecessors[i]));
    ownPosition = factor.placeOf(node);
    tuple = new int[scope.length];
    boolean bounds =
        predecessors.length > 1
            && !(function instanceof DenseTable || function instanceof LambdaCost);
    firstStep = bounds ? 1 : predecessors.length;
    this.shrinks = shrinks && bounds;
    steps = new CostAssessment[size][predecessors.length - firstStep + 1];
  }

  int[] predecessors() {
    return predecessors;
  }

  long checks() {
    return checks;
  }

  CostAssessment[] steps(int value) {
    return steps[value];
  }

  /** Notes that a variable has changed, and tells whether that is one of this constraint's. */
  boolean forget(int variable) {
    boolean affected = SortedInts.contains(predecessors, variable);
    stale |= affected;
    return affected;
  }

  void refresh(AgentView view) {
    if (!stale) {
      return;
    }
    stale = false;
    for (int value = 0; value < steps.length; value++) {
      Arrays.fill(steps[value], CostAssessment.NONE);
      Arrays.fill(tuple, CostFunction.UNASSIGNED);
      if (ownPosition >= 0) {
        tuple[ownPosition] = value;
      }
      assess(steps[value], view);
    }
  }

  private void assess(CostAssessment[] ofValue, AgentView view) {
    long proven = 0;
    for (int known = 0; known <= predecessors.length; known++) {
      if (known > 0) {
        int value = view.valueOf(predecessors[known - 1]);
        if (value == Context.ABSENT) {
          return;
        }
        tuple[positions[known - 1]] = value;
      }
      long cost = known < firstStep ? 0 : check(known == predecessors.length);
      if (cost > proven) {
        // An infinite step stays infinite, whatever came before it.
        long added = cost == Costs.INFINITE ? cost : cost - proven;
        ofValue[known - firstStep] =
            new CostAssessment(node, reference, added, culprits(known, cost));
        proven = cost;
      }
    }
  }

  private long check(boolean complete) {
    checks++;
    return complete ? function.cost(tuple) : function.lowerBound(tuple);
  }

  /** Those of the first {@code known} predecessors that are needed to prove {@code cost}. */
  private int[] culprits(int known, long cost) {
    int[] needed = known == predecessors.length ? predecessors : Arrays.copyOf(predecessors, known);
    if (!shrinks) {
      return needed;
    }
    // The last of them is what raised the cost.
    int[] earlier = Arrays.copyOf(needed, known - 1);
    checks += earlier.length;
    return SortedInts.union(
        Culprits.among(earlier, factor, tuple, cost), new int[] {needed[known - 1]});
  }
}
