package adopting.engine.plan;

import adopting.engine.plan.Tuning.Parameter;
import java.util.ArrayList;
import java.util.List;

/** Sizes the bound tables and the nogood stores by the problem and the heap. */
final class MemoryBudget {

  /** An array must hold a table, and its indices must not overflow. */
  private static final long LARGEST_TABLE = 1 << 28;

  /** A table entry at its widest, and a copy of it in flight. */
  private static final int BYTES_PER_ENTRY = 16;

  private static final int BYTES_PER_NOGOOD = 200;
  private static final int BYTES_PER_ASSIGNMENT = 48;

  private final long heap;

  private final Tuning tuning;

  MemoryBudget(long heap, Tuning tuning) {
    this.tuning = tuning;
    this.heap = (long) (heap * tuning.get(Parameter.HEAP_SHARE));
  }

  /** The largest tables within the user's limit that are worth building and that fit in memory. */
  TableLayout tables(Partition partition, PseudoTree tree, int tableLimit) {
    boolean automatic = tableLimit == Settings.AUTOMATIC;
    long limit =
        automatic ? tuning.whole(Parameter.TABLE_ENTRIES) : Math.min(tableLimit, LARGEST_TABLE);
    while (true) {
      TableLayout layout = TableLayout.of(partition, tree, limit, tuning);
      double mostWork =
          layout.isExact()
              ? tuning.get(Parameter.TABLE_EXACT_WORK)
              : tuning.get(Parameter.TABLE_INEXACT_WORK);
      double excess = Math.max(memoryShare(layout), automatic ? layout.work() / mostWork : 0);
      if (excess <= 1 || limit == 1) {
        return automatic ? reduced(layout, partition, tree) : layout;
      }
      limit = Math.max(1, (long) (limit / Math.max(2, Math.min(excess, 16))));
    }
  }

  /**
   * The layouts through which tables grow, the smallest first. Giving the last one's limit as the
   * user's limit gives the same layouts.
   */
  List<TableLayout> levels(Partition partition, PseudoTree tree, int tableLimit) {
    TableLayout top = tables(partition, tree, tableLimit);
    boolean grows = tableLimit == Settings.AUTOMATIC && !isDecisive(top) && !isSlowToPlan(top);
    for (int i = 0;
        grows && i < tuning.whole(Parameter.TABLE_EXTRA_LEVELS) && !top.isExact();
        i++) {
      long limit = top.limit() * tuning.whole(Parameter.TABLE_GROWTH);
      if (limit > tuning.get(Parameter.TABLE_GROWN_ENTRIES)) {
        break;
      }
      TableLayout larger = TableLayout.of(partition, tree, limit, tuning);
      top = memoryShare(larger) > 1 ? top : larger;
    }
    return levelsUpTo(top, partition, tree);
  }

  private List<TableLayout> levelsUpTo(TableLayout top, Partition partition, PseudoTree tree) {
    List<TableLayout> levels = new ArrayList<>(List.of(top));
    long limit = top.limit() / tuning.whole(Parameter.TABLE_GROWTH);
    for (;
        limit > 0 && !isBuiltAtOnce(levels.get(0));
        limit /= tuning.whole(Parameter.TABLE_GROWTH)) {
      TableLayout smaller = TableLayout.of(partition, tree, limit, tuning);
      // With large domains, a lower limit may exclude no further variable.
      if (2 * smaller.work() < levels.get(0).work() && smaller.factors() == top.factors()) {
        levels.add(0, smaller);
      }
    }
    return levels;
  }

  private boolean isBuiltAtOnce(TableLayout layout) {
    return layout.work() <= tuning.get(Parameter.TABLE_FIRST_WORK)
        || isDecisive(layout)
        || isSlowToPlan(layout);
  }

  /** Whether the tables all but end the proof, at a price that smaller ones would only add to. */
  private boolean isDecisive(TableLayout layout) {
    return layout.inexactNodes() <= tuning.whole(Parameter.TABLE_INEXACT_NODES)
        && layout.work() <= tuning.get(Parameter.TABLE_EXACT_WORK)
        && layout.mostEntries() <= 2 * tuning.get(Parameter.TABLE_ENTRIES);
  }

  private boolean isSlowToPlan(TableLayout layout) {
    return layout.tables() > tuning.get(Parameter.TABLE_MOST_GROWING);
  }

  /** Shrinks the widest tables, which are most of the work, while a short search is cheaper. */
  private TableLayout reduced(TableLayout full, Partition partition, PseudoTree tree) {
    TableLayout layout = full;
    while (layout.work() > tuning.get(Parameter.TABLE_NEGLIGIBLE_WORK) && layout.limit() > 1) {
      TableLayout smaller = TableLayout.of(partition, tree, layout.limit() / 2, tuning);
      // A constraint left out of every table is a great loss, since search must then enumerate it.
      if (smaller.inexactNodes() > tuning.whole(Parameter.TABLE_INEXACT_NODES)
          || smaller.factors() < layout.factors()) {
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
    return (int)
        Math.max(
            tuning.whole(Parameter.FEWEST_NOGOODS),
            Math.min(tuning.whole(Parameter.MOST_NOGOODS), heap / 4.0 / bytesForOneEach));
  }
}
