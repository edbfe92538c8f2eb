package adopting.engine.local;

import adopting.engine.core.SortedInts;
import adopting.engine.core.message.SweepTask;
import adopting.engine.sweep.LocalProblem;
import adopting.engine.sweep.WorkCounter;
import java.util.Arrays;
import java.util.BitSet;

/** Grows a random region of an agent's own variables that is narrow enough to solve exactly. */
final class NeighbourhoodSelector {
  private final LocalProblem problem;
  private final WeightedAssignment assignment;
  private final MoveLocks locks;
  private final Noise noise;
  private final WorkCounter counter;
  private final int[] movable;
  private final Subproblem subproblem;

  /** For each sum, the freed variables that can change its total. */
  private final int[][] sumMembers;

  private final BitSet unreached = new BitSet();
  private final BitSet neighbours = new BitSet();
  private final int[] frontier;
  private final long[] scratch;
  private final double[] scores;
  private int frontierSize;

  NeighbourhoodSelector(
      LocalProblem problem,
      int[] movable,
      WeightedAssignment assignment,
      MoveLocks locks,
      Noise noise,
      WorkCounter counter) {
    this.problem = problem;
    this.movable = movable;
    this.assignment = assignment;
    this.locks = locks;
    this.noise = noise;
    this.counter = counter;
    subproblem = new Subproblem(problem.variables());
    sumMembers = new int[assignment.sums().count()][];
    frontier = new int[movable.length];
    scratch = new long[Arrays.stream(movable).map(problem::size).max().orElse(0)];
    scores = new double[scratch.length];
  }

  int[] sumMembers(int sum) {
    return sumMembers[sum];
  }

  /** Selects a region. Values are ranked with noise of this {@code spread}. */
  Subproblem select(SweepTask.Neighbourhood shape, double spread) {
    subproblem.clear();
    Arrays.fill(sumMembers, new int[0]);
    for (int variable : movable) {
      unreached.set(variable);
    }
    frontierSize = 0;
    int next = noise.below(movable.length);
    int tries = (int) Math.min(movable.length, 2L * shape.variables());
    for (int tried = 0; tried < tries && subproblem.size() < shape.variables(); tried++) {
      for (; frontierSize == 0; next = (next + 1) % movable.length) {
        reach(movable[next]);
      }
      int pick = noise.below(frontierSize);
      int variable = frontier[pick];
      frontier[pick] = frontier[--frontierSize];
      if (locks.mayMove(variable)) {
        consider(variable, candidates(variable, shape.values(), spread), shape.entries());
      }
    }
    return subproblem;
  }

  private void consider(int variable, int[] values, int mostEntries) {
    neighbours.clear();
    int[] others = assignment.arcs(variable).others();
    meet(others);
    for (int general : assignment.generalsOn(variable)) {
      meet(problem.generals().get(general).scope());
    }
    int[] sums = sumsChangedBy(variable, values);
    for (int sum : sums) {
      for (int member : sumMembers[sum]) {
        neighbours.set(member);
      }
    }
    int[] earlier = new int[neighbours.cardinality()];
    for (int i = 0, index = -1; i < earlier.length; i++) {
      index = neighbours.nextSetBit(index + 1);
      earlier[i] = index;
    }
    counter.checks(200 + 4L * others.length + 40L * earlier.length);
    if (!subproblem.tryAdd(variable, values, earlier, mostEntries)) {
      return;
    }
    locks.lock(variable);
    for (int sum : sums) {
      if (sumMembers[sum].length == 0) {
        Arrays.stream(assignment.sums().part(sum).scope()).forEach(this::reach);
      }
      sumMembers[sum] = SortedInts.union(sumMembers[sum], new int[] {subproblem.size() - 1});
    }
  }

  private void meet(int[] variables) {
    for (int other : variables) {
      if (subproblem.indexOf(other) != Subproblem.FIXED) {
        neighbours.set(subproblem.indexOf(other));
      }
      reach(other);
    }
  }

  private void reach(int variable) {
    if (unreached.get(variable)) {
      unreached.clear(variable);
      frontier[frontierSize++] = variable;
    }
  }

  /** The sums in which some of these values have a weight, in increasing order. */
  int[] sumsChangedBy(int variable, int[] values) {
    int[] sums = {};
    for (int i = 0; i < values.length && assignment.sums().terms(variable) > 0; i++) {
      sums = SortedInts.union(sums, assignment.sums().sumsOf(variable, values[i]));
    }
    return sums;
  }

  /**
   * The present value and the most promising others. Half the time promise is judged by the shifted
   * costs, which also favour values that a neighbour now blocks.
   */
  private int[] candidates(int variable, int most, double spread) {
    int[] live = problem.liveValues(variable);
    if (live.length <= most) {
      return live;
    }
    int current = assignment.values()[variable];
    long[] energies =
        noise.below(2) == 0
            ? problem.shifted(variable)
            : assignment.fullEnergies(variable, scratch);
    int draw = noise.draw();
    for (int value : live) {
      scores[value] =
          (double) (energies[value] - energies[current]) + spread * Noise.gumbel(draw, value);
    }
    int[] chosen = new int[most];
    chosen[0] = current;
    for (int i = 1; i < most; i++) {
      scores[chosen[i - 1]] = Double.POSITIVE_INFINITY;
      chosen[i] = current;
      for (int value : live) {
        chosen[i] = scores[value] < scores[chosen[i]] ? value : chosen[i];
      }
    }
    counter.checks((long) live.length * (most + 2));
    return chosen;
  }
}
