package adopting.engine.sweep;

import adopting.engine.core.cost.Costs;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A binary constraint's costs as rows, one for each value of its first variable. Never changed. */
public final class PairTable {
  private static final int[] NONE = {};

  private final long[][] costs;
  private final long[][] finite;
  private final int[][] forbidden;
  private final int[][] costly;
  private final boolean hard;
  private final boolean soft;
  private final int nonZero;
  private final boolean sparse;
  private @Nullable PairTable transposed;

  PairTable(long[][] costs) {
    this.costs = costs;
    finite = costs.clone();
    forbidden = new int[costs.length][];
    costly = new int[costs.length][];
    int forbiddenCount = 0;
    int costlyCount = 0;
    int[] banned = new int[costs[0].length];
    int[] priced = new int[costs[0].length];
    for (int a = 0; a < costs.length; a++) {
      int bans = 0;
      int prices = 0;
      for (int b = 0; b < banned.length; b++) {
        if (costs[a][b] == Costs.INFINITE) {
          banned[bans++] = b;
        } else if (costs[a][b] > 0) {
          priced[prices++] = b;
        }
      }
      forbidden[a] = bans == 0 ? NONE : Arrays.copyOf(banned, bans);
      costly[a] = prices == 0 ? NONE : Arrays.copyOf(priced, prices);
      finite[a] = bans == 0 ? costs[a] : costs[a].clone();
      for (int b : forbidden[a]) {
        finite[a][b] = 0;
      }
      forbiddenCount += bans;
      costlyCount += prices;
    }
    hard = forbiddenCount > 0;
    soft = costlyCount > 0;
    nonZero = forbiddenCount + costlyCount;
    sparse = 8L * costlyCount <= (long) costs.length * banned.length;
  }

  /** The same costs with the variables exchanged. */
  public PairTable transposed() {
    if (transposed == null) {
      long[][] columns = new long[costs[0].length][costs.length];
      for (int a = 0; a < costs.length; a++) {
        for (int b = 0; b < columns.length; b++) {
          columns[b][a] = costs[a][b];
        }
      }
      transposed = new PairTable(columns);
      transposed.transposed = this;
    }
    return transposed;
  }

  public long[] row(int value) {
    return costs[value];
  }

  /** The row with 0 for what is forbidden. */
  public long[] finiteRow(int value) {
    return finite[value];
  }

  /** The values of the second variable that are forbidden with {@code value}. */
  public int[] forbidden(int value) {
    return forbidden[value];
  }

  /** The values of the second variable that have a finite cost above 0 with {@code value}. */
  public int[] costly(int value) {
    return costly[value];
  }

  public boolean isHard() {
    return hard;
  }

  public boolean isSoft() {
    return soft;
  }

  /** Whether so few entries are not 0 that visiting them beats a pass over the row. */
  public boolean isSparse() {
    return sparse;
  }

  /** The number of entries that are not 0. */
  public int nonZero() {
    return nonZero;
  }
}
