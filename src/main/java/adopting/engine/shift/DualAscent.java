package adopting.engine.shift;

import adopting.engine.core.message.SweepTask;
import adopting.engine.plan.Tuning;
import adopting.engine.plan.Tuning.Parameter;
import adopting.engine.sweep.AgentLink;
import adopting.engine.sweep.BatchReader;
import adopting.engine.sweep.BatchWriter;
import adopting.engine.sweep.LocalProblem;
import adopting.engine.sweep.Sweep;
import adopting.engine.sweep.Temperatures;
import adopting.engine.sweep.WorkCounter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;

/**
 * Block-coordinate ascent on the smoothed dual of the LP relaxation (star updates; Meshi, Jaakkola
 * and Globerson, 2012). For one variable at a time it evens out the min-marginals of its
 * constraints. What a constraint gives up its variable gains, in whole units, so no total changes
 * and the sum of all minima is a lower bound. A constraint without a table is left out, and counts
 * as 0.
 *
 * <p>An agent keeps a unary cost of its own on each variable that it imports. That cost goes to the
 * variable's home and back, and is evened out there with those of the other agents.
 */
public final class DualAscent {
  /** The units by which rounding alone may set two values apart, for each constraint. */
  private static final int ROUNDING_NOISE = 4;

  private record Mention(ShiftedConstraint constraint, int place) {}

  private final LocalProblem problem;
  private final WorkCounter counter;
  private final double largestShift;
  private final double forbiddenCost;
  private final double relaxation;
  final List<ShiftedConstraint> constraints = new ArrayList<>();

  /** Their shifts are undone in the next turn, since until then some unary costs are away. */
  private final List<ShiftedConstraint> dropped = new ArrayList<>();

  private final List<List<Mention>> mentions = new ArrayList<>();

  /** By variable: the mentions in which most values share one shift. */
  private final List<List<Mention>> groupedMentions = new ArrayList<>();

  private final int groupRatio;
  final long[][] unary;

  /** By link and exported variable: the other agent's unary cost, while it is here. */
  private final long[][][] visiting;

  private final List<List<long[]>> visitors = new ArrayList<>();
  private final boolean[] heardFrom;
  private double[][] marginals = {};
  private final double[] totals;

  public DualAscent(LocalProblem problem, WorkCounter counter, long largestShift, Tuning tuning) {
    this.problem = problem;
    this.counter = counter;
    this.largestShift = (double) largestShift;
    forbiddenCost = largestShift / 1024.0;
    relaxation = tuning.get(Parameter.SHIFT_RELAXATION);
    groupRatio = tuning.whole(Parameter.SHIFT_GROUP_RATIO);
    unary = new long[problem.variables()][];
    int largest = 1;
    for (int variable = 0; variable < unary.length; variable++) {
      unary[variable] = problem.unary(variable).clone();
      mentions.add(new ArrayList<>());
      groupedMentions.add(new ArrayList<>(0));
      visitors.add(new ArrayList<>(0));
      largest = Math.max(largest, problem.size(variable));
    }
    totals = new double[largest];
    addConstraints(new double[largest], tuning.whole(Parameter.SHIFT_SUM_STATES));
    visiting = new long[problem.links().size()][][];
    heardFrom = new boolean[visiting.length];
    for (int link = 0; link < visiting.length; link++) {
      int[] exported = problem.links().get(link).exported();
      visiting[link] = new long[exported.length][];
      for (int i = 0; i < exported.length; i++) {
        visiting[link][i] = new long[problem.size(exported[i])];
      }
    }
  }

  private void addConstraints(double[] rowScratch, long mostStates) {
    for (LocalProblem.Pair pair : problem.pairs()) {
      constraints.add(new ShiftedPair(problem, counter, pair, rowScratch));
    }
    int longest = 0;
    for (LocalProblem.General general : problem.generals()) {
      longest = Math.max(longest, general.table() == null ? 0 : general.table().length);
    }
    double[] tableScratch = new double[longest];
    for (LocalProblem.General general : problem.generals()) {
      if (general.table() != null) {
        constraints.add(
            new ShiftedTable(problem, counter, general.scope(), general.table(), tableScratch));
      }
    }
    for (LocalProblem.Sum sum : problem.sums()) {
      constraints.add(new ShiftedSum(problem, counter, sum, mostStates / problem.sums().size()));
    }
    constraints.forEach(constraint -> constraint.groupValues(groupRatio));
    listMentions();
  }

  /**
   * Adds constraints that every allowed assignment meets at no cost, and drops the binary ones that
   * they imply. Call it between rounds.
   */
  public void tighten(List<LocalProblem.Sum> atMostOnes, Predicate<LocalProblem.Pair> implied) {
    List<ShiftedConstraint> before = List.copyOf(constraints);
    constraints.clear();
    for (ShiftedConstraint constraint : before) {
      if (constraint instanceof ShiftedPair binary && implied.test(binary.pair)) {
        dropped.add(constraint);
      } else {
        constraints.add(constraint);
      }
    }
    for (LocalProblem.Sum sum : atMostOnes) {
      ShiftedSum added = new ShiftedSum(problem, counter, sum, Long.MAX_VALUE);
      // Its offsets must add up exactly, however wide it is.
      added.largestOffset = Math.floor(largestShift / sum.scope().length);
      added.groupValues(groupRatio);
      constraints.add(added);
    }
    listMentions();
  }

