package adopting.engine.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * The engine's heuristic constants. None affects whether a result is true. They are internal, and
 * can be overridden for an ablation.
 */
public record Tuning(List<Entry> overrides) {
  public static final Tuning DEFAULT = new Tuning(List.of());

  /** A constant, with its default. */
  public enum Parameter {
    /**
     * Table entries that one step of ordering must be able to save: planning time against table
     * size.
     */
    ORDER_ENTRIES_PER_STEP(100),
    /** Exact table entries beyond which one order is tried, since a narrower one would not help. */
    ORDER_HOPELESS_ENTRIES(1e18),
    /** The most steps for all tries at an order: planning time against width. */
    ORDER_MOST_STEPS(1e6),
    /** The random share in a retried min-fill score: variety against greed. */
    ORDER_NOISE(0.6),
    /** The degree beyond which fill is no longer tracked: planning time against width. */
    ORDER_HOPELESS_DEGREE(64),
    /** The most entries in an automatic table: message size against search. */
    TABLE_ENTRIES(2e6),
    /** The most steps for exact tables, which spare all search. */
    TABLE_EXACT_WORK(2e9),
    /** The most steps for inexact tables: the delay before search against its bounds. */
    TABLE_INEXACT_WORK(1.5e8),
    /** Tables of fewer steps are never made smaller in exchange for search. */
    TABLE_NEGLIGIBLE_WORK(3e7),
    /** The nodes that may lose exactness to save table steps, at the price of a short search. */
    TABLE_INEXACT_NODES(3),
    /** The table steps that one evaluation of a formula is charged as. */
    TABLE_EVALUATION_WORK(20),
    /** A formula with more tuples joins no table: building time against bounds. */
    TABLE_MOST_EVALUATIONS(1 << 22),
    /**
     * The parts into which a low cost is split for moment matching: entry width against rounding.
     */
    TABLE_RESOLUTION(8),
    /**
     * Table steps a node below which a re-solve rebuilds tables, and does not search under old
     * ones.
     */
    REVISION_CHEAP_WORK(50),
    /** The changes that old tables may miss before a rebuild: rebuilding against weaker bounds. */
    REVISION_MOST_CHANGES(2),
    /** The least size of an automatic nogood store, however small the heap. */
    FEWEST_NOGOODS(16),
    /** The greatest size of an automatic nogood store: lookup time against repeated search. */
    MOST_NOGOODS(1e5),
    /**
     * Runs of references beyond which a nogood names its subtree: message size against precision.
     */
    REFERENCE_RUNS(32),
    /**
     * A typical low cost over the first increment of the root's budget: more rounds against longer
     * ones.
     */
    BUDGET_STEPS_PER_COST(8),
    /** The growth of effort from one root budget to the next: repeated work against overshoot. */
    BUDGET_GROWTH(4),
    /** Table steps beyond which local search finds an assignment first. */
    SLOW_TABLES(1e8),
    /** Local search's share doubles for each this many bits by which tables fall short of exact. */
    LOCAL_BITS_PER_DOUBLING(6),
    /** Local search's work for each unit of the proof's, where tables are nearly exact. */
    LOCAL_LEAST_SHARE(0.2),
    /** The children of a node in the reporting tree: its load against the depth. */
    LOCAL_FAN_OUT(16),
    /** Reports of the proof's effort for each doubling of it: messages against late episodes. */
    LOCAL_REPORTS_PER_DOUBLING(4),
    /** The sweeps of the first episode: an early answer against a good one. */
    ANNEALING_FEWEST_SWEEPS(4),
    /** How often episodes double in length: depth against restarts. */
    ANNEALING_MOST_DOUBLINGS(8),
    /** The first temperature of a restart, as a share of the highest cost. */
    ANNEALING_HOT(0.5),
    /** The first temperature when the best assignment is reheated, as a share of a low cost. */
    ANNEALING_WARM(0.25),
    /** The last temperature, as a share of a low cost. */
    ANNEALING_COLD(0.1),
    /** A forbidden tuple under noise, in highest costs: feasibility against freedom to move. */
    ANNEALING_PENALTY(1.5),
    /** How many other links a link to the parent counts as when nodes are split among agents. */
    PLACEMENT_TREE_WEIGHT(8),
    /** A part may miss an even share by one in this many: balance against cut links. */
    PLACEMENT_SLACK(3);

    private final double standard;

    Parameter(double standard) {
      this.standard = standard;
    }
  }

  /** Another value for a constant, as the bits of a double, since messages carry no doubles. */
  public record Entry(Parameter parameter, long bits) {}

  /** Reads overrides such as {@code table_entries=1000,order_noise=0}. */
  public static Tuning parse(String text) {
    List<Entry> overrides = new ArrayList<>();
    for (String item : text.isBlank() ? new String[0] : text.split(",", -1)) {
      int equals = item.indexOf('=');
      try {
        String name = item.substring(0, Math.max(0, equals)).strip().toUpperCase(Locale.ROOT);
        double value = Double.parseDouble(item.substring(equals + 1));
        overrides.add(new Entry(Parameter.valueOf(name), Double.doubleToLongBits(value)));
      } catch (IllegalArgumentException e) {
        throw new IllegalArgumentException(
            "the tuning `"
                + item
                + "` must be NAME=NUMBER, with a name from "
                + Arrays.toString(Parameter.values()),
            e);
      }
    }
    return new Tuning(List.copyOf(overrides));
  }

  public double get(Parameter parameter) {
    for (int i = overrides.size() - 1; i >= 0; i--) {
      if (overrides.get(i).parameter() == parameter) {
        return Double.longBitsToDouble(overrides.get(i).bits());
      }
    }
    return parameter.standard;
  }

  public int whole(Parameter parameter) {
    return (int) get(parameter);
  }
}
