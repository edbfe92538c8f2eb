package adopting.engine.table;

import adopting.engine.cost.Costs;

/**
 * Costs in the narrowest array that holds them. A forbidden entry is -1, which widens and masks to
 * {@link Costs#INFINITE} without a branch. Each width has its own loops so that the JIT compiles
 * each to straight loads.
 */
public sealed interface Entries {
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

  private static long packed(long cost, long least) {
    return cost == Costs.INFINITE ? -1 : cost - least;
  }

  /** One byte an entry. */
  record Bytes(byte[] costs) implements Entries {
    private static Bytes of(long[] costs, long least) {
      byte[] narrow = new byte[costs.length];
      for (int i = 0; i < narrow.length; i++) {
        narrow[i] = (byte) packed(costs[i], least);
      }
      return new Bytes(narrow);
    }

    @Override
    public int length() {
      return costs.length;
    }

    @Override
    public long get(int index) {
      return costs[index] & Costs.INFINITE;
    }

    @Override
    public void add(long[] addends, int start, int[] offsets, long[] sums) {
      for (int i = 0; i < offsets.length; i++) {
        sums[i] = Costs.add(addends[i], get(start + offsets[i]));
      }
    }
  }

  /** One short an entry. */
  record Shorts(short[] costs) implements Entries {
    private static Shorts of(long[] costs, long least) {
      short[] narrow = new short[costs.length];
      for (int i = 0; i < narrow.length; i++) {
        narrow[i] = (short) packed(costs[i], least);
      }
      return new Shorts(narrow);
    }

    @Override
    public int length() {
      return costs.length;
    }

    @Override
    public long get(int index) {
      return costs[index] & Costs.INFINITE;
    }

    @Override
    public void add(long[] addends, int start, int[] offsets, long[] sums) {
      for (int i = 0; i < offsets.length; i++) {
        sums[i] = Costs.add(addends[i], get(start + offsets[i]));
      }
    }
  }

  /** One int an entry. */
  record Ints(int[] costs) implements Entries {
    private static Ints of(long[] costs, long least) {
      int[] narrow = new int[costs.length];
      for (int i = 0; i < narrow.length; i++) {
        narrow[i] = (int) packed(costs[i], least);
      }
      return new Ints(narrow);
    }

    @Override
    public int length() {
      return costs.length;
    }

    @Override
    public long get(int index) {
      return costs[index] & Costs.INFINITE;
    }

    @Override
    public void add(long[] addends, int start, int[] offsets, long[] sums) {
      for (int i = 0; i < offsets.length; i++) {
        sums[i] = Costs.add(addends[i], get(start + offsets[i]));
      }
    }
  }

  /** One long an entry. */
  record Longs(long[] costs) implements Entries {
    private static Longs of(long[] costs, long least) {
      long[] narrow = new long[costs.length];
      for (int i = 0; i < narrow.length; i++) {
        narrow[i] = packed(costs[i], least);
      }
      return new Longs(narrow);
    }

    @Override
    public int length() {
      return costs.length;
    }

    @Override
    public long get(int index) {
      return costs[index] & Costs.INFINITE;
    }

    @Override
    public void add(long[] addends, int start, int[] offsets, long[] sums) {
      for (int i = 0; i < offsets.length; i++) {
        sums[i] = Costs.add(addends[i], get(start + offsets[i]));
      }
    }
  }
}
