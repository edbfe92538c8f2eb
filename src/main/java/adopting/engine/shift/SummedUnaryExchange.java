package adopting.engine.shift;

import adopting.engine.sweep.AgentLink;
import adopting.engine.sweep.BatchReader;
import adopting.engine.sweep.BatchWriter;
import adopting.engine.sweep.LocalProblem;
import adopting.engine.sweep.VariableSums;
import adopting.engine.sweep.WorkCounter;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * The home sees only the sum of the agents' costs, and returns the same part to all. An agent takes
 * that part once for each constraint that it has on the variable.
 */
final class SummedUnaryExchange implements UnaryExchange {
  private final LocalProblem problem;
  private final WorkCounter counter;
  private final long[][] unary;
  private final VariableSums sums;
  private final IntUnaryOperator constraintsOn;

  /** By own variable: what has come since the last turn, and the part that goes back. */
  private final long[][] received;

  private final long[][] parts;

  /** By variable: the weight of what was received or, if it is imported, of what is away. */
  private final int[] weights;

  /** By link: the places of the exported variables whose costs are here. */
  private final BitSet[] visiting;

  SummedUnaryExchange(
      LocalProblem problem,
      WorkCounter counter,
      long[][] unary,
      VariableSums sums,
      IntUnaryOperator constraintsOn) {
    this.problem = problem;
    this.counter = counter;
    this.unary = unary;
    this.sums = sums;
    this.constraintsOn = constraintsOn;
    received = Arrays.stream(unary).map(costs -> new long[costs.length]).toArray(long[][]::new);
    parts = new long[unary.length][0];
    weights = new int[unary.length];
    visiting = problem.links().stream().map(link -> new BitSet()).toArray(BitSet[]::new);
  }

  @Override
  public int weight(int imported) {
    return Math.max(1, constraintsOn.applyAsInt(imported));
  }

  @Override
  public List<Visitor> takeVisitors(int variable) {
    if (weights[variable] == 0) {
      return List.of();
    }
    parts[variable] = received[variable];
    received[variable] = new long[problem.size(variable)];
    Visitor all = new Visitor(parts[variable], weights[variable]);
    weights[variable] = 0;
    return List.of(all);
  }

  @Override
  public void write(int link, BatchWriter batch) {
    sums.write(link, batch, variable -> termOf(variable, batch));
    int[] exported = problem.links().get(link).exported();
    visiting[link].stream().forEach(place -> batch.addLongs(parts[exported[place]]));
    counter.batched(visiting[link].cardinality());
    visiting[link].clear();
  }

  /** An agent with no constraint left on a variable needs no part, and is told none. */
  private long[] termOf(int variable, BatchWriter batch) {
    weights[variable] = constraintsOn.applyAsInt(variable);
    batch.addInt(weights[variable]);
    return weights[variable] > 0 ? unary[variable].clone() : new long[problem.size(variable)];
  }

  @Override
  public void read(int link, BatchReader batch) {
    AgentLink shared = problem.links().get(link);
    sums.read(link, batch, variable -> received[variable]);
    for (int place = 0; batch.hasInts(); place++) {
      int weight = batch.nextInt();
      weights[shared.exported()[place]] += weight;
      visiting[link].set(place, weight > 0);
    }
    for (int variable : shared.imported()) {
      int weight = weights[variable];
      if (weight > 0) {
        Arrays.setAll(unary[variable], value -> weight * batch.nextLong());
        weights[variable] = 0;
      }
    }
  }
}
