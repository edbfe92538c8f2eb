package adopting.engine.local;

import adopting.engine.core.cost.Costs;
import adopting.engine.core.cost.PiecewiseLinear;
import adopting.engine.sweep.BatchReader;
import adopting.engine.sweep.BatchWriter;
import adopting.engine.sweep.Findings;
import adopting.engine.sweep.LocalProblem;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** The totals of an agent's sums under one assignment, and what each value would do to them. */
final class SumTotals {
  private static final int[] NO_SUMS = {};

  private final LocalProblem problem;
  private final SumPart[] parts;
  private final long[] totals;
  private final long[] penalties;

  /**
   * By variable and value: the sums that it adds to, and by how much. Empty for a variable in none.
   */
  private final int[][][] sumsOf;

  private final long[][][] weightsOf;
  private final int[] termCounts;
  private boolean sloped;

  /** By link: the sums whose totals go there, and those whose totals come from there. */
  private final int[][] outgoing;

  private final int[][] incoming;

  SumTotals(LocalProblem problem, List<SumPart> sums) {
    this.problem = problem;
    parts = sums.toArray(new SumPart[0]);
    totals = sums.stream().mapToLong(SumPart::start).toArray();
    penalties = new long[parts.length];
    sumsOf = new int[problem.variables()][0][];
    weightsOf = new long[problem.variables()][0][];
    termCounts = new int[problem.variables()];
    for (int sum = 0; sum < parts.length; sum++) {
      for (int place = 0; place < parts[sum].scope().length; place++) {
        addTerms(sum, parts[sum].scope()[place], parts[sum].weights().get(place));
      }
    }
    outgoing = byLink(SumPart::next);
    incoming = byLink(SumPart::previous);
  }

  private void addTerms(int sum, int variable, long[] weights) {
    if (sumsOf[variable].length == 0) {
      sumsOf[variable] = new int[weights.length][];
      weightsOf[variable] = new long[weights.length][0];
      Arrays.fill(sumsOf[variable], NO_SUMS);
    }
    for (int value = 0; value < weights.length; value++) {
      if (weights[value] != 0) {
        int count = sumsOf[variable][value].length;
        sumsOf[variable][value] = Arrays.copyOf(sumsOf[variable][value], count + 1);
        weightsOf[variable][value] = Arrays.copyOf(weightsOf[variable][value], count + 1);
        sumsOf[variable][value][count] = sum;
        weightsOf[variable][value][count] = weights[value];
        termCounts[variable]++;
      }
    }
  }

  private int[][] byLink(ToIntFunction<SumPart> agentOf) {
    return problem.links().stream()
        .map(
            link ->
                IntStream.range(0, parts.length)
                    .filter(sum -> agentOf.applyAsInt(parts[sum]) == link.agent())
                    .toArray())
        .toArray(int[][]::new);
  }

  /** Whether fixed penalties get a slope. It distorts them, so an episode ends without. */
  void setSloped(boolean on) {
    sloped = on;
  }

  int count() {
    return parts.length;
  }

  SumPart part(int sum) {
    return parts[sum];
  }

  long total(int sum) {
    return totals[sum];
  }

  /** The number of a variable's weights that are not 0. */
  int terms(int variable) {
    return termCounts[variable];
  }

  /** The sums to which a value adds; for a variable with {@link #terms}. */
  int[] sumsOf(int variable, int value) {
    return sumsOf[variable][value];
  }

  long weight(int sum, int variable, int value) {
    int at = Arrays.binarySearch(sumsOf[variable][value], sum);
    return at < 0 ? 0 : weightsOf[variable][value][at];
  }

  /** Adds a value's weights to the totals, or with a sign of -1 takes them off. */
  void add(int variable, int value, int sign) {
    int[] sums = sumsOf[variable][value];
    long[] weights = weightsOf[variable][value];
    for (int i = 0; i < sums.length; i++) {
      totals[sums[i]] += sign * weights[i];
    }
  }

  /** Adds to each live value's energy what the sums would charge for it. */
  void addEnergies(int variable, int current, long[] energies) {
    add(variable, current, -1);
    for (int value : problem.liveValues(variable)) {
      int[] sums = sumsOf[variable][value];
      long[] weights = weightsOf[variable][value];
      for (int i = 0; i < sums.length; i++) {
        long total = totals[sums[i]];
        energies[value] += energy(sums[i], total + weights[i]) - energy(sums[i], total);
      }
    }
    add(variable, current, 1);
  }

  /** The cost of a total or, if it is forbidden, a penalty that grows with the violation. */
  long energy(int sum, long total) {
    PiecewiseLinear costs = parts[sum].ofTotal();
    int piece = costs.pieceOf(total);
    if (costs.bases()[piece] == Costs.INFINITE) {
      return penalties[sum] * costs.depthIn(piece, total);
    }
    long cost = costs.costIn(piece, total) * problem.resolution();
    // A fixed penalty gives no hint of the way out, so it rises slightly with the violation.
    return sloped && costs.slopes()[piece] == 0 && cost > 0
        ? cost + cost / (costs.most() + 1) * costs.depthIn(piece, total)
        : cost;
  }

  /** The score of the sums that this agent counts. */
  Findings.Score score() {
    long violations = 0;
    long cost = 0;
    for (int sum = 0; sum < parts.length; sum++) {
      long own = parts[sum].isLast(problem.agent()) ? parts[sum].ofTotal().cost(totals[sum]) : 0;
      violations += own == Costs.INFINITE ? 1 : 0;
      cost += own == Costs.INFINITE ? 0 : own * problem.resolution();
    }
    return new Findings.Score(violations, cost);
  }

  void reweigh(WeightRule rule) {
    for (int sum = 0; sum < parts.length; sum++) {
      SumPart part = parts[sum];
      if (part.isLast(problem.agent()) || rule.resets()) {
        boolean violated = part.ofTotal().cost(totals[sum]) == Costs.INFINITE;
        penalties[sum] = rule.next(penalties[sum], violated, part.unit());
      }
    }
  }

  void write(int link, BatchWriter batch) {
    for (int sum : outgoing[link]) {
      batch.addLong(totals[sum]);
      batch.addLong(penalties[sum]);
    }
  }

  void read(int link, BatchReader batch) {
    for (int sum : incoming[link]) {
      totals[sum] = batch.nextLong();
      penalties[sum] = batch.nextLong();
    }
  }
}
