package adopting.engine.plan;

import java.util.Arrays;

/** A growing list of ints for each of a fixed number of keys. */
public final class IntLists {
  private final int[][] members;
  private final int[] lengths;

  public IntLists(int keys) {
    members = new int[keys][];
    lengths = new int[keys];
    Arrays.fill(members, new int[0]);
  }

  public void add(int key, int member) {
    if (lengths[key] == members[key].length) {
      members[key] = Arrays.copyOf(members[key], 2 * lengths[key] + 2);
    }
    members[key][lengths[key]++] = member;
  }

  /** Adds {@code member} unless it was the last one added under this key. */
  void addOnce(int key, int member) {
    if (lengths[key] == 0 || members[key][lengths[key] - 1] != member) {
      add(key, member);
    }
  }

  int[] get(int key) {
    return Arrays.copyOf(members[key], lengths[key]);
  }

  public int[][] toArrays() {
    int[][] arrays = new int[members.length][];
    for (int key = 0; key < arrays.length; key++) {
      arrays[key] = get(key);
    }
    return arrays;
  }
}
