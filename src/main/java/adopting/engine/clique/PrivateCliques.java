package adopting.engine.clique;

import adopting.engine.plan.Tuning;
import adopting.engine.plan.Tuning.Parameter;
import adopting.engine.sweep.LocalProblem;
import adopting.engine.sweep.WorkCounter;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds cliques among one agent's own constraints, which takes no message and so reveals nothing. A
 * person who cannot be in two meetings at once has one for each time.
 */
public final class PrivateCliques {
  private record Exclusion(long one, long other) {}

  private final LocalProblem problem;
  private final WorkCounter counter;
  private final List<List<Exclusion>> byPair = new ArrayList<>();
  private final List<long[]> found = new ArrayList<>();
  private final ExclusionGraph graph;

  private PrivateCliques(LocalProblem problem, WorkCounter counter) {
    this.problem = problem;
    this.counter = counter;
    ExclusionGraph.Builder known = new ExclusionGraph.Builder();
    problem.pairs().stream().filter(this::isSparse).map(this::exclusions).forEach(byPair::add);
    for (List<Exclusion> exclusions : byPair) {
      for (Exclusion exclusion : exclusions) {
        known.add(exclusion.one(), exclusion.other());
        known.add(exclusion.other(), exclusion.one());
      }
    }
    graph = known.build();
  }

  public static Cliques of(LocalProblem problem, WorkCounter counter, Tuning tuning) {
    PrivateCliques search = new PrivateCliques(problem, counter);
    long end = counter.checks() + tuning.whole(Parameter.CLIQUE_TURN_WORK);
    for (int pair = 0; pair < search.byPair.size() && counter.checks() < end; pair++) {
      search.byPair.get(pair).forEach(search::grow);
    }
    search.byPair.forEach(search::complete);
    return new Cliques(problem, search.graph, search.found);
  }

  /** A constraint with more exclusions than values is cheaper to shift whole. */
  private boolean isSparse(LocalProblem.Pair pair) {
    return pair.table().isHard()
        && pair.table().nonZero()
            <= Math.max(problem.size(pair.first()), problem.size(pair.second()));
  }

  private List<Exclusion> exclusions(LocalProblem.Pair pair) {
    List<Exclusion> exclusions = new ArrayList<>();
    for (int first : problem.liveValues(pair.first())) {
      for (int second : pair.table().forbidden(first)) {
        if (problem.isLive(pair.second(), second)) {
          exclusions.add(
              new Exclusion(
                  Literals.of(problem.node(pair.first()), first),
                  Literals.of(problem.node(pair.second()), second)));
        }
      }
    }
    counter.checks(8L * exclusions.size());
    return exclusions;
  }

  private void grow(Exclusion seed) {
    if (!isCovered(seed)) {
      PartialClique clique =
          new PartialClique(new long[] {seed.one()}, graph.excluded(seed.one()))
              .with(seed.other(), graph)
              .extended(graph, counter);
      if (clique.isWide()) {
        keep(clique.members());
      }
    }
  }

  /** A constraint that is partly covered gets cliques of two for the rest, so that it can go. */
  private void complete(List<Exclusion> exclusions) {
    if (exclusions.stream().anyMatch(this::isCovered)) {
      for (Exclusion exclusion : exclusions) {
        if (!isCovered(exclusion)) {
          keep(new long[] {exclusion.one(), exclusion.other()});
        }
      }
    }
  }

  private boolean isCovered(Exclusion exclusion) {
    return graph.isCovered(exclusion.one(), exclusion.other());
  }

  private void keep(long[] clique) {
    graph.cover(clique);
    found.add(clique);
  }
}
