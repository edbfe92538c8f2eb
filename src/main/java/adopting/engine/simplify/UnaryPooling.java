package adopting.engine.simplify;

import adopting.engine.core.SortedInts;
import adopting.engine.sweep.BatchReader;
import adopting.engine.sweep.BatchWriter;
import adopting.engine.sweep.CostRange;
import adopting.engine.sweep.LocalProblem;
import adopting.engine.sweep.Sweep;
import adopting.engine.sweep.VariableSums;
import adopting.engine.sweep.WorkCounter;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Arc consistency under masks. In the first sweep every agent also gives up its unary costs to the
 * variables' homes, which learn only their sums. No later message then depends on one agent's unary
 * costs, so no combination of messages can single them out.
 *
 * <p>A term has a cost for each value, and then a mark for each. Both are random where the value is
 * forbidden, so a home learns neither how many forbid it nor what the others would pay.
 */
final class UnaryPooling implements Sweep {
  private final LocalProblem problem;
  private final VariableSums sums;
  private final ArcConsistency consistency;
  private final long[][] received;

  /** By variable: the size of its domain as its home last told it, and whether that is news. */
  private final int[] told;

  private final BitSet news = new BitSet();
  private final BitSet exported = new BitSet();
  private boolean summed;

  UnaryPooling(LocalProblem problem, VariableSums sums, WorkCounter counter) {
    this.problem = problem;
    this.sums = sums;
    received = new long[problem.variables()][];
    Arrays.setAll(received, variable -> new long[2 * problem.size(variable)]);
    told = IntStream.range(0, received.length).map(problem::size).toArray();
    problem.links().forEach(link -> Arrays.stream(link.exported()).forEach(exported::set));
    problem.absorbUnaryTables();
    consistency = new ArcConsistency(problem, counter);
  }

  @Override
  public void act(int sweep) {
    consistency.act(sweep);
    news.clear();
    // Before the first sum, a domain would show what its home alone forbids.
    if (summed) {
      exported.stream().filter(this::hasShrunk).forEach(news::set);
      news.stream().forEach(variable -> told[variable] = problem.liveValues(variable).length);
    }
  }

  private boolean hasShrunk(int variable) {
    return problem.liveValues(variable).length < told[variable];
  }

  @Override
  public void write(int link, BatchWriter batch) {
    sums.write(link, batch, this::takeTerm);
    int[] variables = problem.links().get(link).exported();
    for (int place = 0; place < variables.length; place++) {
      if (news.get(variables[place])) {
        batch.addInt(place);
        batch.addInts(problem.liveValues(variables[place]));
      }
    }
  }

  private long[] takeTerm(int variable) {
    int size = problem.size(variable);
    long[] term = sums.secret(2 * size);
    for (int value : problem.liveValues(variable)) {
      term[value] = problem.unary(variable)[value];
      term[size + value] = 0;
    }
    Arrays.fill(problem.unary(variable), 0);
    return term;
  }

  @Override
  public void read(int link, BatchReader batch) {
    sums.read(link, batch, variable -> received[variable]);
    while (batch.hasInts()) {
      int variable = problem.links().get(link).imported()[batch.nextInt()];
      int[] live = batch.nextInts();
      told[variable] = live.length;
      consistency.retain(variable, value -> SortedInts.contains(live, value));
    }
  }

  @Override
  public void observe(int sweep) {
    summed = true;
    exported.stream().forEach(this::takeSum);
  }

  private void takeSum(int variable) {
    long[] sum = received[variable];
    consistency.retain(variable, value -> sum[problem.size(variable) + value] == 0);
    for (int value : problem.liveValues(variable)) {
      problem.unary(variable)[value] += sum[value];
    }
    Arrays.fill(sum, 0);
  }

  /**
   * The domains that differ between agents, 1 if nothing is allowed, the own variables, and the
   * {@link CostRange}.
   */
  @Override
  public long[] report() {
    consistency.act(0);
    long differing =
        IntStream.range(0, told.length)
            .filter(
                variable ->
                    (exported.get(variable) || !problem.isOwn(variable)) && hasShrunk(variable))
            .count();
    if (consistency.isInfeasible()) {
      return new long[] {0, 1, 0, Long.MAX_VALUE, 0};
    }
    Arrays.stream(problem.variablesAt(problem.agent())).forEach(this::rankValues);
    // A range cannot be summed, so only its magnitudes are told.
    long[] range = CostRange.measure(problem);
    return new long[] {
      differing,
      0,
      problem.variablesAt(problem.agent()).length,
      Long.highestOneBit(range[0]),
      Long.highestOneBit(range[1] + range[1] / 2)
    };
  }

  /** Pooled costs are the first guide to good values, as shifted ones are later. */
  private void rankValues(int variable) {
    long[] unary = problem.unary(variable);
    long least =
        Arrays.stream(problem.liveValues(variable))
            .mapToLong(value -> unary[value])
            .min()
            .orElse(0);
    for (int value : problem.liveValues(variable)) {
      problem.shifted(variable)[value] = unary[value] - least;
    }
  }

  @Override
  public int unsummedFigures() {
    return 2;
  }
}
