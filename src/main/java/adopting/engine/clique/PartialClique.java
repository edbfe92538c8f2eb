package adopting.engine.clique;

import adopting.engine.sweep.BatchReader;
import adopting.engine.sweep.BatchWriter;
import adopting.engine.sweep.WorkCounter;
import java.util.Arrays;

/**
 * A clique that may still grow.
 *
 * @param members literals that all exclude each other
 * @param candidates the literals that every member excludes, in increasing order
 */
record PartialClique(long[] members, long[] candidates) {
  /** Adds a candidate of this agent. */
  PartialClique with(long own, ExclusionGraph graph) {
    long[] more = Arrays.copyOf(members, members.length + 1);
    more[members.length] = own;
    return new PartialClique(more, graph.excludedAmong(own, candidates));
  }

  /** Adds this agent's candidates, one by one, until none is left. */
  PartialClique extended(ExclusionGraph graph, WorkCounter counter) {
    PartialClique clique = this;
    for (int next = best(graph, counter); next >= 0; next = clique.best(graph, counter)) {
      clique = clique.with(clique.candidates[next], graph);
    }
    return clique;
  }

  /**
   * The place of the own candidate that covers the most new exclusions and, among those, leaves the
   * most candidates; or -1.
   */
  private int best(ExclusionGraph graph, WorkCounter counter) {
    int best = -1;
    int mostNew = -1;
    int mostLeft = -1;
    for (int i = 0; i < candidates.length; i++) {
      if (!graph.contains(candidates[i])) {
        continue;
      }
      int fresh = 0;
      for (long member : members) {
        fresh += graph.isCovered(candidates[i], member) ? 0 : 1;
      }
      counter.checks(8L * members.length);
      if (fresh >= mostNew) {
        int left = graph.excludedAmong(candidates[i], candidates).length;
        counter.checks((long) candidates.length + graph.excluded(candidates[i]).length);
        if (fresh > mostNew || left > mostLeft) {
          best = i;
          mostNew = fresh;
          mostLeft = left;
        }
      }
    }
    return best;
  }

  /** Whether it says more than the binary constraints do. */
  boolean isWide() {
    return Literals.nodes(members).length > 2;
  }

  void write(BatchWriter batch) {
    batch.addInt(members.length);
    batch.addLongs(members);
    batch.addInt(candidates.length);
    batch.addLongs(candidates);
  }

  static PartialClique read(BatchReader batch) {
    long[] members = batch.nextLongs(batch.nextInt());
    return new PartialClique(members, batch.nextLongs(batch.nextInt()));
  }
}
