package adopting.model.internal;

import adopting.model.Variable;
import java.util.Arrays;
import java.util.List;

/** Counting, listing and finding tuples of value positions, the last column varying fastest. */
public final class Tuples {
  private Tuples() {}

  public static int[] sizes(List<? extends Variable<?>> scope) {
    int[] sizes = new int[scope.size()];
    for (int i = 0; i < sizes.length; i++) {
      sizes[i] = scope.get(i).values().size();
    }
    return sizes;
  }

  /** How many tuples there are, or {@code Long.MAX_VALUE} if there are more. */
  public static long count(int[] sizes) {
    long count = 1;
    for (int size : sizes) {
      if (size > 0 && count > Long.MAX_VALUE / size) {
        return Long.MAX_VALUE;
      }
      count *= size;
    }
    return count;
  }

  /** Steps to the next tuple; after the last one, returns false. */
  public static boolean advance(int[] tuple, int[] sizes) {
    for (int i = tuple.length - 1; i >= 0; i--) {
      if (++tuple[i] < sizes[i]) {
        return true;
      }
      tuple[i] = 0;
    }
    return false;
  }

  /** The values that a tuple has in some columns. */
  public static int[] pick(int[] tuple, int[] columns) {
    int[] picked = new int[columns.length];
    Arrays.setAll(picked, i -> tuple[columns[i]]);
    return picked;
  }

  /** The place, in a dense table, of the tuple that starts at {@code from}. */
  static int rank(int[] tuples, int from, int[] sizes) {
    int rank = 0;
    for (int i = 0; i < sizes.length; i++) {
      rank = rank * sizes[i] + tuples[from + i];
    }
    return rank;
  }

  /** The row that holds {@code tuple} among sorted rows laid end to end, or -1. */
  public static int find(int[] rows, int[] tuple) {
    int arity = tuple.length;
    int low = 0;
    int high = rows.length / arity - 1;
    while (low <= high) {
      int middle = (low + high) >>> 1;
      int order = Arrays.compare(rows, middle * arity, (middle + 1) * arity, tuple, 0, arity);
      if (order == 0) {
        return middle;
      } else if (order < 0) {
        low = middle + 1;
      } else {
        high = middle - 1;
      }
    }
    return -1;
  }
}
