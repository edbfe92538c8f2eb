package adopting.engine.plan;

/** Sizes the bound tables and the nogood stores by the problem and the heap. */
final class MemoryBudget {
  private static final long DEFAULT_TABLE_LIMIT = 2_000_000;

  /** An array must hold a table, and the odometer in it must not overflow. */
  private static final long LARGEST_TABLE = 1 << 28;

  /** Exact tables spare all search, which is worth a few seconds of computing. */
  private static final double MOST_EXACT_WORK = 2e9;

  private static final double MOST_INEXACT_WORK = 1.5e8;

  /** Tables that take less than this are not worth trading for search. */
  private static final double NEGLIGIBLE_WORK = 3e7;

  /** With so few loose nodes the search takes some hundreds of messages. */
  private static final int FEW_LOOSE_SITES = 3;

  /** A table entry at its widest, and a copy of it in flight. */
  private static final int BYTES_PER_ENTRY = 16;

  private static final int BYTES_PER_NOGOOD = 200;
  private static final int BYTES_PER_ASSIGNMENT = 48;
  private static final int FEWEST_NOGOODS = 16;
  private static final int MOST_NOGOODS = 100_000;

  private final long heap;

  MemoryBudget(long heap) {
    this.heap = heap;
  }

  /** The largest tables within the user's limit that are worth building and that fit in memory. */
  TableLayout tables(Partition partition, PseudoTree tree, int tableLimit) {
    boolean automatic = tableLimit == Settings.AUTOMATIC;
    long limit = automatic ? DEFAULT_TABLE_LIMIT : Math.min(tableLimit, LARGEST_TABLE);
    while (true) {
      TableLayout layout = TableLayout.of(partition, tree, limit);
      double mostWork = layout.isExact() ? MOST_EXACT_WORK : MOST_INEXACT_WORK;
      double excess = Math.max(memoryShare(layout), automatic ? layout.work() / mostWork : 0);
      if (excess <= 1 || limit == 1) {
        return automatic ? leaner(layout, partition, tree) : layout;
      }
      limit = Math.max(1, (long) (limit / Math.max(2, Math.min(excess, 16))));
    }
  }

  /** Shrinks the few widest tables, which are most of the work, while search is the cheaper way. */
  private static TableLayout leaner(TableLayout full, Partition partition, PseudoTree tree) {
    TableLayout layout = full;
    while (layout.work() > NEGLIGIBLE_WORK && layout.limit() > 1) {
      TableLayout smaller = TableLayout.of(partition, tree, layout.limit() / 2);
      // A constraint left out of every table is no small loss: search would have to enumerate it.
      if (smaller.looseSites() > FEW_LOOSE_SITES || smaller.factors() < layout.factors()) {
        break;
      }
      layout = smaller;
    }
    return layout;
  }

  /** How much of its half of the heap a layout could take. */
  double memoryShare(TableLayout layout) {
    return layout.entries() * BYTES_PER_ENTRY / (heap / 2.0);
  }

  /** A limit at which all the stores together take at most a quarter of the heap. */
  int nogoodLimit(PseudoTree tree) {
    double bytesForOneEach = 1;
    for (int[] separator : tree.separators()) {
      bytesForOneEach += BYTES_PER_NOGOOD + (double) BYTES_PER_ASSIGNMENT * separator.length;
    }
    return (int) Math.max(FEWEST_NOGOODS, Math.min(MOST_NOGOODS, heap / 4.0 / bytesForOneEach));
  }
}
