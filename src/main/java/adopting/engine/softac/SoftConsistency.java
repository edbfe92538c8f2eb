package adopting.engine.softac;

import adopting.engine.softac.CostNetwork.Arc;
import adopting.engine.sweep.WorkCounter;
import java.util.BitSet;

/**
 * Full directional arc consistency (Larrosa and Schiex, 2003) on one agent's constraints. Costs
 * move towards earlier variables and from there into the bound, and a value goes once its unary
 * cost reaches the gap.
 */
final class SoftConsistency {
  private final CostNetwork network;
  private final Branching branching;
  private final WorkCounter counter;
  private final PairRevision pairs;
  private final WideRevision wides;
  private final BitSet widesDue = new BitSet();

  /** The bound at which the node fails, less the parts of the other agents. */
  private long limit;

  SoftConsistency(CostNetwork network, Branching branching, WorkCounter counter) {
    this.network = network;
    this.branching = branching;
    this.counter = counter;
    pairs = new PairRevision(network, counter);
    wides = new WideRevision(network, counter);
  }

  /** Propagates until nothing changes. Returns false if the agent's bound reaches {@code most}. */
  boolean propagate(DiveState state, long most) {
    limit = most;
    widesDue.clear();
    for (int variable = 0; variable < network.supported.length; variable++) {
      boolean changed = state.shrunk.get(variable) || state.raised.get(variable);
      if (changed && !projectUnary(state, variable)) {
        return false;
      }
    }
    while (true) {
      if (!deleteCostlyValues(state)) {
        return false;
      } else if (state.shrunk.isEmpty() && state.raised.isEmpty() && widesDue.isEmpty()) {
        return true;
      }
      boolean binary = !state.shrunk.isEmpty() || !state.raised.isEmpty();
      if (!(binary ? reviseArcs(state) : reviseWides(state))) {
        return false;
      }
    }
  }

  /** One pass from the last variable to the first, which is the way that costs move. */
  private boolean reviseArcs(DiveState state) {
    int variable = network.supported.length;
    while ((variable = previousChanged(state, variable - 1)) >= 0) {
      boolean shrunk = state.shrunk.get(variable);
      state.shrunk.clear(variable);
      state.raised.clear(variable);
      int sent = 0;
      for (Arc arc : network.supported[variable]) {
        if ((shrunk || arc.receives) && pairs.revise(state, arc, limit - state.bound())) {
          sent++;
          if (!projectUnary(state, arc.variable)) {
            branching.noteConflict(arc.variable);
            branching.noteConflict(variable);
            return false;
          }
        }
      }
      for (int i = 0; shrunk && i < network.widesOn[variable].length; i++) {
        widesDue.set(network.widesOn[variable][i]);
      }
      counter.step(sent);
    }
    return true;
  }

  private static int previousChanged(DiveState state, int from) {
    return Math.max(state.shrunk.previousSetBit(from), state.raised.previousSetBit(from));
  }

  private boolean reviseWides(DiveState state) {
    for (int due = widesDue.nextSetBit(0); due >= 0; due = widesDue.nextSetBit(due + 1)) {
      widesDue.clear(due);
      CostNetwork.Wide wide = network.wides.get(due);
      if (wides.revise(state, wide, limit - state.bound())) {
        counter.step(wide.constraint().scope().length);
        if (!projectUnaries(state, wide.constraint().scope())) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean projectUnaries(DiveState state, int[] scope) {
    for (int variable : scope) {
      if (!projectUnary(state, variable)) {
        for (int culprit : scope) {
          branching.noteConflict(culprit);
        }
        return false;
      }
    }
    return true;
  }

  /** Moves a variable's least unary cost into the bound, and returns whether the node survives. */
  private boolean projectUnary(DiveState state, int variable) {
    int size = state.size(variable);
    long least = DiveState.DELETED;
    for (int i = 0; i < size && least > 0; i++) {
      least = Math.min(least, state.unary(variable, state.value(variable, i)));
    }
    counter.checks(4L + size);
    if (least >= limit - state.bound()) {
      return false;
    }
    for (int i = 0; least > 0 && i < size; i++) {
      state.addUnary(variable, state.value(variable, i), -least);
    }
    if (least > 0) {
      state.raiseBound(least);
    }
    return true;
  }

  private boolean deleteCostlyValues(DiveState state) {
    long gap = limit - state.bound();
    long checks = 0;
    for (int variable : network.own) {
      int size = state.size(variable);
      for (int i = size - 1; i >= 0 && size > 1; i--) {
        if (state.unary(variable, state.value(variable, i)) >= gap) {
          state.delete(variable, state.value(variable, i));
        }
      }
      checks += 2L + size;
    }
    counter.checks(checks);
    return gap > 0;
  }
}
