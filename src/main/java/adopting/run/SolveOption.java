package adopting.run;

import adopting.Algorithm;
import adopting.Backend;
import adopting.Combination;
import adopting.Grouping;
import adopting.Options;
import adopting.Order;
import adopting.Wire;
import adopting.text.Typos;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * The options of a solve as text, by the long names that the command, the launcher's arguments and
 * FIPA requests share. None names a file. Errors are {@link IllegalArgumentException}s with a
 * message for the user.
 */
public enum SolveOption {
  RUNTIME(
      Caller.OPERATOR,
      "jade|simulator",
      "where the agents run (default: jade, embedded, on loopback)"),
  CONTAINERS(Caller.OPERATOR, "N", "spread the agents over N containers (default: 1)"),
  AGENTS(
      Caller.OPERATOR,
      "owner|variable|N",
      "JADE agents to use (default: the owners, or one for each variable)"),
  ALGORITHM(
      Caller.PARTICIPANT,
      "NAME",
      "tuned (default), or the paper's pon pos don dos Dos aon aos Aos Yos chain"),
  NO_THRESHOLDS(Caller.PARTICIPANT, "", "send no threshold nogoods"),
  COMBINE(
      Caller.PARTICIPANT,
      "a|b",
      "sum nogoods by subtree (a, default) or greedily (b): the paper's Remark 8"),
  PLAIN_NOGOODS(
      Caller.PARTICIPANT, "", "turn off the nogood optimisation of the paper's section 3.7"),
  ORDER(
      Caller.PARTICIPANT,
      "NAME",
      "auto, dfs, min-fill, random or given (default: auto for tuned, else dfs)"),
  TABLE_LIMIT(
      Caller.PARTICIPANT,
      "N",
      "entries in one bound table; 0 turns tables off (default: automatic)"),
  NOGOOD_LIMIT(
      Caller.PARTICIPANT,
      "N",
      "nogoods that a variable stores; 0 turns the store off (default: automatic)"),
  PRIVATE(Caller.PARTICIPANT, "", "keep each owner's costs from the others, by masked sums"),
  LATENCY(
      Caller.OPERATOR, "MS|LO..HI", "simulator: a constant delay (default: 200) or a random one"),
  LATENCY_RATIO(
      Caller.PARTICIPANT,
      "N",
      "constraint checks that one latency is worth in ENCCC (default: 10000)"),
  SEED(Caller.PARTICIPANT, "N", "the seed of every random choice (default: 0)"),
  WIRE(
      Caller.PARTICIPANT,
      "compact|sl",
      "content language of search messages on JADE (default: compact)"),
  TIMEOUT(
      Caller.PARTICIPANT,
      "SECONDS",
      "stop each problem after this long, with the best assignment and a bound"),
  GAP(
      Caller.PARTICIPANT,
      "PERCENT",
      "stop once the cost is proven to be this close to the optimum"),
  EXPLAIN(Caller.CLIENT, "", "name the constraints that conflict, or that carry the cost");

  /**
   * Who sets options, from the most trusted to the least. Each option names the last that may set
   * it.
   */
  public enum Caller {
    /** Whoever runs the command, or gives a launcher its arguments. */
    OPERATOR,
    /** An agent that sends a launcher a FIPA request. */
    CLIENT,
    /**
     * One party to a problem. It cannot ask for an explanation, which names others' constraints.
     */
    PARTICIPANT
  }

  private static final BigDecimal CENTURY_SECONDS = BigDecimal.valueOf(100L * 366 * 24 * 3600);

  private final Caller leastTrusted;
  private final String argument;
  private final String description;

  SolveOption(Caller leastTrusted, String argument, String description) {
    this.leastTrusted = leastTrusted;
    this.argument = argument;
    this.description = description;
  }

  /** The name, without dashes in front. */
  public String longName() {
    return word(this);
  }

  /** What the value looks like; empty for a flag, whose value is true, false or nothing. */
  public String argument() {
    return argument;
  }

  public String description() {
    return description;
  }

  public static List<String> longNames() {
    return longNames(Caller.OPERATOR);
  }

  /** The options that {@code caller} may set. */
  public static List<String> longNames(Caller caller) {
    return Arrays.stream(values())
        .filter(option -> caller.compareTo(option.leastTrusted) <= 0)
        .map(SolveOption::longName)
        .toList();
  }