  private void undoShifts(ShiftedConstraint constraint) {
    for (int place = 0; place < constraint.scope.length; place++) {
      int variable = constraint.scope[place];
      for (int value : problem.liveValues(variable)) {
        unary[variable][value] += constraint.offset(place, value);
      }
    }
  }

  private void listMentions() {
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

  /**
   * This agent's part in a round. It reports its part of the bound, 1 if nothing is allowed, and
   * how many values it can tell are worse than others.
   */
  public Sweep round(int sweeps, SweepTask.Shift task) {
    return new Sweep() {
      @Override
      public void read(int link, BatchReader batch) {
        DualAscent.this.read(link, batch);
      }

      @Override
      public void act(int sweep) {
        dropped.forEach(DualAscent.this::undoShifts);
        dropped.clear();
        SoftMinimum minimum =
            new SoftMinimum(Temperatures.between(task.from(), task.to(), sweep, sweeps));
        for (int variable = 0; variable < unary.length; variable++) {
          evenOut(variable, minimum);
        }
      }

      @Override
      public void write(int link, BatchWriter batch) {
        DualAscent.this.write(link, batch);
      }

      @Override
      public long[] report() {
        return bound();
      }
    };
  }

  /**
   * A batch has the sender's costs on the variables that it imports, and then on those it exports.
   */
  private void write(int link, BatchWriter batch) {
    AgentLink shared = problem.links().get(link);
    for (int variable : shared.imported()) {
      batch.addLongs(unary[variable]);
    }
    boolean returning = heardFrom[link];
    batch.addInt(returning ? 1 : 0);
    for (int i = 0; returning && i < visiting[link].length; i++) {
      batch.addLongs(visiting[link][i]);
    }
    counter.batched(shared.imported().length + (returning ? shared.exported().length : 0));
  }

  private void read(int link, BatchReader batch) {
    int[] exported = problem.links().get(link).exported();
    for (int i = 0; i < exported.length; i++) {
      long[] costs = visiting[link][i];
      Arrays.setAll(costs, value -> batch.nextLong());
      if (!heardFrom[link]) {
        visitors.get(exported[i]).add(costs);
      }
    }
    heardFrom[link] = true;
    if (batch.nextInt() == 1) {
      for (int variable : problem.links().get(link).imported()) {
        Arrays.setAll(unary[variable], value -> batch.nextLong());
      }
    }
  }

  private void evenOut(int variable, SoftMinimum minimum) {
    List<Mention> around = mentions.get(variable);
    List<Mention> grouped = groupedMentions.get(variable);
    int[] live = problem.liveValues(variable);
    long[] own = unary[variable];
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
    for (long[] visitor : visitors.get(variable)) {
      for (int value : live) {
        totals[value] += (double) visitor[value];
      }
    }
    // At home a variable keeps a part only if its constraints cannot take it value by value.
    boolean keeps = !problem.isOwn(variable) || !grouped.isEmpty();
    int parts = around.size() + visitors.get(variable).size() + (keeps ? 1 : 0);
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
    for (long[] visitor : visitors.get(variable)) {
      for (int value : live) {
        long part =
            (long)
                limited(
                    (double) visitor[value]
                        + overshoot(totals[value] / parts - (double) visitor[value], minimum),
                    largestShift);
        own[value] += visitor[value] - part;
        visitor[value] = part;
      }
    }
    publish(variable);
    counter.step(2 * (around.size() + grouped.size()));
    counter.checks((4L * live.length + 16) * (parts + grouped.size()));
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

  /** Each agent counts its own unary costs on imported variables, which are back by now. */
  private long[] bound() {
    long bound = 0;
    long distinguished = 0;
    for (int variable = 0; variable < unary.length; variable++) {
      long least = Long.MAX_VALUE;
      for (int value : problem.liveValues(variable)) {
        least = Math.min(least, unary[variable][value]);
        distinguished +=
            problem.shifted(variable)[value] > ROUNDING_NOISE * (1L + mentions.get(variable).size())
                ? 1
                : 0;
      }
      bound += least;
    }
    for (ShiftedConstraint constraint : constraints) {
      int place = constraint.firstPlace();
      constraint.marginals(place, SoftMinimum.EXACT, totals);
      double least = SoftMinimum.FORBIDDEN;
      for (int value : problem.liveValues(constraint.scope[place])) {
        least = Math.min(least, totals[value]);
      }
      if (least == SoftMinimum.FORBIDDEN) {
        return new long[] {0, 1, 0};
      }
      bound += (long) least;
    }
    return new long[] {bound, 0, distinguished};
  }
}
