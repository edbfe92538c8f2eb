package adopting.engine.search;

import adopting.engine.nogood.Context;
import adopting.engine.nogood.NodeSet;
import adopting.engine.nogood.ValuedNogood;
import adopting.engine.plan.SortedInts;
import java.util.Arrays;

/** Definition 6: a cost assessment, for whichever value it is filed under. It never changes. */
final class Assessment extends Estimate {
  static final Assessment NONE = new Assessment(0, NodeSet.EMPTY, 0, new int[0]);

  final NodeSet references;
  final int[] variables;

  /** An assessment by {@code node}, resting on {@code variables}: its predecessors, increasing. */
  Assessment(int node, NodeSet references, long cost, int[] variables) {
    this.references = references;
    this.variables = variables;
    this.cost = cost;
    referenceBits = Window.referenceBits(node, references);
    variableBits = Window.variableBits(node, variables);
    target = variables.length == 0 ? Context.ABSENT : variables[variables.length - 1];
  }

  /** The paper's {@code vn2ca}: {@code nogood} without the variable of {@code node}. */
  static Assessment of(int node, ValuedNogood nogood) {
    int[] variables = nogood.context().variables();
    int count = variables.length - (nogood.context().target() == node ? 1 : 0);
    return new Assessment(
        node, nogood.references(), nogood.cost(), Arrays.copyOf(variables, count));
  }

  /** Whether this rests on {@code variable}, whose bit in the node's window is {@code bit}. */
  boolean restsOn(int variable, long bit) {
    return (variableBits & bit) != 0
        && (bit != Window.FAR || SortedInts.contains(variables, variable));
  }

  @Override
  int partCount() {
    return 1;
  }

  @Override
  Assessment part(int index) {
    return this;
  }
}