  /** {@code base} with the values that {@code texts} holds under long names. */
  public static Options parse(Map<String, String> texts, Options base) {
    Options.Builder builder = base.toBuilder();
    for (Map.Entry<String, String> text : texts.entrySet()) {
      choice("option", text.getKey(), values()).apply(text.getValue().strip(), builder);
    }
    return builder.build();
  }

  /** How a constant is written in options and results: {@code MIN_FILL} is {@code min-fill}. */
  public static String word(Enum<?> constant) {
    return constant instanceof Algorithm algorithm
        ? algorithm.label()
        : constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Sets this option from its text. */
  public Options.Builder apply(String text, Options.Builder builder) {
    return switch (this) {
      case RUNTIME -> builder.runtime(choice(longName(), text, Backend.values()));
      case CONTAINERS -> builder.containers(count(text));
      case AGENTS -> builder.agents(grouping(text));
      case ALGORITHM -> builder.algorithm(choice(longName(), text, Algorithm.values()));
      case NO_THRESHOLDS -> builder.thresholds(!flag(text));
      case COMBINE -> builder.combination(choice(longName(), text, Combination.values()));
      case PLAIN_NOGOODS -> builder.optimiseNogoods(!flag(text));
      case ORDER -> builder.order(choice(longName(), text, Order.values()));
      case TABLE_LIMIT -> builder.tableLimit(count(text));
      case NOGOOD_LIMIT -> builder.nogoodLimit(count(text));
      case LATENCY -> latency(text, builder);
      case LATENCY_RATIO -> builder.latencyRatio(whole(text));
      case SEED -> builder.seed(whole(text));
      case WIRE -> builder.wire(choice(longName(), text, Wire.values()));
      case TIMEOUT -> builder.timeout(seconds(text));
      case GAP -> builder.gap(decimal(text, "%").doubleValue());
      case PRIVATE -> builder.isPrivate(flag(text));
      case EXPLAIN -> builder.explain(flag(text));
    };
  }

  private static <E extends Enum<E>> E choice(String what, String text, E[] choices) {
    List<String> words = new ArrayList<>();
    for (E choice : choices) {
      if (word(choice).equals(text)) {
        return choice;
      }
      words.add(word(choice));
    }
    throw new IllegalArgumentException(Typos.unknown(what, text, words));
  }

  private Grouping grouping(String text) {
    boolean numeric = !text.isEmpty() && !Character.isLetter(text.charAt(0));
    return numeric
        ? new Grouping.Count(count(text))
        : choice(longName(), text, Grouping.Rule.values());
  }

  private Options.Builder latency(String text, Options.Builder builder) {
    int dots = text.indexOf("..");
    return dots < 0
        ? builder.latency(count(text), count(text))
        : builder.latency(count(text.substring(0, dots)), count(text.substring(dots + 2)));
  }

  private boolean flag(String text) {
    if (text.isEmpty() || text.equalsIgnoreCase("true")) {
      return true;
    }
    if (text.equalsIgnoreCase("false")) {
      return false;
    }
    throw refusal("true or false", text);
  }

  private int count(String text) {
    long value = whole(text);
    if (value != (int) value) {
      throw refusal("a whole number up to " + Integer.MAX_VALUE, text);
    }
    return (int) value;
  }

  private long whole(String text) {
    try {
      return Long.parseLong(text);
    } catch (NumberFormatException e) {
      throw refusal("a whole number", text);
    }
  }

  private Duration seconds(String text) {
    BigDecimal seconds = decimal(text, "s").min(CENTURY_SECONDS).max(BigDecimal.ZERO);
    return Duration.ofNanos(seconds.movePointRight(9).setScale(0, RoundingMode.UP).longValue());
  }

  private BigDecimal decimal(String text, String unit) {
    String digits = text.endsWith(unit) ? text.substring(0, text.length() - unit.length()) : text;
    try {
      // By way of a double, since rounding an exponent such as 1e-999999999 would take minutes.
      return BigDecimal.valueOf(new BigDecimal(digits).doubleValue());
    } catch (NumberFormatException e) {
      throw refusal("a number such as 10 or 2.5", text);
    }
  }

  private IllegalArgumentException refusal(String wanted, String text) {
    return new IllegalArgumentException(longName() + " needs " + wanted + ", not `" + text + "`");
  }
}
