package adopting.engine.adopt;

import adopting.engine.core.SortedInts;
import adopting.engine.core.nogood.Context;
import adopting.engine.core.nogood.NodeSet;
import adopting.engine.core.nogood.ValuedNogood;
import java.util.Arrays;

/** Definition 6: a cost assessment, for whichever value it is filed under. It never changes. */
final class CostAssessment extends Estimate {
  static final CostAssessment NONE = new CostAssessment(0, NodeSet.EMPTY, 0, new int[0]);

  final NodeSet references;
  final int[] variables;

  /** An assessment by {@code node}, resting on {@code variables}: its predecessors, increasing. */
  CostAssessment(int node, NodeSet references, long cost, int[] variables) {
    this.references = references;
    this.variables = variables;
    this.cost = cost;
    referenceBits = NodeMask.referenceBits(node, references);
    variableBits = NodeMask.variableBits(node, variables);
    target = variables.length == 0 ? Context.ABSENT : variables[variables.length - 1];
  }

  /** The paper's {@code vn2ca}: {@code nogood} without the variable of {@code node}. */
  static CostAssessment of(int node, ValuedNogood nogood) {
    int[] variables = nogood.context().variables();
    int count = variables.length - (nogood.context().target() == node ? 1 : 0);
    return new CostAssessment(
        node, nogood.references(), nogood.cost(), Arrays.copyOf(variables, count));
  }

  /** Whether this rests on {@code variable}, whose bit in the node's window is {@code bit}. */
  boolean restsOn(int variable, long bit) {
    return (variableBits & bit) != 0
        && (bit != NodeMask.FAR || SortedInts.contains(variables, variable));
  }

  @Override
  int partCount() {
    return 1;
  }

  @Override
  CostAssessment part(int index) {
    return this;
  }
}
