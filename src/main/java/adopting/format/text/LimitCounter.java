package adopting.format.text;

/** Counts what one problem has used of the limits that hold for all of it together. */
public final class LimitCounter {
  private final long[] used = new long[Limit.values().length];

  public void add(Limit limit, long amount, Place place) {
    limit.check(amount, place);
    used[limit.ordinal()] += amount;
    limit.check(used[limit.ordinal()], place);
  }

  public void addTuples(long tuples, int arity, Place place) {
    add(Limit.TUPLES, tuples, place);
    add(Limit.TABLE_CELLS, tuples * arity, place);
  }
}
