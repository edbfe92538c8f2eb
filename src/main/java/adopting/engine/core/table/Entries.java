package adopting.engine.core.table;

import static adopting.engine.core.cost.Costs.INFINITE;

/**
 * Costs in the narrowest array that holds them. A forbidden entry is -1, which widens and masks to
 * {@code INFINITE} without a branch. Each width has its own loops so that the JIT compiles each to
 * straight loads. They call nothing, since most runs end before it has inlined much.
 */
public sealed interface Entries {
  /** The bit that is set in a sum beyond infinity. */
  int OVERFLOW_BIT = 62;

  int length();

  long get(int index);

  /** Sets {@code sums[i]} to {@code addends[i]} plus the entry at {@code start + offsets[i]}. */
  void add(long[] addends, int start, int[] offsets, long[] sums);

  /** Packs {@code costs} less {@code least}; no finite one exceeds {@code most}. */
  static Entries pack(long[] costs, long least, long most) {
    if (most - least <= Byte.MAX_VALUE) {
      return Bytes.of(costs, least);
    } else if (most - least <= Short.MAX_VALUE) {
      return Shorts.of(costs, least);
    }
    return most - least <= Integer.MAX_VALUE ? Ints.of(costs, least) : Longs.of(costs, least);
  }

  /** One byte an entry. */
  record Bytes(byte[] costs) implements Entries {
    private static Bytes of(long[] costs, long least) {
      byte[] narrow = new byte[costs.length];
      for (int i = 0; i < narrow.length; i++) {
        narrow[i] = (byte) (costs[i] == INFINITE ? -1 : costs[i] - least);
      }
      return new Bytes(narrow);
    }

    @Override
    public int length() {
      return costs.length;
    }

    @Override
    public long get(int index) {
      return costs[index] & INFINITE;
    }

    @Override
    public void add(long[] addends, int start, int[] offsets, long[] sums) {
      for (int i = 0; i < offsets.length; i++) {
        long sum = addends[i] + (costs[start + offsets[i]] & INFINITE);
        sums[i] = (sum | -(sum >>> OVERFLOW_BIT)) & INFINITE;
      }
    }
  }

  /** One short an entry. */
  record Shorts(short[] costs) implements Entries {
    private static Shorts of(long[] costs, long least) {
      short[] narrow = new short[costs.length];
      for (int i = 0; i < narrow.length; i++) {
        narrow[i] = (short) (costs[i] == INFINITE ? -1 : costs[i] - least);
      }
      return new Shorts(narrow);
    }

    @Override
    public int length() {
      return costs.length;
    }

    @Override
    public long get(int index) {
      return costs[index] & INFINITE;
    }

    @Override
    public void add(long[] addends, int start, int[] offsets, long[] sums) {
      for (int i = 0; i < offsets.length; i++) {
        long sum = addends[i] + (costs[start + offsets[i]] & INFINITE);
        sums[i] = (sum | -(sum >>> OVERFLOW_BIT)) & INFINITE;
      }
    }
  }

  /** One int an entry. */
  record Ints(int[] costs) implements Entries {
    private static Ints of(long[] costs, long least) {
      int[] narrow = new int[costs.length];
      for (int i = 0; i < narrow.length; i++) {
        narrow[i] = (int) (costs[i] == INFINITE ? -1 : costs[i] - least);
      }
      return new Ints(narrow);
    }

    @Override
    public int length() {
      return costs.length;
    }

    @Override
    public long get(int index) {
      return costs[index] & INFINITE;
    }

    @Override
    public void add(long[] addends, int start, int[] offsets, long[] sums) {
      for (int i = 0; i < offsets.length; i++) {
        long sum = addends[i] + (costs[start + offsets[i]] & INFINITE);
        sums[i] = (sum | -(sum >>> OVERFLOW_BIT)) & INFINITE;
      }
    }
  }

  /** One long an entry. */
  record Longs(long[] costs) implements Entries {
    private static Longs of(long[] costs, long least) {
      long[] narrow = new long[costs.length];
      for (int i = 0; i < narrow.length; i++) {
        narrow[i] = costs[i] == INFINITE ? -1 : costs[i] - least;
      }
      return new Longs(narrow);
    }

    @Override
    public int length() {
      return costs.length;
    }

    @Override
    public long get(int index) {
      return costs[index] & INFINITE;
    }

    @Override
    public void add(long[] addends, int start, int[] offsets, long[] sums) {
      for (int i = 0; i < offsets.length; i++) {
        long sum = addends[i] + (costs[start + offsets[i]] & INFINITE);
        sums[i] = (sum | -(sum >>> OVERFLOW_BIT)) & INFINITE;
      }
    }
  }
}
