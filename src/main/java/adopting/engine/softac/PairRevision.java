package adopting.engine.softac;

import adopting.engine.softac.CostNetwork.Arc;
import adopting.engine.sweep.WorkCounter;

/** Moves costs from a binary constraint onto one of its variables, until each value has support. */
final class PairRevision {
  private final int[] valuesAt;
  private final WorkCounter counter;

  /** By position in the other variable's domain: its value, and its cost beside the table's. */
  private final int[] others;

  private final long[] otherCosts;

  /** The values without support, and the least that each costs. */
  private final int[] unsupported;

  private final long[] least;

  PairRevision(CostNetwork network, WorkCounter counter) {
    valuesAt = network.valuesAt;
    this.counter = counter;
    others = new int[network.largestDomain];
    otherCosts = new long[others.length];
    unsupported = new int[others.length];
    least = new long[others.length];
  }

  /**
   * Gives each value a support that costs nothing, counting the support's unary cost if the arc
   * receives it. Returns whether any cost moved.
   */
  boolean revise(DiveState state, Arc arc, long gap) {
    int count = findUnsupported(state, arc);
    if (count == 0) {
      return false;
    }
    findLeast(state, arc, count);
    int kept = 0;
    boolean moved = false;
    for (int i = 0; i < count; i++) {
      int value = unsupported[i];
      if (least[i] >= gap - state.unary(arc.variable, value)) {
        state.addUnary(arc.variable, value, DiveState.DELETED);
        state.delete(arc.variable, value);
        moved = true;
      } else if (least[i] > 0) {
        unsupported[kept] = value;
        least[kept++] = least[i];
      }
    }
    if (kept > 0 && arc.receives) {
      extend(state, arc, kept);
    }
    for (int i = 0; i < kept; i++) {
      state.add(arc.offsetsAt + unsupported[i], -least[i]);
      state.addUnary(arc.variable, unsupported[i], least[i]);
      state.raised.set(arc.variable);
    }
    return moved || kept > 0;
  }

  private int findUnsupported(DiveState state, Arc arc) {
    long[] cells = state.cells;
    int at = valuesAt[arc.variable];
    int otherAt = valuesAt[arc.other];
    int size = state.size(arc.variable);
    int count = 0;
    for (int i = 0; i < size; i++) {
      int value = state.values[at + i];
      int support = arc.supports[value];
      if (!state.isLive(arc.other, support)
          || (arc.receives && cells[otherAt + support] > 0)
          || arc.table.row(value)[support]
                  + cells[arc.offsetsAt + value]
                  + cells[arc.otherOffsetsAt + support]
              > 0) {
        unsupported[count++] = value;
      }
    }
    counter.checks(10 + 3L * size);
    return count;
  }

  private void findLeast(DiveState state, Arc arc, int count) {
    long[] cells = state.cells;
    int otherAt = valuesAt[arc.other];
    int size = state.size(arc.other);
    for (int k = 0; k < size; k++) {
      others[k] = state.values[otherAt + k];
      otherCosts[k] =
          cells[arc.otherOffsetsAt + others[k]] + (arc.receives ? cells[otherAt + others[k]] : 0);
    }
    long checks = 2L * size;
    for (int i = 0; i < count; i++) {
      int value = unsupported[i];
      long[] row = arc.table.row(value);
      long free = -cells[arc.offsetsAt + value];
      long lowest = Long.MAX_VALUE;
      int support = 0;
      int k = 0;
      for (; k < size && lowest > free; k++) {
        long cost = row[others[k]] + otherCosts[k];
        if (cost < lowest) {
          lowest = cost;
          support = k;
        }
      }
      arc.supports[value] = others[support];
      least[i] = lowest - free;
      checks += 8 + k;
    }
    counter.checks(checks);
  }

  /** Moves as much of the other variable's unary costs into the constraint as it must pass on. */
  private void extend(DiveState state, Arc arc, int count) {
    long[] cells = state.cells;
    int size = state.size(arc.other);
    for (int i = 0; i < count; i++) {
      least[i] -= cells[arc.offsetsAt + unsupported[i]];
    }
    long checks = size;
    for (int k = 0; k < size; k++) {
      int other = others[k];
      long available = state.unary(arc.other, other);
      long[] column = arc.table.transposed().row(other);
      long offset = cells[arc.otherOffsetsAt + other];
      long needed = 0;
      int i = 0;
      for (; i < count && needed < available; i++) {
        needed = Math.max(needed, least[i] - column[unsupported[i]] - offset);
      }
      if (needed > 0) {
        state.add(arc.otherOffsetsAt + other, needed);
        state.addUnary(arc.other, other, -needed);
      }
      checks += 4 + i;
    }
    for (int i = 0; i < count; i++) {
      least[i] += cells[arc.offsetsAt + unsupported[i]];
    }
    counter.checks(checks);
  }
}
