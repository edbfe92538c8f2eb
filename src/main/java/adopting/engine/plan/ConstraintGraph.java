package adopting.engine.plan;

import adopting.engine.core.cost.Factor;
import adopting.engine.core.cost.Instance;
import java.util.Arrays;

/** The primal graph (section 2.2): each variable's neighbours, in increasing order. */
record ConstraintGraph(int[][] neighbours) {
  static ConstraintGraph of(Instance instance) {
    int count = instance.sizes().length;
    IntLists mentions = new IntLists(count);
    for (int f = 0; f < instance.factors().size(); f++) {
      for (int variable : instance.factors().get(f).scope()) {
        mentions.add(variable, f);
      }
    }
    IntLists edges = new IntLists(count);
    int[] seenBy = new int[count];
    Arrays.fill(seenBy, -1);
    for (int variable = 0; variable < count; variable++) {
      seenBy[variable] = variable;
      for (int f : mentions.get(variable)) {
        Factor factor = instance.factors().get(f);
        for (int other : factor.scope()) {
          if (seenBy[other] != variable) {
            seenBy[other] = variable;
            edges.add(other, variable);
          }
        }
      }
    }
    return new ConstraintGraph(edges.toArrays());
  }

  int size() {
    return neighbours.length;
  }

  int degree(int variable) {
    return neighbours[variable].length;
  }
}
