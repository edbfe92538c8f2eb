package adopting.engine.simplify;

import adopting.engine.core.SortedInts;
import adopting.engine.core.cost.CostFunction;
import adopting.engine.core.cost.Factor;
import adopting.engine.core.cost.Instance;
import adopting.engine.core.cost.LambdaCost;
import adopting.engine.core.cost.SumCost;
import adopting.engine.sweep.LocalProblem;
import adopting.engine.sweep.Tabulator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;

/**
 * Rewrites an agent's constraints over the representatives. Each stays with the agent, and the
 * defining ones stay too, so every assignment to the representatives keeps its total.
 */
public final class Substitution {
  /**
   * What makes two rewritten functions equal. Equal images are one array, and so compare quickly.
   */
  private record Key(CostFunction function, List<Integer> columns, List<int[]> images) {
    @Override
    public boolean equals(Object other) {
      return other instanceof Key key
          && function == key.function
          && columns.equals(key.columns)
          && images.equals(key.images);
    }

    @Override
    public int hashCode() {
      return Objects.hash(System.identityHashCode(function), columns, images);
    }
  }

  private final LocalProblem original;
  private final Definition[] definitions;
  private final Map<int[], int[]> distinctImages = new TreeMap<>(Arrays::compare);
  private final Map<Key, CostFunction> rewritten = new HashMap<>();
  private final LocalProblem reduced;
  private final int[] representatives;

  Substitution(
      LocalProblem original,
      Definition[] definitions,
      IntUnaryOperator agentOf,
      Tabulator tabulator) {
    this.original = original;
    this.definitions = definitions;
    TreeMap<Integer, boolean[]> live = new TreeMap<>();
    for (Definition definition : definitions) {
      boolean[] values =
          live.computeIfAbsent(definition.node(), node -> new boolean[definition.images().length]);
      for (int value : definition.live()) {
        values[value] = true;
      }
    }
    List<Factor> factors = new ArrayList<>();
    for (Factor factor : original.factors()) {
      factors.add(rewrite(factor, agentOf));
    }
    reduced = new LocalProblem(original.agent(), agentOf, live, factors, tabulator);
    representatives =
        Arrays.stream(definitions).mapToInt(d -> reduced.positionOf(d.node())).toArray();
  }

  public LocalProblem reduced() {
    return reduced;
  }

  /**
   * Writes the value of each original node here, given the values of the reduced problem's
   * variables.
   */
  public void expand(int[] values, int[] byNode) {
    for (int variable = 0; variable < definitions.length; variable++) {
      byNode[original.node(variable)] =
          definitions[variable].images()[values[representatives[variable]]];
    }
  }

  /** The values of an original node here, given the domains of the reduced problem's variables. */
  public int[] images(int node, int[][] domains) {
    int variable = original.positionOf(node);
    return Arrays.stream(domains[representatives[variable]])
        .map(value -> definitions[variable].images()[value])
        .sorted()
        .distinct()
        .toArray();
  }

  private Factor rewrite(Factor factor, IntUnaryOperator agentOf) {
    Map<Integer, Integer> columnOf = new LinkedHashMap<>();
    List<Integer> columns = new ArrayList<>();
    List<int[]> images = new ArrayList<>();
    boolean same = true;
    for (int node : factor.scope()) {
      Definition definition = definitions[original.positionOf(node)];
      columns.add(columnOf.computeIfAbsent(definition.node(), unused -> columnOf.size()));
      images.add(distinctImages.computeIfAbsent(definition.images(), Function.identity()));
      same &=
          definition.node() == node
              || Arrays.equals(
                  definition.images(), SortedInts.upTo(original.size(original.positionOf(node))));
    }
    int[] scope = columnOf.keySet().stream().mapToInt(Integer::intValue).toArray();
    CostFunction function =
        same && scope.length == columns.size()
            ? factor.function()
            : rewritten.computeIfAbsent(
                new Key(factor.function(), columns, images), key -> compose(key, scope.length));
    return new Factor(factor.id(), scope, ownerOf(factor, scope, agentOf), function);
  }

  /**
   * A constraint without an owner may be shown only to agents that it mentions. If it now reaches
   * another, this agent becomes its owner.
   */
  private int ownerOf(Factor factor, int[] scope, IntUnaryOperator agentOf) {
    if (factor.owner() != Instance.NOBODY) {
      return factor.owner();
    }
    Set<Integer> mentioned = new HashSet<>();
    for (int node : factor.scope()) {
      mentioned.add(agentOf.applyAsInt(node));
    }
    return Arrays.stream(scope).map(agentOf).allMatch(mentioned::contains)
        ? Instance.NOBODY
        : original.agent();
  }

  private CostFunction compose(Key key, int arity) {
    int[] columns = key.columns().stream().mapToInt(Integer::intValue).toArray();
    int[] sizes = new int[arity];
    for (int i = 0; i < columns.length; i++) {
      sizes[columns[i]] = key.images().get(i).length;
    }
    CostFunction function = key.function();
    if (function instanceof SumCost sum) {
      List<long[]> weights = Arrays.stream(sizes).mapToObj(long[]::new).toList();
      for (int i = 0; i < columns.length; i++) {
        for (int value = 0; value < sizes[columns[i]]; value++) {
          weights.get(columns[i])[value] += sum.weights().get(i)[key.images().get(i)[value]];
        }
      }
      return new SumCost(weights, sum.ofTotal());
    }
    return new LambdaCost(
        tuple -> {
          int[] image = new int[columns.length];
          for (int i = 0; i < image.length; i++) {
            image[i] = key.images().get(i)[tuple[columns[i]]];
          }
          return function.cost(image);
        },
        function.ceiling(),
        function.mayForbid());
  }
}
