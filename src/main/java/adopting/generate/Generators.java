package adopting.generate;

import adopting.format.text.Limit;
import adopting.model.Constraint;
import adopting.model.Cost;
import adopting.model.InvalidProblemException;
import adopting.model.Problem;
import adopting.model.Variable;
import adopting.model.internal.TableRows;
import adopting.model.internal.TableRule;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Supplier;

/**
 * Random problems made of tables and sums. The same arguments give the same problem on every JVM.
 * Arguments out of range, or beyond what the readers accept, raise {@link InvalidProblemException}.
 */
public final class Generators {
  private static final long MAX_VARIABLES = Limit.VARIABLES.max();
  private static final int MAX_VALUES = 1000;
  private static final int MAX_SUM_TERMS = 10_000;
  private static final int MAX_EDGES = 2_000_000;

  private Generators() {}

  /** Graph colouring in which an edge between equal colours costs 1. */
  public static Problem colouring(int variables, int edges, int colours, long seed) {
    return colouring(variables, edges, colours, Cost.of(1), seed);
  }

  /** Graph colouring in which an edge between equal colours is forbidden. */
  public static Problem hardColouring(int variables, int edges, int colours, long seed) {
    return colouring(variables, edges, colours, Cost.FORBIDDEN, seed);
  }

  private static Problem colouring(int variables, int edges, int colours, Cost clash, long seed) {
    check("variables", variables, 1, MAX_VARIABLES);
    check("edges", edges, 0, Math.min(MAX_EDGES, Graphs.pairs(variables)));
    check("colours", colours, 1, MAX_VALUES);
    TableRule table = onEqual(colours, clash, Cost.ZERO);
    return binary(
        "colouring",
        variables,
        colours,
        Graphs.uniform(variables, edges, random(seed)),
        () -> table);
  }

  /** Tables of costs 0..maxCost on the share {@code density} of all pairs, rounded. */
  public static Problem graded(int variables, int values, double density, int maxCost, long seed) {
    check("variables", variables, 1, MAX_VARIABLES);
    if (!(density >= 0 && density <= 1)) {
      throw new InvalidProblemException("density must lie in 0..1, but is " + density);
    }
    long edges = Math.round(density * Graphs.pairs(variables));
    checkTables(edges, values, maxCost);
    Random random = random(seed);
    List<Graphs.Edge> graph = Graphs.uniform(variables, (int) edges, random);
    return binary("random", variables, values, graph, () -> costs(random, maxCost, values, values));
  }

  /** Tables of costs 0..maxCost that tie each variable to the two before it. */
  public static Problem band(int variables, int values, int maxCost, long seed) {
    check("variables", variables, 1, MAX_VARIABLES);
    checkTables(2L * variables, values, maxCost);
    Random random = random(seed);
    return binary(
        "band",
        variables,
        values,
        Graphs.band(variables, 2),
        () -> costs(random, maxCost, values, values));
  }

  /**
   * Tables of costs 0..maxCost on a network in which each new variable makes {@code links} links.
   */
  public static Problem scaleFree(int variables, int links, int values, int maxCost, long seed) {
    check("variables", variables, 1, MAX_VARIABLES);
    check("links", links, 1, MAX_VALUES);
    checkTables((long) links * variables, values, maxCost);
    Random random = random(seed);
    List<Graphs.Edge> graph = Graphs.scaleFree(variables, links, random);
    return binary(
        "scale-free", variables, values, graph, () -> costs(random, maxCost, values, values));
  }

  /** Meetings of {@code attendees} people each, to be put in time slots. See {@link Meetings}. */
  public static Problem meetings(int people, int meetings, int attendees, int slots, long seed) {
    check("people", people, 1, MAX_VARIABLES);
    check("attendees", attendees, 1, Math.min(people, MAX_VALUES));
    check("meetings", meetings, 1, MAX_VARIABLES / attendees);
    check("slots", slots, 1, MAX_VALUES);
    check("meetings per person", (long) meetings * attendees / people, 0, 20);
    return Meetings.generate(people, meetings, attendees, slots, random(seed));
  }

  /** A grid of sensors with targets between them. See {@link SensorGrid}. */
  public static Problem sensors(int rows, int columns, int targets, long seed) {
    check("rows", rows, 2, MAX_VARIABLES / 2);
    check("columns", columns, 2, MAX_VARIABLES / rows);
    check("targets", targets, 1, (rows - 1L) * (columns - 1));
    return SensorGrid.generate(rows, columns, targets, random(seed));
  }

