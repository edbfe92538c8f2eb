package adopting.engine.sweep;

import adopting.engine.core.message.SweepMessage;
import java.util.Arrays;

/** Reads a batch in the order in which a {@link BatchWriter} wrote it. */
public final class BatchReader {
  private final int[] ints;
  private final long[] longs;
  private final long[] terms;
  private int intAt;
  private int termAt;
  private int longAt;

  BatchReader(SweepMessage.Batch batch) {
    ints = batch.ints();
    longs = batch.longs();
    terms = batch.terms();
  }

  public boolean hasInts() {
    return intAt < ints.length;
  }

  boolean hasTerms() {
    return termAt < terms.length;
  }

  void addTermTo(long[] sum) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += terms[termAt++];
    }
  }

  public int nextInt() {
    return ints[intAt++];
  }

  public long nextLong() {
    return longs[longAt++];
  }

  public int[] nextInts() {
    int length = nextInt();
    intAt += length;
    return Arrays.copyOfRange(ints, intAt - length, intAt);
  }

  public long[] nextLongs(int length) {
    longAt += length;
    return Arrays.copyOfRange(longs, longAt - length, longAt);
  }
}
