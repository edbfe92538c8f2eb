package adopting.engine.local;

import adopting.engine.core.SortedInts;
import java.util.Arrays;

/**
 * The variables that one large neighbourhood frees, with the values that each may take. They are
 * numbered as they are added, and eliminated in the opposite order. A variable is refused if any
 * table of that elimination would grow too large.
 */
final class Subproblem {
  static final int FIXED = -1;

  private final int[] indexOf;
  private final int[] variables;
  private final int[][] candidates;

  /** For each freed variable, the earlier ones on which its table depends. */
  private final int[][] separators;

  private final int[] changed;
  private final int[][] changedTo;
  private int count;

  Subproblem(int variables) {
    indexOf = new int[variables];
    this.variables = new int[variables];
    candidates = new int[variables][];
    separators = new int[variables][];
    changed = new int[variables];
    changedTo = new int[variables][];
    Arrays.fill(indexOf, FIXED);
  }

  void clear() {
    while (count > 0) {
      indexOf[variables[--count]] = FIXED;
    }
  }

  /** Frees a variable that shares constraints with these earlier ones, if the tables allow. */
  boolean tryAdd(int variable, int[] values, int[] neighbours, int mostEntries) {
    candidates[count] = values;
    int changes = 0;
    int index = count;
    int[] separator = neighbours;
    while (true) {
      if (entries(separator) * candidates[index].length > mostEntries) {
        return false;
      }
      changed[changes] = index;
      changedTo[changes++] = separator;
      if (separator.length == 0) {
        break;
      }
      index = SortedInts.last(separator);
      separator =
          SortedInts.union(separators[index], Arrays.copyOf(separator, separator.length - 1));
      if (separator.length == separators[index].length) {
        break;
      }
    }
    for (int i = 0; i < changes; i++) {
      separators[changed[i]] = changedTo[i];
    }
    variables[count] = variable;
    indexOf[variable] = count++;
    return true;
  }

  double entries(int[] indices) {
    double entries = 1;
    for (int index : indices) {
      entries *= candidates[index].length;
    }
    return entries;
  }

  int size() {
    return count;
  }

  /** A variable's number here, or {@link #FIXED}. */
  int indexOf(int variable) {
    return indexOf[variable];
  }

  int variable(int index) {
    return variables[index];
  }

  int[] candidates(int index) {
    return candidates[index];
  }

  int[] separator(int index) {
    return separators[index];
  }
}