  /** Meetings of 2 to {@code attendees} busy people, always feasible. See {@link Office}. */
  public static Problem office(int people, int meetings, int attendees, int slots, long seed) {
    check("people", people, 2, MAX_VARIABLES);
    check("attendees", attendees, 2, Math.min(people, MAX_VALUES));
    check("slots", slots, 1, MAX_VALUES);
    check(
        "meetings",
        meetings,
        1,
        Math.min(MAX_VARIABLES / attendees, (long) (people / attendees) * slots));
    long perPerson = (long) meetings * attendees / people;
    check("meetings per person", perPerson, 0, 20);
    checkTuples((long) meetings * attendees * slots * (4 + perPerson / 2));
    return Office.generate(people, meetings, attendees, slots, random(seed));
  }

  /** Tasks for workers whose hours are limited, always feasible. See {@link Tasks}. */
  public static Problem tasks(int tasks, int workers, long seed) {
    check("tasks", tasks, 1, MAX_SUM_TERMS);
    check("workers", workers, 1, Math.min(tasks, MAX_VALUES));
    checkTuples((long) tasks * workers * (workers + 1));
    return Tasks.generate(tasks, workers, random(seed));
  }

  /** Shifts for nurses, always feasible. See {@link Roster}. */
  public static Problem roster(int nurses, int days, long seed) {
    check("nurses", nurses, 1, MAX_SUM_TERMS);
    check("days", days, 1, MAX_VARIABLES / nurses);
    return Roster.generate(nurses, days, random(seed));
  }

  /** Channels for duplex links, always feasible. See {@link Channels}. */
  public static Problem channels(int links, int rules, int channels, long seed) {
    check("links", links, 1, MAX_VARIABLES / 2);
    check("rules", rules, 0, Math.min(MAX_EDGES, Graphs.pairs(links)));
    check("channels", channels, 2, MAX_VALUES);
    if (channels % 2 != 0) {
      throw new InvalidProblemException("channels must be even, but is " + channels);
    }
    checkTuples((3L * links + 7L * rules) * channels);
    return Channels.generate(links, rules, channels, random(seed));
  }

  private static Problem binary(
      String name, int count, int values, List<Graphs.Edge> graph, Supplier<TableRule> tables) {
    Problem.Builder problem = Problem.builder().name(name);
    List<Variable<?>> variables = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      variables.add(problem.variable(Variable.range("x" + i, 0, values - 1)));
    }
    for (Graphs.Edge edge : graph) {
      List<Variable<?>> scope = List.of(variables.get(edge.low()), variables.get(edge.high()));
      problem.add(Constraint.ofRule(scope, tables.get()));
    }
    return problem.build();
  }

  static TableRule costs(Random random, int maxCost, int... sizes) {
    return TableRows.tabulate(sizes, tuple -> Cost.of(random.nextInt(maxCost + 1)));
  }

  /** The numbers below {@code count}, in a random order. */
  static int[] shuffled(int count, Random random) {
    int[] order = new int[count];
    for (int i = 0; i < count; i++) {
      int other = random.nextInt(i + 1);
      order[i] = order[other];
      order[other] = i;
    }
    return order;
  }

  static TableRule onEqual(int values, Cost equal, Cost different) {
    TableRows rows = new TableRows(new int[] {values, values});
    for (int value = 0; value < values; value++) {
      rows.add(new int[] {value, value}, equal);
    }
    return rows.build(different);
  }

  /**
   * {@link Random} has a fixed algorithm, but neighbouring seeds give similar first numbers, so the
   * seed is mixed first.
   */
  private static Random random(long seed) {
    return new Random(Long.rotateLeft(seed * 0x9e3779b97f4a7c15L, 32));
  }

  private static void checkTables(long edges, int values, int maxCost) {
    check("values", values, 1, MAX_VALUES);
    check("the highest cost", maxCost, 0, 1_000_000_000);
    check(
        "the number of constraints",
        edges,
        0,
        Math.min(MAX_EDGES, Limit.TUPLES.max() / values / values));
  }

  private static void checkTuples(long tuples) {
    check("the number of tuples and weights", tuples, 0, Limit.TUPLES.max());
  }

  private static void check(String what, long value, long lowest, long highest) {
    if (value < lowest || value > highest) {
      throw new InvalidProblemException(
          String.format(
              Locale.ROOT, "%s must lie in %d..%d, but is %d", what, lowest, highest, value));
    }
  }
}
