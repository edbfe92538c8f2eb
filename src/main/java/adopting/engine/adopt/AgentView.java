package adopting.engine.adopt;

import adopting.engine.core.message.StampedNogood;
import adopting.engine.core.nogood.Context;
import adopting.engine.core.nogood.NodeSet;
import adopting.engine.core.nogood.ValuedNogood;
import java.util.Arrays;

/** The newest value that a node has heard of for each predecessor that it is linked to. */
final class AgentView {
  /** The stamp of a variable that is linked but has not been heard from. */
  static final long UNHEARD = -1;

  private final int node;
  private int[] variables = {};
  private int[] values = {};
  private long[] stamps = {};

  AgentView(int node) {
    this.node = node;
  }

  /** The linked variables in increasing order. The array is replaced, never changed. */
  int[] variables() {
    return variables;
  }

  /** Links {@code variable}, unless it is linked, and gives its slot. */
  int link(int variable) {
    int found = slotOf(variable);
    if (found >= 0) {
      return found;
    }
    int at = -found - 1;
    int after = variables.length - at;
    variables = Arrays.copyOf(variables, at + after + 1);
    values = Arrays.copyOf(values, variables.length);
    stamps = Arrays.copyOf(stamps, variables.length);
    System.arraycopy(variables, at, variables, at + 1, after);
    System.arraycopy(values, at, values, at + 1, after);
    System.arraycopy(stamps, at, stamps, at + 1, after);
    variables[at] = variable;
    values[at] = Context.ABSENT;
    stamps[at] = UNHEARD;
    return at;
  }

  /** The position of {@code variable} in {@link #variables}; negative if it is not linked. */
  int slotOf(int variable) {
    return Arrays.binarySearch(variables, variable);
  }

  /** Takes an assignment unless a newer one is known, and tells whether the value changed. */
  boolean update(int slot, int value, long stamp) {
    if (stamp <= stamps[slot]) {
      return false;
    }
    boolean changed = values[slot] != value;
    values[slot] = value;
    stamps[slot] = stamp;
    return changed;
  }

  int valueOf(int variable) {
    int slot = slotOf(variable);
    return slot < 0 ? Context.ABSENT : values[slot];
  }

  /** Whether {@code context} agrees with this view, the node's own variable aside. */
  boolean fits(Context context) {
    int[] asked = context.variables();
    int slot = 0;
    for (int i = 0; i < asked.length && asked[i] != node; i++) {
      while (slot < variables.length && variables[slot] < asked[i]) {
        slot++;
      }
      if (slot == variables.length
          || variables[slot] != asked[i]
          || values[slot] != context.values()[i]) {
        return false;
      }
    }
    return true;
  }

  /** A nogood on the present values of {@code restsOn}, all of which are linked. */
  StampedNogood stamp(NodeSet references, long cost, int[] restsOn) {
    return stamp(references, cost, restsOn, Context.ABSENT, UNHEARD);
  }

  /** The same, where {@code restsOn} may end with the node's own variable. */
  StampedNogood stamp(NodeSet references, long cost, int[] restsOn, int ownValue, long ownStamp) {
    int[] theirValues = new int[restsOn.length];
    long[] theirStamps = new long[restsOn.length];
    int slot = 0;
    for (int i = 0; i < restsOn.length; i++) {
      boolean own = restsOn[i] == node;
      while (!own && variables[slot] != restsOn[i]) {
        slot++;
      }
      theirValues[i] = own ? ownValue : values[slot];
      theirStamps[i] = own ? ownStamp : stamps[slot];
    }
    Context context = new Context(restsOn, theirValues);
    return new StampedNogood(new ValuedNogood(references, cost, context), theirStamps);
  }
}
