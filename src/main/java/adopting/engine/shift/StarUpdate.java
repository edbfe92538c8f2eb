package adopting.engine.shift;

import adopting.engine.plan.Tuning;
import adopting.engine.plan.Tuning.Parameter;
import adopting.engine.sweep.LocalProblem;
import adopting.engine.sweep.WorkCounter;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Evens out the min-marginals of one variable's constraints (Meshi, Jaakkola and Globerson, 2012).
 * What a constraint gives up its variable gains, in whole units, so no total changes.
 */
final class StarUpdate {
  private record Mention(ShiftedConstraint constraint, int place) {}

  private final LocalProblem problem;
  private final WorkCounter counter;
  private final double largestShift;
  private final double forbiddenCost;
  private final double relaxation;
  private final List<List<Mention>> mentions = new ArrayList<>();

  /** By variable: the mentions in which most values share one shift. */
  private final List<List<Mention>> groupedMentions = new ArrayList<>();

  private final double[] totals;
  private double[][] marginals = {};

  StarUpdate(LocalProblem problem, WorkCounter counter, long largestShift, Tuning tuning) {
    this.problem = problem;
    this.counter = counter;
    this.largestShift = (double) largestShift;
    forbiddenCost = largestShift / 1024.0;
    relaxation = tuning.get(Parameter.SHIFT_RELAXATION);
    for (int variable = 0; variable < problem.variables(); variable++) {
      mentions.add(new ArrayList<>());
      groupedMentions.add(new ArrayList<>(0));
    }
    totals = new double[problem.largestDomain()];
  }

  void setConstraints(List<ShiftedConstraint> constraints) {
    mentions.forEach(List::clear);
    groupedMentions.forEach(List::clear);
    for (ShiftedConstraint constraint : constraints) {
      for (int place = 0; place < constraint.scope.length; place++) {
        (constraint.groups[place] == null ? mentions : groupedMentions)
            .get(constraint.scope[place])
            .add(new Mention(constraint, place));
      }
    }
    marginals = new double[mentions.stream().mapToInt(List::size).max().orElse(0)][0];
  }

  /** The number of constraints in which each of a variable's values has a shift of its own. */
  int degree(int variable) {
    return mentions.get(variable).size();
  }

  /** The same, and one more if there are others. */
  int weight(int variable) {
    return degree(variable) + (groupedMentions.get(variable).isEmpty() ? 0 : 1);
  }

  /**
   * Shifts between {@code own} unary costs, the constraints, and other agents' unary costs. Returns
   * the number of parts into which the variable's costs were split.
   */
  int evenOut(int variable, long[] own, UnaryExchange exchange, SoftMinimum minimum) {
    boolean home = problem.isOwn(variable);
    List<UnaryExchange.Visitor> visitors = home ? exchange.takeVisitors(variable) : List.of();
    List<Mention> around = mentions.get(variable);
    List<Mention> grouped = groupedMentions.get(variable);
    int[] live = problem.liveValues(variable);
    for (Mention mention : grouped) {
      evenOutGroups(mention, own, minimum);
    }
    for (int value : live) {
      totals[value] = (double) own[value];
    }
    for (int i = 0; i < around.size(); i++) {
      marginals[i] = marginals[i].length < own.length ? new double[own.length] : marginals[i];
      double[] marginal = marginals[i];
      around.get(i).constraint().marginals(around.get(i).place(), minimum, marginal);
      for (int value : live) {
        marginal[value] = Math.min(marginal[value], forbiddenCost);
        totals[value] += marginal[value];
      }
    }
    // At home a variable keeps a part only if its constraints cannot take it value by value.
    int parts = around.size() + (!home ? exchange.weight(variable) : grouped.isEmpty() ? 0 : 1);
    for (UnaryExchange.Visitor visitor : visitors) {
      parts += visitor.weight();
      long[] costs = visitor.costs();
      for (int value : live) {
        totals[value] += (double) costs[value];
      }
    }
    for (int i = 0; i < around.size(); i++) {
      double[] offsets = around.get(i).constraint().offsets[around.get(i).place()];
      double largest = Math.min(largestShift, around.get(i).constraint().largestOffset);
      for (int value : live) {
        double wanted =
            Math.rint(
                offsets[value] + overshoot(totals[value] / parts - marginals[i][value], minimum));
        double offset = limited(wanted, largest);
        own[value] += (long) (offsets[value] - offset);
        offsets[value] = offset;
      }
    }
    for (UnaryExchange.Visitor visitor : visitors) {
      long[] costs = visitor.costs();
      int weight = visitor.weight();
      for (int value : live) {
        double before = (double) costs[value] / weight;
        long part =
            (long)
                limited(
                    before + overshoot(totals[value] / parts - before, minimum),
                    largestShift / weight);
        own[value] += costs[value] - weight * part;
        costs[value] = part;
      }
    }
    publish(variable);
    counter.step(2 * (around.size() + grouped.size()));
    counter.checks((4L * live.length + 16) * (parts + grouped.size()));
    return parts;
  }

  /** Evens out one constraint with the variable's unary costs, group by group. */
  private void evenOutGroups(Mention mention, long[] own, SoftMinimum minimum) {
    ValueGroups groups = Objects.requireNonNull(mention.constraint().groups[mention.place()]);
    mention.constraint().marginals(mention.place(), minimum, totals);
    long taken = take(mention, groups.rest()[0], groups.leastOfRest(own, minimum), minimum);
    for (int value : groups.rest()) {
      own[value] -= taken;
    }
    for (int value : groups.singled()) {
      own[value] -= take(mention, value, (double) own[value], minimum);
    }
  }

  /** Moves a value's marginal half way to {@code cost}, and returns what the constraint gained. */
  private long take(Mention mention, int value, double cost, SoftMinimum minimum) {
    double[] offsets = mention.constraint().offsets[mention.place()];
    double before = offsets[value];
    double step = overshoot((cost - Math.min(totals[value], forbiddenCost)) / 2, minimum);
    offsets[value] =
        limited(
            Math.rint(before + step), Math.min(largestShift, mention.constraint().largestOffset));
    return (long) (offsets[value] - before);
  }

  /**
   * Over-relaxation converges only where the dual is nearly quadratic: within about a temperature.
   */
  private double overshoot(double step, SoftMinimum minimum) {
    double extra = (relaxation - 1) * step;
    return step
        + (Math.abs(extra) < minimum.temperature()
            ? extra
            : Math.copySign(minimum.temperature(), extra));
  }

  private static double limited(double shift, double largest) {
    return shift > largest ? largest : shift < -largest ? -largest : shift;
  }

  private void publish(int variable) {
    double least = SoftMinimum.FORBIDDEN;
    for (int value : problem.liveValues(variable)) {
      least = totals[value] < least ? totals[value] : least;
    }
    for (int value : problem.liveValues(variable)) {
      problem.shifted(variable)[value] = (long) (totals[value] - least);
    }
  }
}
