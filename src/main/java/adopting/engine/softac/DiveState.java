package adopting.engine.softac;

import java.util.Arrays;
import java.util.BitSet;

/**
 * One agent's domains and shifted costs at the current node of one dive. Changes go on a trail, so
 * that the dive can return to an earlier level. Domains are sparse sets.
 *
 * <p>The unary cost of an imported variable is only what has yet to be sent to its home.
 */
final class DiveState {
  /** Above any gap. As a unary cost it deletes the value, also at the variable's home. */
  static final long DELETED = 1L << 60;

  /** The network's costs; then each domain's size, now and as last sent; then the bound. */
  final long[] cells;

  /** By {@link CostNetwork#valuesAt}: each variable's values, with the live ones first. */
  final int[] values;

  /** The variables whose domains have shrunk, or whose unary costs have risen, unpropagated. */
  final BitSet shrunk = new BitSet();

  final BitSet raised = new BitSet();

  private final int[] valuesAt;
  private final int[] positions;
  private final int sizesAt;
  private final int sentSizesAt;
  private int[] trailCells = new int[64];
  private long[] trailValues = new long[64];
  private int trailLength;
  private int[] levelStarts = new int[16];
  private int levels;

  DiveState(CostNetwork network) {
    int variables = network.problem.variables();
    valuesAt = network.valuesAt;
    sizesAt = network.costs.length;
    sentSizesAt = sizesAt + variables;
    cells = Arrays.copyOf(network.costs, sentSizesAt + variables + 1);
    values = new int[valuesAt[variables]];
    positions = new int[values.length];
    Arrays.fill(positions, Integer.MAX_VALUE);
    for (int variable = 0; variable < variables; variable++) {
      int[] live = network.problem.liveValues(variable);
      for (int i = 0; i < live.length; i++) {
        values[valuesAt[variable] + i] = live[i];
        positions[valuesAt[variable] + live[i]] = i;
      }
      cells[sizesAt + variable] = live.length;
      cells[sentSizesAt + variable] = live.length;
    }
  }

  /** Undoes all but the first {@code kept} levels, and begins a new one. */
  void branchFrom(int kept) {
    if (kept < levels) {
      while (trailLength > levelStarts[kept]) {
        trailLength--;
        cells[trailCells[trailLength]] = trailValues[trailLength];
      }
    }
    if (kept == levelStarts.length) {
      levelStarts = Arrays.copyOf(levelStarts, 2 * kept);
    }
    levelStarts[kept] = trailLength;
    levels = kept + 1;
    shrunk.clear();
    raised.clear();
  }

  void add(int cell, long change) {
    if (levels > 1) {
      if (trailLength == trailCells.length) {
        trailCells = Arrays.copyOf(trailCells, 2 * trailLength);
        trailValues = Arrays.copyOf(trailValues, 2 * trailLength);
      }
      trailCells[trailLength] = cell;
      trailValues[trailLength++] = cells[cell];
    }
    cells[cell] += change;
  }

  int size(int variable) {
    return (int) cells[sizesAt + variable];
  }

  int value(int variable, int position) {
    return values[valuesAt[variable] + position];
  }

  boolean isLive(int variable, int value) {
    return positions[valuesAt[variable] + value] < cells[sizesAt + variable];
  }

  /** Deletes a live value. That moves the last live value to its position. */
  void delete(int variable, int value) {
    int at = valuesAt[variable];
    int last = size(variable) - 1;
    int position = positions[at + value];
    values[at + position] = values[at + last];
    positions[at + values[at + last]] = position;
    values[at + last] = value;
    positions[at + value] = last;
    add(sizesAt + variable, -1);
    shrunk.set(variable);
  }

  long unary(int variable, int value) {
    return cells[valuesAt[variable] + value];
  }

  void addUnary(int variable, int value, long change) {
    add(valuesAt[variable] + value, Math.min(change, DELETED - unary(variable, value)));
  }

  /** The values from {@link #size} up to this position were deleted since the last batch. */
  int sentSize(int variable) {
    return (int) cells[sentSizesAt + variable];
  }

  void markSent(int variable) {
    if (sentSize(variable) != size(variable)) {
      add(sentSizesAt + variable, size(variable) - sentSize(variable));
    }
  }

  /** This agent's part of the node's lower bound. */
  long bound() {
    return cells[cells.length - 1];
  }

  void raiseBound(long gain) {
    add(cells.length - 1, gain);
  }
}
