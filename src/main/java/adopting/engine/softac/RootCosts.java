package adopting.engine.softac;

import adopting.engine.core.cost.Costs;
import adopting.engine.shift.MinMarginals;
import adopting.engine.softac.CostNetwork.Arc;
import adopting.engine.softac.CostNetwork.Wide;
import adopting.engine.sweep.LocalProblem;
import adopting.engine.sweep.WorkCounter;
import java.util.Arrays;

/**
 * Cost shifting leaves costs of either sign, and soft arc consistency needs none to be negative. So
 * the least of each constraint and variable is taken out, and their sum is the root's bound.
 */
final class RootCosts {
  private RootCosts() {}

  /** Changes the network's costs, and returns the agent's part of the bound. */
  static long normalise(CostNetwork network, WorkCounter counter) {
    LocalProblem problem = network.problem;
    long bound = 0;
    for (int variable = 0; variable < problem.variables(); variable++) {
      int at = network.valuesAt[variable];
      long least =
          Arrays.stream(problem.liveValues(variable))
              .mapToLong(value -> network.costs[at + value])
              .min()
              .orElse(0);
      bound += subtract(network, variable, at, least);
      for (Arc arc : network.supported[variable]) {
        if (arc.variable < variable) {
          bound += subtract(network, arc.variable, arc.offsetsAt, least(network, arc));
          counter.checks((long) problem.size(variable) * problem.size(arc.variable));
        }
      }
    }
    for (Wide wide : network.wides) {
      long least = wide.constraint().marginals().map(each -> least(network, wide, each)).orElse(0L);
      bound += subtract(network, wide.constraint().scope()[0], wide.offsetsAt()[0], least);
    }
    return bound;
  }

  /** A constraint that allows nothing is left for propagation to find. */
  private static long subtract(CostNetwork network, int variable, int at, long least) {
    if (least >= DiveState.DELETED) {
      return 0;
    }
    for (int value : network.problem.liveValues(variable)) {
      network.costs[at + value] -= least;
    }
    return least;
  }

  private static long least(CostNetwork network, Arc arc) {
    long least = Costs.INFINITE;
    for (int value : network.problem.liveValues(arc.variable)) {
      long[] row = arc.table.row(value);
      long offset = network.costs[arc.offsetsAt + value];
      for (int other : network.problem.liveValues(arc.other)) {
        least = Math.min(least, row[other] + offset + network.costs[arc.otherOffsetsAt + other]);
      }
    }
    return least;
  }

  private static long least(CostNetwork network, Wide wide, MinMarginals solver) {
    long[] offsets = new long[network.largestDomain];
    for (int place = 0; place < wide.offsetsAt().length; place++) {
      Arrays.fill(offsets, Costs.INFINITE);
      for (int value : network.problem.liveValues(wide.constraint().scope()[place])) {
        offsets[value] = network.costs[wide.offsetsAt()[place] + value];
      }
      solver.setOffsets(place, offsets);
    }
    return solver.least();
  }
}
