package adopting.engine.core.table;

import adopting.engine.core.cost.Costs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * Adds tables and minimises over some of their variables, without ever holding the sum.
 *
 * <p>The last variables form a block that fits the cache, and the outer ones are enumerated like
 * the digits of a counter. The block's sum is kept after each digit, so a table is added again only
 * when one of its own variables changes. The leading digits cut the work into chunks, so that it
 * can pause, and share cores.
 */
public final class Elimination {
  private static final int BLOCK = 1024;
  private static final int CHUNK = 1 << 18;

  /** This many chunks take some tens of milliseconds. */
  private static final int CHUNKS_AT_A_TIME = 32;

  /** Where the entries of a table lie: a stride for each digit, then offsets within a block. */
  private record Layout(int[] strides, int[] offsets) {
    int start(int[] digits) {
      int start = 0;
      for (int i = 0; i < digits.length; i++) {
        start += strides[i] * digits[i];
      }
      return start;
    }

    /** The number of leading digits that include all of this table's. */
    int level() {
      int level = strides.length;
      while (level > 0 && strides[level - 1] == 0) {
        level--;
      }
      return level;
    }
  }

  private record Term(Entries entries, Layout layout) {}

  private final int[] variables;
  private final int[] sizes;
  private final int[] kept;
  private final int[] keptSizes;
  private final int digitCount;
  private final int chunkDigits;
  private final int blockLength;
  private final List<List<Term>> termsByLevel = new ArrayList<>();
  private final Layout output;
  private final long[] minima;
  private final int chunks;
  private int chunksDone;
  private long least;

  /**
   * Prepares to minimise the sum of {@code tables} over all {@code variables} but the {@code kept}.
   *
   * @param variables increasing, and covering the tables' scopes and the kept variables
   */
  public Elimination(List<CostTable> tables, int[] variables, int[] kept, IntUnaryOperator sizeOf) {
    this.variables = variables;
    this.kept = kept;
    sizes = sizesOf(variables, sizeOf);
    keptSizes = sizesOf(kept, sizeOf);
    int digits = variables.length - 1;
    int block = sizes[digits];
    while (digits > 0 && (long) block * sizes[digits - 1] <= BLOCK) {
      block *= sizes[--digits];
    }
    digitCount = digits;
    blockLength = block;
    for (long chunk = block; digits > 0 && chunk * sizes[digits - 1] <= CHUNK; ) {
      chunk *= sizes[--digits];
    }
    chunkDigits = digits;
    chunks = CostTable.count(Arrays.copyOf(sizes, chunkDigits));
    output = layout(kept);
    for (int level = 0; level <= digitCount; level++) {
      termsByLevel.add(new ArrayList<>());
    }
    for (CostTable table : tables) {
      Layout layout = layout(table.scope());
      termsByLevel.get(layout.level()).add(new Term(table.entries(), layout));
      least += table.least();
    }
    minima = new long[CostTable.count(keptSizes)];
    Arrays.fill(minima, Costs.INFINITE);
  }

  public static int[] sizesOf(int[] scope, IntUnaryOperator sizeOf) {
    int[] sizes = new int[scope.length];
    for (int i = 0; i < scope.length; i++) {
      sizes[i] = sizeOf.applyAsInt(scope[i]);
    }
    return sizes;
  }

  public boolean isDone() {
    return chunksDone == chunks;
  }

  /** Does the next few chunks. */
  public void advance(ParallelExecutor workers) {
    int first = chunksDone;
    chunksDone = Math.min(chunks, first + CHUNKS_AT_A_TIME);
    boolean chunksWriteApart =
        chunkDigits <= kept.length
            && Arrays.equals(kept, 0, chunkDigits, variables, 0, chunkDigits);
    if (chunksWriteApart && chunksDone - first > 1) {
      workers.inParallel(chunksDone - first, chunk -> run(first + chunk));
    } else {
      for (int chunk = first; chunk < chunksDone; chunk++) {
        run(chunk);
      }
    }
  }

  /** The table entries that all the chunks read. */
  public long lookups() {
    long lookups = 0;
    long turns = chunks;
    for (int level = 0; level <= digitCount; level++) {
      turns *= level > chunkDigits ? sizes[level - 1] : 1;
      lookups += turns * blockLength * termsByLevel.get(level).size();
    }
    return lookups;
  }

  private void run(int chunk) {
    int[] digits = new int[digitCount];
    for (int i = chunkDigits - 1, rest = chunk; i >= 0; rest /= sizes[i--]) {
      digits[i] = rest % sizes[i];
    }
    long[][] buffers = new long[digitCount + 1][blockLength];
    long[][] sums = new long[digitCount + 1][];
    for (int from = 0; from >= 0; from = turn(digits)) {
      for (int level = from; level <= digitCount; level++) {
        long[] sum = level == 0 ? buffers[0] : sums[level - 1];
        for (Term term : termsByLevel.get(level)) {
          term.entries.add(sum, term.layout.start(digits), term.layout.offsets, buffers[level]);
          sum = buffers[level];
        }
        sums[level] = sum;
      }
      keepMinima(sums[digitCount], output.start(digits));
    }
  }

  /** The minima, once it is done, with {@code shift} added. */
  public CostTable result(long shift) {
    return CostTable.of(kept, keptSizes, minima, least + shift);
  }

  private void keepMinima(long[] sums, int start) {
    int[] offsets = output.offsets;
    for (int i = 0; i < offsets.length; i++) {
      int at = start + offsets[i];
      // The comparison is unpredictable, so arithmetic beats the branch in Math.min.
      long excess = sums[i] - minima[at];
      minima[at] += excess & (excess >> (Long.SIZE - 1));
    }
  }

  /** Advances the counter, and returns the first level that changed, or -1 at the chunk's end. */
  private int turn(int[] digits) {
    for (int i = digitCount - 1; i >= chunkDigits; i--) {
      if (++digits[i] < sizes[i]) {
        return i + 1;
      }
      digits[i] = 0;
    }
    return -1;
  }

  private Layout layout(int[] scope) {
    int[] strides = new int[variables.length];
    int stride = 1;
    for (int i = scope.length - 1; i >= 0; i--) {
      int at = Arrays.binarySearch(variables, scope[i]);
      strides[at] = stride;
      stride *= sizes[at];
    }
    int[] offsets = new int[blockLength];
    int filled = 1;
    for (int at = variables.length - 1; at >= digitCount; filled *= sizes[at--]) {
      for (int i = filled; i < filled * sizes[at]; i++) {
        offsets[i] = offsets[i - filled] + strides[at];
      }
    }
    return new Layout(Arrays.copyOf(strides, digitCount), offsets);
  }
}
