package adopting.engine.sweep;

import adopting.engine.core.message.MessageKind;
import adopting.engine.core.message.SweepMessage;
import java.util.Arrays;

/** Collects the numbers of one batch. It is reused, so that a turn allocates only what it sends. */
public final class BatchWriter {
  private int[] ints = new int[16];
  private long[] longs = new long[16];
  private int intCount;
  private int longCount;
  private long[] terms = {};
  private int termCount;

  public void addInt(int number) {
    if (intCount == ints.length) {
      ints = Arrays.copyOf(ints, 2 * intCount);
    }
    ints[intCount++] = number;
  }

  public void addLong(long number) {
    if (longCount == longs.length) {
      longs = Arrays.copyOf(longs, 2 * longCount);
    }
    longs[longCount++] = number;
  }

  /** Adds an array with its length. */
  public void addInts(int[] numbers) {
    addInt(numbers.length);
    for (int number : numbers) {
      addInt(number);
    }
  }

  /** Adds an array whose length the reader knows. */
  public void addLongs(long[] numbers) {
    for (long number : numbers) {
      addLong(number);
    }
  }

  void addTerm(long[] term) {
    if (termCount + term.length > terms.length) {
      terms = Arrays.copyOf(terms, 2 * (termCount + term.length));
    }
    System.arraycopy(term, 0, terms, termCount, term.length);
    termCount += term.length;
  }

  boolean isEmpty() {
    return intCount + longCount + termCount == 0;
  }

  SweepMessage.Batch take(MessageKind kind, int lane) {
    SweepMessage.Batch batch =
        new SweepMessage.Batch(
            kind,
            lane,
            Arrays.copyOf(ints, intCount),
            Arrays.copyOf(longs, longCount),
            Arrays.copyOf(terms, termCount));
    termCount = 0;
    intCount = 0;
    longCount = 0;
    return batch;
  }
}
