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
    /**
     * The steps, beyond 100 a variable, after which fill is no longer tracked: an early answer
     * against width.
     */
    ORDER_FILL_STEPS(1e7),
    /**
     * A pseudo-tree whose separators have more members is too large to plan or search, and sweeps
     * run alone.
     */
    TREE_MOST_MEMBERS(1e7),
    /** The most entries in an automatic table: message size against search. */
    TABLE_ENTRIES(2e6),
    /** The most steps for exact tables, which spare all search. */
    TABLE_EXACT_WORK(2e9),
    /** Automatic inexact tables grow to about this many steps, and then by the extra levels. */
    TABLE_INEXACT_WORK(1.5e8),
    /** Those levels: planning time against a long proof. */
    TABLE_EXTRA_LEVELS(2),
    /** The most steps for the first level: an early bound against building twice. */
    TABLE_FIRST_WORK(4e7),
    /** Each level's limit is this many times that of the last. */
    TABLE_GROWTH(8),
    /** The most entries in an automatic table of the extra levels. */
    TABLE_GROWN_ENTRIES(3e7),
    /** With more tables than this there is one level, since planning each takes long. */
    TABLE_MOST_GROWING(4000),
    /** Tables grow when the search has done this much work for each step of the next level. */
    TABLE_PATIENCE(0.5),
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
    /** 0 turns moment matching off. */
    MOMENT_MATCHING(1),
    /** 0 lets the root search below its best cost at once, without a rising budget. */
    RISING_BUDGET(1),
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
    /**
     * Table steps beyond which local search finds an assignment first, even if tables are exact.
     */
    SLOW_TABLES(1e8),
    /** Table steps beyond which sweeps go on while the tables are built: answers against cycles. */
    VERY_SLOW_TABLES(5e8),
    /**
     * The sweeps' work for each unit of the proof's where tables are nearly exact: answers against
     * proof.
     */
    SWEEP_LEAST_SHARE(0.2),
    /** The same where tables are far from exact. */
    SWEEP_MOST_SHARE(20),
    /** That share doubles for each this many bits by which the tables fall short. */
    SWEEP_BITS_PER_DOUBLING(6),
    /** The sweeps' worth of work before tables start, where they are far from exact. */
    SWEEP_HEAD_START(50_000),
    /** The most work before tables start: early answers against an early bound. */
    SWEEP_MOST_HEAD_START(7e8),
    /**
     * The sweeps' worth of work for which tables wait on an allowed assignment, times that share.
     */
    SWEEP_FIRST_ANSWER(200),
    /** The rounds that run at a time: busy cores against the length of each episode. */
    SWEEP_ROUNDS(2),
    /** The tree pauses while sweeps have more work to catch up on: messages against fairness. */
    SWEEP_MOST_CREDIT(1e8),
    /** The least weight of a search in sharing the work, where 1 is the greatest. */
    SHARE_LEAST(0.05),
    /** Local search has this weight, times the share of its work that led to the best answer. */
    SHARE_ANSWERS(2),
    /** A search has this weight, times the share of the gap that its next gain should close. */
    SHARE_PROOF(4),
    /** The weight of cost shifting while a run is due. */
    SHARE_SHIFTING(1),
    /** The same until its first pause, for which guided search and the dives wait. */
    SHARE_FIRST_SHIFTING(8),
    /** The weight of tables while they are built, and of a search that is still on trial. */
    SHARE_TABLES(0.3),
    /** The work of such a trial. */
    SHARE_TRIAL_WORK(1e8),
    /** A search's gain counts until its work has grown by this factor. */
    SHARE_WINDOW(4),
    /** The checks that sending and receiving a batch is charged as. */
    SWEEP_BATCH_WORK(20_000),
    /**
     * The neighbours of an agent beyond which local search passes a token: messages against
     * parallelism.
     */
    SWEEP_TOKEN_BATCHES(4),
    /** The parts into which sweeps split a cost: fine shifts and weights against overflow. */
    SWEEP_RESOLUTION(4096),
    /** The largest formula that sweeps tabulate: memory against speed, pruning and shifting. */
    SWEEP_TABLE_TUPLES(1 << 18),
    /** The same for all the formulas of one agent. */
    SWEEP_ALL_TUPLES(1 << 23),
    /** The checks that one message of the proof within an agent is charged as. */
    PROOF_MESSAGE_WORK(3000),
    /** The most work on the proof between reports: messages against the sweeps' waiting. */
    PROOF_REPORT_WORK(2e6),
    /**
     * Costs this many times above all others are first tried as forbidden: hard rules against false
     * starts.
     */
    PENALTY_GAP(50),
    /**
     * The sweeps' worth of work after which penalties are allowed, if avoiding them has not
     * succeeded.
     */
    PENALTY_PATIENCE(400),
    /** Avoiding them has succeeded if the best cost is below this many penalties. */
    PENALTY_MOST_COST(20),
    /** The sweeps' worth of work before masked tables take over: what they reveal against time. */
    MASKED_PATIENCE(300),
    /** The most work before that. */
    MASKED_MOST_WAIT(2e9),
    /** Under masks, dives get nearly all the work once the bound is this share of the cost. */
    MASKED_NEAR_BOUND(0.8),
    /** As {@link #DIVE_ROUND_WORK}, under masks, where each dive lengthens every batch. */
    MASKED_DIVE_ROUND_WORK(15),
    /** 0 turns arc consistency and substitution off. */
    SIMPLIFY(1),
    /** 0 turns cost shifting off. */
    SHIFT(1),
    /** The most sweeps between two bounds, each of which costs about half a sweep. */
    SHIFT_ROUND_SWEEPS(12),
    /** The work that a round of shifting aims at: an early bound against a tight one. */
    SHIFT_ROUND_WORK(4e7),
    /** Shifting's first temperature, as a share of the widest cost difference. */
    SHIFT_HOT(0.05),
    /**
     * What is left of that temperature after a round of the first run: an early bound against a
     * tight one.
     */
    SHIFT_COOLING(0.6),
    /** What is left of it under masks, where sweeps are dear. */
    MASKED_COOLING(0.35),
    /** The batches after which the first run then ends: an early answer against a good one. */
    MASKED_FIRST_BATCHES(1.5e4),
    /** Each run of shifting cools this many times more slowly than the one before. */
    SHIFT_SLOWING(3),
    /** The first run ends when its bound can gain less than this share of the best cost. */
    SHIFT_TOLERANCE(0.002),
    /**
     * How far each shift overshoots the even split (over-relaxation): speed against oscillation.
     */
    SHIFT_RELAXATION(1.7),
    /** Shifting runs again once all phases have done this many times its work; 0 for no pause. */
    SHIFT_PAUSE(12),
    /** The same after a promising run: a proof against better answers. */
    SHIFT_SHORT_PAUSE(3),
    /** A run is promising if it leaves no more than this share of the gap. */
    SHIFT_PROMISING_GAP(0.1),
    /** The partial totals that one agent's sums may track: time against exact marginals. */
    SHIFT_SUM_STATES(1 << 20),
    /**
     * Values that are alike to a constraint share a shift if there are this many for each shift.
     */
    SHIFT_GROUP_RATIO(4),
    /** A run of shifting goes on while it can still close this share of the gap. */
    SHIFT_GAP_SHARE(0.25),
    /** The work that finding cliques may take: time against a tight bound. 0 finds none. */
    CLIQUE_WORK(3e8),
    /** The work after which an agent starts no more cliques in a turn. */
    CLIQUE_TURN_WORK(1e7),
    /** The values of a variable that may join cliques: slower shifting against a tight bound. */
    CLIQUE_VALUES(4),
    /**
     * The problem is planned again when the logarithm of its number of assignments falls to this
     * share: a small problem against the work that is lost. 0 never does so.
     */
    SHRINK_SHARE(0.7),
    /** Values are ruled out again when the gap has fallen to this share of what it was. */
    SHRINK_RETRY(0.8),
    /** The most entries in the constraints of a problem that is planned again. */
    SHRINK_ENTRIES(1 << 23),
    /** The most dives in a lane: nodes for each batch against a well-informed order. 0 for none. */
    MOST_DIVES(32),
    /** The most costs that the dives of a lane keep between them: memory against dives. */
    DIVE_NUMBERS(4e6),
    /** A round has as many dives as take this many times the work of one sweep's batches. */
    DIVE_ROUND_WORK(40),
    /** The sweeps for which a node is propagated: its bound against batches. */
    DIVE_SWEEPS(1),
    /** The first rise of the dives' budget, as a share of the gap or the widest cost difference. */
    DIVE_FIRST_STEP(0.05),
    /** The growth of their work from one budget to the next: repeated work against overshoot. */
    DIVE_GROWTH(2.5),
    /** A larger domain is halved, and of a smaller one a single value is tried. */
    DIVE_SPLIT_VALUES(10),
    /** A checkpoint keeps what took this share of the work so far: its size against lost work. */
    CHECKPOINT_SHARE(0.02),
    /** The fewest messages in a row that a nogood in a checkpoint took. */
    CHECKPOINT_MESSAGES(1000),
    /** The part of the heap that a solve plans for. A launcher sets it for each request. */
    HEAP_SHARE(1),
    /** The sweeps' worth of work for the greedy search for a first allowed assignment. */
    LOCAL_FIRST_ANSWER(200),
    /**
     * The batches in the reinforced run of shifting under masks: an early answer against a good
     * one.
     */
    REINFORCE_BATCHES(4e4),
    /** Its temperature, as a share of the gap for each variable. */
    REINFORCE_TEMPERATURE(0.05),
    /** Its first reward, likewise. */
    REINFORCE_FIRST(0.5),
    /** Its last. */
    REINFORCE_LAST(4),
    /**
     * The most sweeps' worth of work for mending the values that shifted costs favour, under masks.
     */
    ROUNDING_SWEEPS(40),
    /** The weight of shifted costs in that, beside real ones. */
    ROUNDING_BIAS(10),
    /** Its temperature, as a share of the gap for each variable. */
    ROUNDING_COLD(0.1),
    /** The weights of hard constraints start as if it were this, times the bias. */
    ROUNDING_WEIGHT(1.5),
    /** Their growth in a sweep. */
    ROUNDING_GROWTH(0.4),
    /** The sweeps' worth of work in the shortest episode: variety against depth. */
    LOCAL_SHORTEST(60),
    /**
     * Annealing starts where this share of the cost's fall is still to come: freedom against time.
     */
    ANNEALING_HOT(0.45),
    /** It cools quickly once a sweep's uphill moves add less than this share of the cost. */
    ANNEALING_COLD(0.002),
    /** The share of local search that goes to annealing from random values. */
    RESTART_SHARE(2),
    /** The share for annealing under shifted costs. */
    GUIDED_SHARE(1),
    /** The share for annealing from the best assignment. */
    REHEAT_SHARE(0.7),
    /** The share for large neighbourhoods. */
    NEIGHBOURHOOD_SHARE(0.7),
    /** The length of a restart, over that of all before it: depth against work lost at a stop. */
    RESTART_GROWTH(1),
    /** The same for annealing under shifted costs. */
    GUIDED_GROWTH(0.25),
    /** The same for episodes that start from the best assignment. */
    REHEAT_GROWTH(0.1),
    /**
     * Other episodes start up to this many times cooler than a restart: keeping against escaping.
     */
    REHEAT_RANGE(30),
    /** The least weight of shifted costs beside real ones. */
    GUIDED_LEAST_BIAS(0.1),
    /** The greatest, which all but excludes the values that shifting disfavours. */
    GUIDED_MOST_BIAS(1000),
    /** The most variables that an agent frees at once: reach against the length of a turn. */
    NEIGHBOURHOOD_VARIABLES(5000),
    /** The most values that a freed variable chooses among: choice against width. */
    NEIGHBOURHOOD_VALUES(64),
    /** The most entries in a table of a neighbourhood with few values: width against time. */
    NEIGHBOURHOOD_ENTRIES(1024),
    /** The most by which improvements multiply a strategy's share. */
    PORTFOLIO_REWARD(4),
    /** How much the last episode counts in that: quick against steady shares. */
    PORTFOLIO_FORGETTING(0.3),
    /** The share of episodes with wholly random settings. */
    PORTFOLIO_EXPLORATION(0.4),
    /** How far the other episodes' settings vary around the best ones. */
    PORTFOLIO_VARIATION(0.4),
    /**
     * The slowest growth of a violated constraint's weight in a sweep: fine weights against late
     * ones.
     */
    WEIGHT_LEAST_GROWTH(0.02),
    /** The fastest. */
    WEIGHT_MOST_GROWTH(0.3),
    /** The growth of weights while temperatures are calibrated. */
    WEIGHT_CALIBRATION_GROWTH(0.1),
    /**
     * The weights for the first answer suit this many widest cost differences: an early answer
     * against a cheap one.
     */
    WEIGHT_FIRST(16),
    /** The slowest decay of weights, over their growth: allowed states against freedom to move. */
    WEIGHT_LEAST_DECAY(0.002),
    /** The fastest. */
    WEIGHT_MOST_DECAY(0.5),
    /** The passes between two decays of the weights: time against smoothness. */
    WEIGHT_DECAY_INTERVAL(8),
    /** The last share of an episode, in which weights only grow so that it ends allowed. */
    WEIGHT_SETTLING_SHARE(0.15),
    /** The highest weight, in widest cost differences. */
    WEIGHT_MOST(1e5),
    /** The work of one round of local search: coordination against a prompt incumbent. */
    LOCAL_ROUND_WORK(1e7),
    /** A turn repeats its pass until it is this many times its batch's work. */
    LOCAL_TURN_WORK(3),
    /** The last share of an episode, which cools on until the finest cost differences count. */
    LOCAL_QUENCH_SHARE(0.1),
    /** The most passes in a turn, during which the other agents' values stand still. */
    LOCAL_MOST_PASSES(8),
    /**
     * A part may miss an even load by one in this many under sweeps: idle cores against cut links.
     */
    PLACEMENT_SWEEP_SLACK(8),
    /**
     * The further passes that move nodes between parts under sweeps: planning time against cut
     * links.
     */
    PLACEMENT_SWEEP_PASSES(20),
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

  Tuning with(Parameter parameter, double value) {
    List<Entry> more = new ArrayList<>(overrides);
    more.add(new Entry(parameter, Double.doubleToLongBits(value)));
    return new Tuning(List.copyOf(more));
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
