package adopting.engine.core;

import java.util.Arrays;

/** Sets of ints held as strictly increasing arrays. */
public final class SortedInts {
  private SortedInts() {}

  public static int[] sorted(int[] distinct) {
    int[] sorted = distinct.clone();
    Arrays.sort(sorted);
    return sorted;
  }

  /** The set of these numbers. It uses no stream, which is slow to start for many short arrays. */
  public static int[] distinct(int[] numbers) {
    int[] sorted = numbers.clone();
    Arrays.sort(sorted);
    int count = 0;
    for (int number : sorted) {
      if (count == 0 || sorted[count - 1] != number) {
        sorted[count++] = number;
      }
    }
    return Arrays.copyOf(sorted, count);
  }

  public static boolean contains(int[] set, int member) {
    return Arrays.binarySearch(set, member) >= 0;
  }

  public static int[] union(int[] a, int[] b) {
    int[] union = new int[a.length + b.length];
    int length = 0;
    int i = 0;
    int j = 0;
    while (i < a.length || j < b.length) {
      int next = j == b.length || (i < a.length && a[i] < b[j]) ? a[i] : b[j];
      union[length++] = next;
      i += i < a.length && a[i] == next ? 1 : 0;
      j += j < b.length && b[j] == next ? 1 : 0;
    }
    return length == union.length ? union : Arrays.copyOf(union, length);
  }

  public static int[] intersection(int[] a, int[] b) {
    int[] smaller = a.length <= b.length ? a : b;
    int[] larger = a.length <= b.length ? b : a;
    int[] common = new int[smaller.length];
    int length = 0;
    for (int member : smaller) {
      if (contains(larger, member)) {
        common[length++] = member;
      }
    }
    return Arrays.copyOf(common, length);
  }

  public static int[] without(int[] set, int member) {
    int at = Arrays.binarySearch(set, member);
    if (at < 0) {
      return set;
    }
    int[] rest = Arrays.copyOf(set, set.length - 1);
    System.arraycopy(set, at + 1, rest, at, rest.length - at);
    return rest;
  }

  /** The numbers {@code 0..count-1}. */
  public static int[] upTo(int count) {
    int[] all = new int[count];
    for (int i = 0; i < count; i++) {
      all[i] = i;
    }
    return all;
  }

  /** The greatest member, or -1 for the empty set. */
  public static int last(int[] set) {
    return set.length == 0 ? -1 : set[set.length - 1];
  }
}
