package adopting.engine.local;

import adopting.engine.core.cost.PiecewiseLinear;
import adopting.engine.sweep.BatchReader;
import adopting.engine.sweep.BatchWriter;
import adopting.engine.sweep.LocalProblem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The terms of a sum that one agent evaluates. A sum without an owner is split among the agents
 * that it mentions, and its total passes from each to the next in a ring. An owned sum stays whole.
 *
 * @param scope variables of the local problem
 * @param start the whole sum's total when every variable has its first value
 * @param unit a typical weight, to which the penalty for a violation is scaled
 * @param previous the agent before this one in the ring; this one itself if there is no ring
 */
record SumPart(
    int[] scope,
    List<long[]> weights,
    PiecewiseLinear ofTotal,
    long start,
    long unit,
    int previous,
    int next) {
  /** Whether this agent is the last to change the total in a sweep, and so counts its cost. */
  boolean isLast(int agent) {
    return next <= agent;
  }

  void write(LocalProblem problem, BatchWriter batch) {
    batch.addInts(Arrays.stream(scope).map(problem::node).toArray());
    weights.forEach(batch::addLongs);
    batch.addInts(new int[] {ofTotal.starts().length, previous, next});
    List.of(
            ofTotal.starts(),
            ofTotal.bases(),
            ofTotal.slopes(),
            new long[] {ofTotal.most(), start, unit})
        .forEach(batch::addLongs);
  }

  static SumPart read(LocalProblem problem, BatchReader batch) {
    int[] scope = problem.positionsOf(batch.nextInts());
    List<long[]> weights = new ArrayList<>();
    for (int variable : scope) {
      weights.add(batch.nextLongs(problem.size(variable)));
    }
    int[] header = batch.nextInts();
    int pieces = header[0];
    PiecewiseLinear ofTotal =
        new PiecewiseLinear(
            batch.nextLongs(pieces),
            batch.nextLongs(pieces),
            batch.nextLongs(pieces),
            batch.nextLong());
    return new SumPart(
        scope, weights, ofTotal, batch.nextLong(), batch.nextLong(), header[1], header[2]);
  }
}
