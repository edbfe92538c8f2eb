package adopting.engine.local;

import adopting.engine.core.cost.Instance;
import adopting.engine.sweep.BatchReader;
import adopting.engine.sweep.BatchWriter;
import adopting.engine.sweep.CostRange;
import adopting.engine.sweep.LocalProblem;
import adopting.engine.sweep.Sweep;
import adopting.model.internal.Tuples;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Tells other agents what the constraints here need of them, and learns the same from them.
 *
 * <p>A constraint's holder sends each variable's home the cost of each value. Those costs are out
 * of date once another variable of the constraint has moved. So where several are at one home, only
 * one of them may move in a turn; where they are at several homes, each skips some turns.
 */
public final class SharedConstraints {
  private final LocalProblem problem;

  /** By the agent that they are for. */
  private final Map<Integer, List<SumPart>> outgoingSums = new TreeMap<>();

  private final Map<Integer, Set<List<Integer>>> outgoingGroups = new TreeMap<>();
  private final BitSet outgoingStale = new BitSet();

  /** By the agent that holds them, so that all agents of a ring list its sums in one order. */
  private final Map<Integer, List<SumPart>> sums = new TreeMap<>();

  private final List<int[]> groups = new ArrayList<>();
  private final BitSet stale = new BitSet();

  public SharedConstraints(LocalProblem problem) {
    this.problem = problem;
    for (LocalProblem.Pair pair : problem.pairs()) {
      if (!problem.isOwn(pair.first()) && !problem.isOwn(pair.second())) {
        keepWhole(new int[] {pair.first(), pair.second()});
      }
    }
    problem.generals().forEach(general -> keepWhole(general.scope()));
    problem.sums().forEach(this::share);
    sums.put(problem.agent(), outgoingSums.getOrDefault(problem.agent(), List.of()));
  }

  private void keepWhole(int[] scope) {
    Map<Integer, List<Integer>> byHome = new TreeMap<>();
    for (int variable : scope) {
      if (!problem.isOwn(variable)) {
        byHome.computeIfAbsent(problem.home(variable), home -> new ArrayList<>()).add(variable);
      }
    }
    byHome.forEach(
        (home, variables) -> {
          if (variables.size() > 1) {
            outgoingGroups.computeIfAbsent(home, unused -> new LinkedHashSet<>()).add(variables);
          }
          if (byHome.size() > 1) {
            variables.forEach(outgoingStale::set);
          }
        });
  }

  private void share(LocalProblem.Sum sum) {
    int[] scope = sum.scope();
    List<long[]> weights = sum.function().weights();
    long start = weights.stream().mapToLong(byValue -> byValue[0]).sum();
    long unit =
        (long)
            weights.stream()
                .flatMapToLong(Arrays::stream)
                .filter(weight -> weight > 0)
                .average()
                .orElse(1);
    boolean whole = sum.owner() != Instance.NOBODY;
    if (whole) {
      keepWhole(scope);
    }
    int[] ring =
        whole
            ? new int[] {problem.agent()}
            : Arrays.stream(scope).map(problem::home).distinct().sorted().toArray();
    for (int i = 0; i < ring.length; i++) {
      int member = ring[i];
      int[] places =
          IntStream.range(0, scope.length)
              .filter(place -> whole || problem.home(scope[place]) == member)
              .toArray();
      outgoingSums
          .computeIfAbsent(member, unused -> new ArrayList<>())
          .add(
              new SumPart(
                  Tuples.pick(scope, places),
                  Arrays.stream(places).mapToObj(weights::get).toList(),
                  sum.function().ofTotal(),
                  start,
                  unit,
                  ring[Math.floorMod(i - 1, ring.length)],
                  ring[(i + 1) % ring.length]));
    }
  }

  /** The pairs of agents that must be neighbours for the constraints here, laid end to end. */
  public long[] neighbourPairs() {
    Set<List<Integer>> pairs = new LinkedHashSet<>();
    for (int variable = 0; variable < problem.variables(); variable++) {
      pairs.add(List.of(problem.agent(), problem.home(variable)));
    }
    outgoingSums.forEach(
        (member, parts) -> parts.forEach(part -> pairs.add(List.of(member, part.next()))));
    pairs.removeIf(pair -> pair.get(0).equals(pair.get(1)));
    return pairs.stream().flatMap(List::stream).mapToLong(Integer::longValue).toArray();
  }

  /** The one sweep that links the problem to these agents. It reports the {@link CostRange}. */
  public Sweep connect(int[] neighbours) {
    int[][] exported = new int[neighbours.length][];
    return new Sweep() {
      @Override
      public void act(int sweep) {}

      @Override
      public void write(int link, BatchWriter batch) {
        writeFor(neighbours[link], batch);
      }

      @Override
      public void read(int link, BatchReader batch) {
        exported[link] = batch.nextInts();
        readFrom(neighbours[link], batch);
      }

      @Override
      public long[] report() {
        problem.connect(neighbours, agent -> exported[Arrays.binarySearch(neighbours, agent)]);
        return CostRange.measure(problem);
      }
    };
  }

  private void writeFor(int agent, BatchWriter batch) {
    int[] imported = problem.variablesAt(agent);
    batch.addInts(Arrays.stream(imported).map(problem::node).toArray());
    batch.addInts(Arrays.stream(imported).filter(outgoingStale::get).map(problem::node).toArray());
    Set<List<Integer>> itsGroups = outgoingGroups.getOrDefault(agent, Set.of());
    batch.addInt(itsGroups.size());
    itsGroups.forEach(group -> batch.addInts(group.stream().mapToInt(problem::node).toArray()));
    outgoingSums.getOrDefault(agent, List.of()).forEach(part -> part.write(problem, batch));
  }

  private void readFrom(int agent, BatchReader batch) {
    Arrays.stream(problem.positionsOf(batch.nextInts())).forEach(stale::set);
    for (int count = batch.nextInt(); count > 0; count--) {
      groups.add(problem.positionsOf(batch.nextInts()));
    }
    while (batch.hasInts()) {
      sums.computeIfAbsent(agent, unused -> new ArrayList<>()).add(SumPart.read(problem, batch));
    }
  }

  LocalProblem problem() {
    return problem;
  }

  List<SumPart> sums() {
    return sums.values().stream().flatMap(List::stream).toList();
  }

  /** The sets of own variables of which only one may move in a turn. */
  List<int[]> groups() {
    return groups;
  }

  /** Whether a third agent may have moved since this variable's costs were sent. */
  boolean mayBeStale(int variable) {
    return stale.get(variable);
  }
}
