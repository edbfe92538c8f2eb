package adopting.engine.clique;

import adopting.engine.core.cost.Costs;
import adopting.engine.core.cost.Instance;
import adopting.engine.core.cost.PiecewiseLinear;
import adopting.engine.core.cost.SumCost;
import adopting.engine.sweep.LocalProblem;
import java.util.Arrays;
import java.util.List;

/** The cliques that one agent keeps, as constraints. */
public final class Cliques {
  private final LocalProblem problem;
  private final ExclusionGraph graph;
  private final List<long[]> kept;

  Cliques(LocalProblem problem, ExclusionGraph graph, List<long[]> kept) {
    this.problem = problem;
    this.graph = graph;
    this.kept = kept;
  }

  /** Each clique as an at-most-one constraint. */
  public List<LocalProblem.Sum> atMostOnes() {
    return kept.stream().map(this::atMostOne).toList();
  }

  private LocalProblem.Sum atMostOne(long[] clique) {
    int[] nodes = Literals.nodes(clique);
    int[] scope = problem.positionsOf(nodes);
    List<long[]> weights =
        Arrays.stream(scope).mapToObj(variable -> new long[problem.size(variable)]).toList();
    for (long member : clique) {
      weights.get(Arrays.binarySearch(nodes, Literals.node(member)))[Literals.value(member)] = 1;
    }
    PiecewiseLinear costs =
        new PiecewiseLinear(
            new long[] {0, 2}, new long[] {0, Costs.INFINITE}, new long[2], scope.length);
    return new LocalProblem.Sum(scope, Instance.NOBODY, new SumCost(weights, costs));
  }

  /** Whether cliques, here or at other agents, say all that a constraint of this agent says. */
  public boolean implies(LocalProblem.Pair pair) {
    if (pair.table().isSoft()) {
      return false;
    }
    for (int first : problem.liveValues(pair.first())) {
      for (int second : pair.table().forbidden(first)) {
        long one = Literals.of(problem.node(pair.first()), first);
        long other = Literals.of(problem.node(pair.second()), second);
        if (problem.isLive(pair.second(), second)
            && !graph.isCovered(one, other)
            && !graph.isCovered(other, one)) {
          return false;
        }
      }
    }
    return true;
  }
}
