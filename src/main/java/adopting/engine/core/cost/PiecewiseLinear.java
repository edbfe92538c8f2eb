package adopting.engine.core.cost;

/**
 * The cost of each total of a sum. Piece {@code k} runs from {@code starts[k]} up to the next
 * start, and costs {@code bases[k] + slopes[k] * (total - starts[k])}; one with an infinite base is
 * forbidden.
 *
 * @param starts increasing from 0
 * @param most the highest total, where the last piece ends
 */
public record PiecewiseLinear(long[] starts, long[] bases, long[] slopes, long most) {
  public PiecewiseLinear {
    int pieces = starts.length;
    if (pieces == 0 || bases.length != pieces || slopes.length != pieces || starts[0] != 0) {
      throw new IllegalArgumentException("each piece needs a start, a base and a slope");
    }
    Costs.check(most);
    for (int k = 0; k < pieces; k++) {
      long length = (k + 1 < pieces ? starts[k + 1] - 1 : most) - starts[k];
      Costs.check(length);
      Costs.check(bases[k]);
      long room = slopes[k] < 0 ? bases[k] : Costs.INFINITE - 1 - bases[k];
      boolean flat = slopes[k] == 0;
      if (!flat && (bases[k] == Costs.INFINITE || length > room / Math.absExact(slopes[k]))) {
        throw new IllegalArgumentException("the costs of a sum are out of range");
      }
    }
  }

  public long cost(long total) {
    return costIn(pieceOf(total), total);
  }

  /** The least cost of the totals {@code from..to}. */
  public long least(long from, long to) {
    long least = Costs.INFINITE;
    for (int k = pieceOf(from); k < starts.length && starts[k] <= to; k++) {
      long cheapest = slopes[k] < 0 ? Math.min(to, end(k)) : Math.max(from, starts[k]);
      least = Math.min(least, costIn(k, cheapest));
    }
    return least;
  }

  /** The highest finite cost. */
  public long ceiling() {
    long highest = 0;
    for (int k = 0; k < starts.length; k++) {
      if (bases[k] != Costs.INFINITE) {
        highest = Math.max(highest, costIn(k, slopes[k] > 0 ? end(k) : starts[k]));
      }
    }
    return highest;
  }

  /** The total from which the cost no longer changes. */
  public long flatFrom() {
    int last = starts.length - 1;
    return slopes[last] == 0 ? starts[last] : most;
  }

  public int pieceOf(long total) {
    int k = starts.length - 1;
    while (k > 0 && starts[k] > total) {
      k--;
    }
    return k;
  }

  public long costIn(int piece, long total) {
    return bases[piece] + slopes[piece] * (total - starts[piece]);
  }

  /** How far a total lies from the nearer piece beside its own: the degree of a violation. */
  public long depthIn(int piece, long total) {
    long below = piece > 0 ? total - starts[piece] + 1 : Long.MAX_VALUE;
    long above = piece + 1 < starts.length ? starts[piece + 1] - total : Long.MAX_VALUE;
    return starts.length == 1 ? 1 : Math.min(below, above);
  }

  private long end(int piece) {
    return piece + 1 < starts.length ? starts[piece + 1] - 1 : most;
  }
}
