package adopting.engine.clique;

import adopting.engine.clique.Exclusions.Exclusion;
import adopting.engine.plan.Tuning;
import adopting.engine.plan.Tuning.Parameter;
import adopting.engine.sweep.BatchReader;
import adopting.engine.sweep.BatchWriter;
import adopting.engine.sweep.LocalProblem;
import adopting.engine.sweep.Sweep;
import adopting.engine.sweep.WorkCounter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Covers the exclusions of an agent's binary constraints with maximal cliques. The agent starts a
 * clique from an exclusion that none covers yet, and adds what it can of its own literals. It then
 * asks each neighbour that has candidates to add some, and keeps the result. So no agent is shown a
 * constraint that does not mention it.
 */
public final class CliqueCover implements Sweep {
  private enum Entry {
    VALUES,
    EXCLUSIONS,
    REQUEST,
    REPLY
  }

  private static final int FIRST_GROWING_TURN = 2;

  private final LocalProblem problem;
  private final WorkCounter counter;
  private final long turnWork;
  private final Exclusions exclusions;
  private final int[] neighbours;
  private final List<List<Consumer<BatchWriter>>> outgoing = new ArrayList<>();
  private final Deque<Exclusion> seeds = new ArrayDeque<>();

  /** The cliques that are with a neighbour, by their first member. */
  private final Map<Long, PartialClique> waiting = new TreeMap<>();

  /** The own members of those. They start no clique meanwhile, as it would be much the same. */
  private final Set<Long> busy = new HashSet<>();

  private final List<long[]> finished = new ArrayList<>();
  private int turns;

  public CliqueCover(LocalProblem problem, WorkCounter counter, boolean ranked, Tuning tuning) {
    this.problem = problem;
    this.counter = counter;
    turnWork = tuning.whole(Parameter.CLIQUE_TURN_WORK);
    exclusions = new Exclusions(problem, counter, tuning.whole(Parameter.CLIQUE_VALUES), ranked);
    neighbours = problem.neighbours();
    for (int link = 0; link < neighbours.length; link++) {
      outgoing.add(new ArrayList<>());
    }
  }

  @Override
  public void act(int sweep) {
    if (turns >= FIRST_GROWING_TURN) {
      startCliques();
    } else if (turns == 1) {
      exclusions.collect();
      seeds.addAll(exclusions.held());
    }
    turns++;
  }

  private void startCliques() {
    long end = counter.checks() + turnWork;
    for (int left = seeds.size(); left > 0 && counter.checks() < end; left--) {
      Exclusion seed = seeds.remove();
      if (waiting.containsKey(seed.own())
          || busy.contains(seed.own())
          || busy.contains(seed.other())) {
        seeds.add(seed);
      } else if (!exclusions.graph().isCovered(seed.own(), seed.other())) {
        start(seed);
      }
    }
    counter.checks(4L * seeds.size());
  }

  private void start(Exclusion seed) {
    ExclusionGraph graph = exclusions.graph();
    long other = seed.other();
    // The clique is kept here, so it may mention only variables that are known here.
    long[] candidates =
        Arrays.stream(graph.excluded(seed.own()))
            .filter(literal -> problem.positionOf(Literals.node(literal)) >= 0)
            .filter(
                literal ->
                    literal == other || !graph.contains(literal) || graph.excludes(literal, other))
            .toArray();
    counter.checks(16L * graph.excluded(seed.own()).length);
    counter.step(0);
    PartialClique clique = new PartialClique(new long[] {seed.own()}, candidates);
    if (graph.contains(other)) {
      proceed(clique.with(other, graph).extended(graph, counter));
    } else if (candidates.length > 1) {
      ask(clique.extended(graph, counter), other);
    }
  }

  private void proceed(PartialClique clique) {
    if (clique.candidates().length > 0) {
      ask(clique, clique.candidates()[0]);
    } else if (clique.isWide()) {
      cover(clique);
      finished.add(clique.members());
    }
  }

  /** Asks the agent of a candidate to add it, and then others of its own. */
  private void ask(PartialClique clique, long candidate) {
    cover(clique);
    waiting.put(clique.members()[0], clique);
    Arrays.stream(clique.members()).filter(exclusions.graph()::contains).forEach(busy::add);
    int home = problem.home(problem.positionOf(Literals.node(candidate)));
    outgoing
        .get(Arrays.binarySearch(neighbours, home))
        .add(
            batch -> {
              batch.addInt(Entry.REQUEST.ordinal());
              batch.addLong(candidate);
              clique.write(batch);
            });
  }

  private void answer(int link, long candidate, PartialClique asked) {
    ExclusionGraph graph = exclusions.graph();
    PartialClique clique = asked.with(candidate, graph).extended(graph, counter);
    cover(clique);
    counter.step(0);
    outgoing
        .get(link)
        .add(
            batch -> {
              batch.addInt(Entry.REPLY.ordinal());
              clique.write(batch);
            });
  }

  private void resume(PartialClique clique) {
    PartialClique asked = Objects.requireNonNull(waiting.remove(clique.members()[0]));
    Arrays.stream(asked.members()).forEach(busy::remove);
    proceed(clique);
  }

  private void cover(PartialClique clique) {
    if (clique.isWide()) {
      exclusions.graph().cover(clique.members());
      counter.checks(4L * clique.members().length * clique.members().length);
    }
  }

  @Override
  public void write(int link, BatchWriter batch) {
    if (turns == 1) {
      batch.addInt(Entry.VALUES.ordinal());
      exclusions.writeValues(link, batch);
    } else if (turns == 2) {
      batch.addInt(Entry.EXCLUSIONS.ordinal());
      exclusions.writeExclusions(link, batch);
    }
    outgoing.get(link).forEach(entry -> entry.accept(batch));
    counter.batched(outgoing.get(link).size());
    outgoing.get(link).clear();
  }

  @Override
  public void read(int link, BatchReader batch) {
    while (batch.hasInts()) {
      switch (Entry.values()[batch.nextInt()]) {
        case VALUES -> exclusions.readValues(link, batch);
        case EXCLUSIONS -> exclusions.readExclusions(batch);
        case REQUEST -> answer(link, batch.nextLong(), PartialClique.read(batch));
        case REPLY -> resume(PartialClique.read(batch));
      }
    }
  }

  /** The exclusions and cliques that are still to be dealt with, and the cliques found. */
  @Override
  public long[] report() {
    return new long[] {(long) seeds.size() + waiting.size(), cliques().count()};
  }

  private Stream<long[]> cliques() {
    return Stream.concat(
        finished.stream(),
        waiting.values().stream().filter(PartialClique::isWide).map(PartialClique::members));
  }

  /** The cliques that this agent keeps. */
  public Cliques found() {
    return new Cliques(problem, exclusions.graph(), cliques().toList());
  }
}
