package adopting.format.text;

/** Counts what one problem has used of the limits that hold for all of it together. */
public final class Budget {
  private final long[] used = new long[Limit.values().length];

  public void spend(Limit limit, long amount, Place place) {
    limit.check(amount, place);
    used[limit.ordinal()] += amount;
    limit.check(used[limit.ordinal()], place);
  }

  public void spendTuples(long tuples, int arity, Place place) {
    spend(Limit.TUPLES, tuples, place);
    spend(Limit.TABLE_CELLS, tuples * arity, place);
  }
}
