package adopting.engine.sweep;

import adopting.engine.core.cost.CostFunction;
import adopting.engine.core.cost.Costs;
import adopting.engine.core.cost.Factor;
import adopting.engine.core.cost.SumCost;
import adopting.engine.core.table.Elimination;
import adopting.engine.plan.IntLists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One agent's constraints, over its own variables and the other agents' that they mention.
 * Variables are known by their position here. Their domains can shrink, and costs can be shifted
 * onto them. Costs are in the sweeps' units.
 */
public final class LocalProblem {
  /** A binary constraint. */
  public record Pair(int first, int second, int owner, PairTable table) {}

  /** A constraint of another arity, or one too large to tabulate, which has no {@code table}. */
  public record General(int[] scope, CostFunction function, long @Nullable [] table) {}

  /** A sum. Its costs are in whole units, and must be multiplied by the resolution. */
  public record Sum(int[] scope, int owner, SumCost function) {}

  private final int agent;
  private final int[] nodes;
  private final int[] homes;
  private final boolean[][] live;
  private final int[][] liveValues;
  private final List<Factor> factors;
  private final long resolution;
  private final long[][] unary;
  private final long[][] shifted;
  private final List<Pair> pairs = new ArrayList<>();
  private final List<General> generals = new ArrayList<>();
  private final List<Sum> sums = new ArrayList<>();
  private List<AgentLink> links = List.of();

  /**
   * A problem without links yet.
   *
   * @param agentOf the agent of any node, known by its first node
   * @param live for each node that is a variable here, which of its values may still be taken
   * @param factors with node ids in their scopes
   */
  public LocalProblem(
      int agent,
      IntUnaryOperator agentOf,
      SortedMap<Integer, boolean[]> live,
      List<Factor> factors,
      Tabulator tabulator) {
    this.agent = agent;
    this.factors = factors;
    this.live = live.values().toArray(new boolean[0][]);
    nodes = live.keySet().stream().mapToInt(Integer::intValue).toArray();
    homes = Arrays.stream(nodes).map(agentOf).toArray();
    resolution = tabulator.resolution();
    liveValues = new int[nodes.length][];
    unary = new long[nodes.length][];
    shifted = new long[nodes.length][];
    for (int variable = 0; variable < nodes.length; variable++) {
      unary[variable] = new long[size(variable)];
      shifted[variable] = new long[size(variable)];
      listLiveValues(variable);
    }
    for (Factor factor : factors) {
      add(factor, tabulator);
    }
    mergePairs(tabulator);
  }

  /** The sum of two constraints on the same variables is quicker to read, and bounds better. */
  private void mergePairs(Tabulator tabulator) {
    Map<List<Integer>, List<Pair>> byScope = new LinkedHashMap<>();
    for (Pair pair : pairs) {
      int low = Math.min(pair.first(), pair.second());
      List<Integer> key = List.of(low, pair.first() + pair.second() - low, pair.owner());
      byScope.computeIfAbsent(key, unused -> new ArrayList<>(1)).add(pair);
    }
    pairs.clear();
    for (List<Pair> parallel : byScope.values()) {
      Pair one = parallel.get(0);
      List<PairTable> tables = new ArrayList<>();
      for (Pair pair : parallel) {
        tables.add(pair.first() == one.first() ? pair.table() : pair.table().transposed());
      }
      PairTable sum = tabulator.sum(tables, size(one.first()), size(one.second()));
      pairs.addAll(
          sum == null ? parallel : List.of(new Pair(one.first(), one.second(), one.owner(), sum)));
    }
  }

  private void add(Factor factor, Tabulator tabulator) {
    int[] scope = positionsOf(factor.scope());
    int[] sizes = Elimination.sizesOf(scope, this::size);
    CostFunction function = factor.function();
    PairTable pair = scope.length == 2 ? tabulator.pair(function, sizes) : null;
    if (pair != null) {
      pairs.add(new Pair(scope[0], scope[1], factor.owner(), pair));
    } else if (function instanceof SumCost sum && scope.length > 1) {
      sums.add(new Sum(scope, factor.owner(), sum));
    } else {
      long[] table = scope.length == 2 ? null : tabulator.table(function, sizes);
      if (table == null || scope.length > 1 || forbidsLiveValue(scope[0], table)) {
        generals.add(new General(scope, function, table));
      } else {
        for (int value : liveValues[scope[0]]) {
          unary[scope[0]][value] += table[value];
        }
      }
    }
  }

