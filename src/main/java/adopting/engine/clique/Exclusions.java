package adopting.engine.clique;

import adopting.engine.core.cost.Instance;
import adopting.engine.sweep.BatchReader;
import adopting.engine.sweep.BatchWriter;
import adopting.engine.sweep.LocalProblem;
import adopting.engine.sweep.WorkCounter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Learns what the agent's values exclude, in two exchanges with its neighbours. First each agent
 * names the most promising values of its variables, since only those may join cliques. Then the
 * holder of an ownerless constraint tells the other agent that it mentions what it forbids.
 */
final class Exclusions {
  /** Two literals that a constraint here forbids together. */
  record Exclusion(long own, long other) {}

  private final LocalProblem problem;
  private final WorkCounter counter;

  /** By variable, in increasing order. */
  private final int[][] promising;

  private final List<Exclusion> held = new ArrayList<>();
  private final Map<Integer, List<Exclusion>> sharedByAgent = new HashMap<>();
  private final ExclusionGraph.Builder known = new ExclusionGraph.Builder();
  private @Nullable ExclusionGraph graph;

  Exclusions(LocalProblem problem, WorkCounter counter, int mostValues, boolean ranked) {
    this.problem = problem;
    this.counter = counter;
    promising = new int[problem.variables()][];
    for (int variable = 0; variable < promising.length; variable++) {
      // Cliques on a few arbitrary values raise no bound, and shifting with them takes time.
      boolean joins = ranked || problem.liveValues(variable).length <= mostValues;
      promising[variable] =
          problem.isOwn(variable) && joins ? cheapest(variable, mostValues) : new int[0];
    }
  }

  private int[] cheapest(int variable, int count) {
    return Arrays.stream(problem.liveValues(variable))
        .boxed()
        .sorted(Comparator.comparingLong(value -> problem.shifted(variable)[value]))
        .limit(count)
        .mapToInt(Integer::intValue)
        .sorted()
        .toArray();
  }

  void writeValues(int link, BatchWriter batch) {
    int[] exported = problem.links().get(link).exported();
    for (int variable : exported) {
      batch.addInts(promising[variable]);
    }
    counter.batched(exported.length);
  }

  void readValues(int link, BatchReader batch) {
    for (int variable : problem.links().get(link).imported()) {
      promising[variable] = batch.nextInts();
    }
  }

  /** Reads the agent's constraints, once the promising values of all its variables are known. */
  void collect() {
    for (LocalProblem.Pair pair : problem.pairs()) {
      if (pair.table().isHard()) {
        for (int first : promising[pair.first()]) {
          for (int second : pair.table().forbidden(first)) {
            if (Arrays.binarySearch(promising[pair.second()], second) >= 0) {
              collect(pair, literal(pair.first(), first), literal(pair.second(), second));
            }
          }
          counter.checks(8L * pair.table().forbidden(first).length);
        }
      }
    }
    // A variable takes one value, so its values exclude each other.
    for (int variable : problem.variablesAt(problem.agent())) {
      for (int value : promising[variable]) {
        for (int other : promising[variable]) {
          if (other != value) {
            known.add(literal(variable, value), literal(variable, other));
          }
        }
      }
    }
  }

  private void collect(LocalProblem.Pair pair, long first, long second) {
    boolean ownsFirst = problem.isOwn(pair.first());
    if (!ownsFirst && !problem.isOwn(pair.second())) {
      return;
    }
    Exclusion exclusion = ownsFirst ? new Exclusion(first, second) : new Exclusion(second, first);
    held.add(exclusion);
    known.add(exclusion.own(), exclusion.other());
    int home = problem.home(ownsFirst ? pair.second() : pair.first());
    if (home == problem.agent()) {
      known.add(exclusion.other(), exclusion.own());
    } else if (pair.owner() == Instance.NOBODY) {
      sharedByAgent.computeIfAbsent(home, unused -> new ArrayList<>()).add(exclusion);
    }
  }

  private long literal(int variable, int value) {
    return Literals.of(problem.node(variable), value);
  }

  void writeExclusions(int link, BatchWriter batch) {
    List<Exclusion> shared =
        sharedByAgent.getOrDefault(problem.links().get(link).agent(), List.of());
    batch.addInt(shared.size());
    for (Exclusion exclusion : shared) {
      batch.addLong(exclusion.other());
      batch.addLong(exclusion.own());
    }
    counter.batched(shared.size());
  }

  void readExclusions(BatchReader batch) {
    for (int left = batch.nextInt(); left > 0; left--) {
      long own = batch.nextLong();
      known.add(own, batch.nextLong());
    }
  }

  /** The exclusions of this agent's constraints. */
  List<Exclusion> held() {
    return held;
  }

  /** All that is known. The first call must come after both exchanges. */
  ExclusionGraph graph() {
    if (graph == null) {
      graph = known.build();
    }
    return graph;
  }
}
