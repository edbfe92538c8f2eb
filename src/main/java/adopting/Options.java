package adopting;

import static java.util.Objects.requireNonNull;

import adopting.engine.plan.Settings;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * How to solve a problem. Options are immutable; make them with {@link #builder}, whose methods
 * throw {@link IllegalArgumentException} for a value out of range.
 */
public final class Options {
  private static final int MAX_CONTAINERS = 256;
  private static final long MAX_LATENCY_RATIO = 1_000_000_000;
  private static final int MAX_LATENCY = 1_000_000_000;
  private static final int DEFAULT_LATENCY = 200;

  private final Builder values;

  private Options(Builder values) {
    this.values = values;
  }

  /** Returns the defaults: the tuned algorithm on JADE, with no limit on time. */
  public static Options defaults() {
    return builder().build();
  }

  /** Returns a builder that starts from the defaults. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that starts from these options. */
  public Builder toBuilder() {
    return values.copy();
  }

  /** Returns the runtime. */
  public Backend runtime() {
    return values.runtime;
  }

  /** Returns how many JADE containers the agents are spread over. */
  public int containers() {
    return values.containers;
  }

  /** Returns how variables are grouped into JADE agents. */
  public Grouping agents() {
    return values.agents;
  }

  /** Returns the algorithm. */
  public Algorithm algorithm() {
    return values.algorithm;
  }

  /** Returns whether threshold nogoods are sent. */
  public boolean thresholds() {
    return values.thresholds;
  }

  /** Returns the method of summing nogoods. */
  public Combination combination() {
    return values.combination;
  }

  /** Returns whether the nogood optimisation of the paper's section 3.7 is on. */
  public boolean optimiseNogoods() {
    return values.optimiseNogoods;
  }

  /** Returns how many constraint checks one message's latency is worth. */
  public long latencyRatio() {
    return values.latencyRatio;
  }

  /** Returns the seed of every random choice. */
  public long seed() {
    return values.seed;
  }

  /** Returns the content language of search messages on JADE. */
  public Wire wire() {
    return values.wire;
  }

  /** Returns whether solutions carry an explanation. */
  public boolean explain() {
    return values.explain;
  }

  /** Returns whether owners reveal their costs only as masked terms of sums. */
  public boolean isPrivate() {
    return values.isPrivate;
  }

  /** Returns the order that was set, or else the algorithm's own. */
  public Order order() {
    return values.order.orElse(values.algorithm == Algorithm.TUNED ? Order.AUTO : Order.DFS);
  }

  /** Returns the most entries in one bound table; empty if the problem and the heap decide. */
  public OptionalInt tableLimit() {
    return values.tableLimit;
  }

  /** Returns the size of a variable's nogood store; empty if the problem and the heap decide. */
  public OptionalInt nogoodLimit() {
    return values.nogoodLimit;
  }

  /** Returns the simulator's shortest message delay, in milliseconds. */
  public int lowestLatency() {
    return values.lowestLatency;
  }

  /** Returns the simulator's longest message delay, in milliseconds. */
  public int highestLatency() {
    return values.highestLatency;
  }

  /** Returns the time limit of one solve, if there is one. */
  public Optional<Duration> timeout() {
    return values.timeout;
  }

  /** Returns the gap, in per cent, at which a solve stops, if there is one. */
  public Optional<BigDecimal> gap() {
    return values.gap;
  }

  /** Collects options. It is not thread-safe. */
  public static final class Builder {
    private Backend runtime = Backend.JADE;
    private int containers = 1;
    private Grouping agents = Grouping.Rule.AUTO;
    private Algorithm algorithm = Algorithm.TUNED;
    private boolean thresholds = true;
    private Combination combination = Combination.A;
    private boolean optimiseNogoods = true;
    private long latencyRatio = Settings.DEFAULT_CHECKS_PER_LATENCY;
    private long seed;
    private Wire wire = Wire.COMPACT;
    private boolean explain;
    private boolean isPrivate;
    private Optional<Order> order = Optional.empty();
    private OptionalInt tableLimit = OptionalInt.empty();
    private OptionalInt nogoodLimit = OptionalInt.empty();
    private int lowestLatency = DEFAULT_LATENCY;
    private int highestLatency = DEFAULT_LATENCY;
    private Optional<Duration> timeout = Optional.empty();
    private Optional<BigDecimal> gap = Optional.empty();

    private Builder() {}

    /** Sets the runtime; JADE by default. */
    public Builder runtime(Backend runtime) {
      this.runtime = requireNonNull(runtime);
      return this;
    }

    /** Spreads the agents over this many JADE containers, from 1 (the default) to 256. */
    public Builder containers(int containers) {
      this.containers = (int) within("containers", containers, 1, MAX_CONTAINERS);
      return this;
    }

    /** Sets how variables are grouped into JADE agents; automatically by default. */
    public Builder agents(Grouping agents) {
      this.agents = requireNonNull(agents);
      return this;
    }

    /** Sets the algorithm; {@link Algorithm#TUNED} by default. */
    public Builder algorithm(Algorithm algorithm) {
      this.algorithm = requireNonNull(algorithm);
      return this;
    }

    /** Sets whether threshold nogoods are sent, as they are by default. */
    public Builder thresholds(boolean thresholds) {
      this.thresholds = thresholds;
      return this;
    }

    /** Sets the method of summing nogoods; (a) by default. */
    public Builder combination(Combination combination) {
      this.combination = requireNonNull(combination);
      return this;
    }

    /** Sets whether the nogood optimisation of the paper's section 3.7 is on, as by default. */
    public Builder optimiseNogoods(boolean optimiseNogoods) {
      this.optimiseNogoods = optimiseNogoods;
      return this;
    }

    /** Sets how many checks a latency is worth in {@link Metrics#enccc}; 10,000 by default. */
    public Builder latencyRatio(long latencyRatio) {
      this.latencyRatio = within("latency-ratio", latencyRatio, 0, MAX_LATENCY_RATIO);
      return this;
    }

    /** Sets the seed of every random choice; 0 by default. */
    public Builder seed(long seed) {
      this.seed = seed;
      return this;
    }

    /** Sets the content language of search messages on JADE; compact by default. */
    public Builder wire(Wire wire) {
      this.wire = requireNonNull(wire);
      return this;
    }

    /** Sets whether solutions carry an {@link Explanation}; by default they do not. */
    public Builder explain(boolean explain) {
      this.explain = explain;
      return this;
    }

    /**
     * Sets whether each owner's costs are withheld and masked, as a participant's are; not by
     * default.
     */
    public Builder isPrivate(boolean isPrivate) {
      this.isPrivate = isPrivate;
      return this;
    }

    /** Sets the order; by default automatic for the tuned algorithm, depth-first for others. */
    public Builder order(Order order) {
      this.order = Optional.of(order);
      return this;
    }

    /** Limits the entries in one bound table; 0 turns tables off, and local search with them. */
    public Builder tableLimit(int entries) {
      tableLimit = OptionalInt.of((int) within("table-limit", entries, 0, Integer.MAX_VALUE));
      return this;
    }

    /** Limits the nogoods that a variable keeps beyond the paper's; 0 turns the store off. */
    public Builder nogoodLimit(int nogoods) {
      nogoodLimit = OptionalInt.of((int) within("nogood-limit", nogoods, 0, Integer.MAX_VALUE));
      return this;
    }

    /**
     * Sets the range of the simulator's message delays, in milliseconds. Equal ends, the default,
     * give synchronous rounds.
     */
    public Builder latency(int lowest, int highest) {
      within("latency", lowest, 0, MAX_LATENCY);
      highestLatency = (int) within("the end of latency", highest, lowest, MAX_LATENCY);
      lowestLatency = lowest;
      return this;
    }

    /** Stops a solve after this long, with the best assignment so far and a proven bound. */
    public Builder timeout(Duration limit) {
      if (limit.isNegative() || limit.isZero()) {
        throw new IllegalArgumentException("timeout must be more than 0; leave it out for none");
      }
      timeout = Optional.of(limit);
      return this;
    }

    /** Stops a solve once its {@linkplain Progress#gap gap} is at most this many per cent. */
    public Builder gap(double percent) {
      if (!Double.isFinite(percent) || percent < 0) {
        throw new IllegalArgumentException("gap must be 0 per cent or more, not " + percent);
      }
      gap = Optional.of(BigDecimal.valueOf(percent));
      return this;
    }

    /**
     * Returns the options collected so far.
     *
     * @throws IllegalArgumentException if they ask for privacy and for a search by nogoods alone
     */
    public Options build() {
      if (isPrivate && (algorithm != Algorithm.TUNED || tableLimit.equals(OptionalInt.of(0)))) {
        throw new IllegalArgumentException(
            "private needs the tuned algorithm and a table-limit above 0, since nogoods cannot be masked");
      }
      return new Options(copy());
    }

    private Builder copy() {
      Builder copy = new Builder();
      copy.runtime = runtime;
      copy.containers = containers;
      copy.agents = agents;
      copy.algorithm = algorithm;
      copy.thresholds = thresholds;
      copy.combination = combination;
      copy.optimiseNogoods = optimiseNogoods;
      copy.latencyRatio = latencyRatio;
      copy.seed = seed;
      copy.wire = wire;
      copy.explain = explain;
      copy.isPrivate = isPrivate;
      copy.order = order;
      copy.tableLimit = tableLimit;
      copy.nogoodLimit = nogoodLimit;
      copy.lowestLatency = lowestLatency;
      copy.highestLatency = highestLatency;
      copy.timeout = timeout;
      copy.gap = gap;
      return copy;
    }

    private static long within(String name, long value, long lowest, long highest) {
      if (value < lowest || value > highest) {
        throw new IllegalArgumentException(
            name + " must be from " + lowest + " to " + highest + ", not " + value);
      }
      return value;
    }
  }
}
