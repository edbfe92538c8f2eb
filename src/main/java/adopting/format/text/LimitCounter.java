package adopting.format.text;

/** Running totals for the limits that apply to a problem as a whole. */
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