  /** Deletes what unary constraints forbid, which leaves them nothing but unary costs. */
  public void absorbUnaryTables() {
    for (General general : generals) {
      long[] table = general.table();
      if (table != null && general.scope().length == 1) {
        int variable = general.scope()[0];
        retain(variable, value -> table[value] != Costs.INFINITE);
        for (int value : liveValues[variable]) {
          unary[variable][value] += table[value];
        }
      }
    }
    generals.removeIf(general -> general.table() != null && general.scope().length == 1);
  }

  private boolean forbidsLiveValue(int variable, long[] costs) {
    for (int value : liveValues[variable]) {
      if (costs[value] == Costs.INFINITE) {
        return true;
      }
    }
    return false;
  }

  /**
   * Links this agent to {@code neighbours}, given the nodes here that each one's constraints
   * mention.
   */
  public void connect(int[] neighbours, IntFunction<int[]> exportedNodes) {
    List<AgentLink> made = new ArrayList<>();
    for (int neighbour : neighbours) {
      made.add(
          new AgentLink(
              neighbour, variablesAt(neighbour), positionsOf(exportedNodes.apply(neighbour))));
    }
    links = made;
  }

  public int agent() {
    return agent;
  }

  public int variables() {
    return nodes.length;
  }

  public int node(int variable) {
    return nodes[variable];
  }

  public int positionOf(int node) {
    return Arrays.binarySearch(nodes, node);
  }

  public int[] positionsOf(int[] scope) {
    int[] positions = new int[scope.length];
    for (int i = 0; i < scope.length; i++) {
      positions[i] = positionOf(scope[i]);
    }
    return positions;
  }

  /** The agent that chooses a variable's value. */
  public int home(int variable) {
    return homes[variable];
  }

  public boolean isOwn(int variable) {
    return homes[variable] == agent;
  }

  public int[] variablesAt(int home) {
    return IntStream.range(0, homes.length).filter(variable -> homes[variable] == home).toArray();
  }

  public int size(int variable) {
    return live[variable].length;
  }

  public int largestDomain() {
    return Arrays.stream(live).mapToInt(values -> values.length).max().orElse(0);
  }

  public boolean isLive(int variable, int value) {
    return live[variable][value];
  }

  /**
   * The values that may still be taken, in increasing order. The array is replaced, never changed.
   */
  public int[] liveValues(int variable) {
    return liveValues[variable];
  }

  /** Shrinks a domain to the values that pass the test, and returns whether any went. */
  public boolean retain(int variable, IntPredicate kept) {
    boolean shrank = false;
    for (int value : liveValues[variable]) {
      live[variable][value] = kept.test(value);
      shrank |= !live[variable][value];
    }
    if (shrank) {
      listLiveValues(variable);
    }
    return shrank;
  }

  private void listLiveValues(int variable) {
    int[] values = new int[size(variable)];
    int count = 0;
    for (int value = 0; value < values.length; value++) {
      if (live[variable][value]) {
        values[count++] = value;
      }
    }
    liveValues[variable] = Arrays.copyOf(values, count);
  }

  /** The sum of the agent's unary constraints on a variable, for its live values. */
  public long[] unary(int variable) {
    return unary[variable];
  }

  /** By how much each value is worse than the best, as far as cost shifting has shown. */
  public long[] shifted(int variable) {
    return shifted[variable];
  }

  public long resolution() {
    return resolution;
  }

  /** The constraints as they were given. */
  public List<Factor> factors() {
    return factors;
  }

  public List<Pair> pairs() {
    return pairs;
  }

  public List<General> generals() {
    return generals;
  }

  public List<Sum> sums() {
    return sums;
  }

  public List<AgentLink> links() {
    return links;
  }

  public int[] neighbours() {
    int[] agents = new int[links.size()];
    Arrays.setAll(agents, link -> links.get(link).agent());
    return agents;
  }

  /** For each variable, the positions of the scopes that hold it. */
  public int[][] mentions(List<int[]> scopes) {
    IntLists mentions = new IntLists(nodes.length);
    for (int i = 0; i < scopes.size(); i++) {
      for (int variable : scopes.get(i)) {
        mentions.add(variable, i);
      }
    }
    return mentions.toArrays();
  }

  public int[][] pairMentions() {
    return mentions(pairs.stream().map(pair -> new int[] {pair.first(), pair.second()}).toList());
  }

  public int[][] generalMentions() {
    return mentions(generals.stream().map(General::scope).toList());
  }

  public int[][] sumMentions() {
    return mentions(sums.stream().map(Sum::scope).toList());
  }
}
