package adopting.engine.shift;

import adopting.engine.core.message.SweepTask;
import adopting.engine.plan.Tuning;
import adopting.engine.plan.Tuning.Parameter;
import adopting.engine.sweep.BatchReader;
import adopting.engine.sweep.BatchWriter;
import adopting.engine.sweep.LocalProblem;
import adopting.engine.sweep.Sweep;
import adopting.engine.sweep.Temperatures;
import adopting.engine.sweep.VariableSums;
import adopting.engine.sweep.WorkCounter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Block-coordinate ascent on the smoothed dual of the LP relaxation, by a {@link StarUpdate} of one
 * variable at a time. No total changes, so the sum of all minima is a lower bound. A constraint
 * without a table is left out, and counts as 0.
 *
 * <p>An agent keeps a unary cost of its own on each variable that it imports. That cost goes to the
 * variable's home and back, and is evened out there with those of the other agents.
 */
public final class DualAscent {
  /** The units by which rounding alone may set two values apart, for each constraint. */
  private static final int ROUNDING_NOISE = 4;

  private final LocalProblem problem;
  private final WorkCounter counter;
  private final long largestShift;
  private final int groupRatio;
  private final StarUpdate update;
  final List<ShiftedConstraint> constraints = new ArrayList<>();

  /** Their shifts are undone in the next turn, since until then some unary costs are away. */
  private final List<ShiftedConstraint> dropped = new ArrayList<>();

  final long[][] unary;

  private final UnaryExchange exchange;
  private final Reinforcement reinforcement;

  /** With {@code masked} sums, no home sees the costs of a single agent. */
  public DualAscent(
      LocalProblem problem,
      WorkCounter counter,
      long largestShift,
      Optional<VariableSums> masked,
      Tuning tuning) {
    this.problem = problem;
    this.counter = counter;
    this.largestShift = largestShift;
    groupRatio = tuning.whole(Parameter.SHIFT_GROUP_RATIO);
    update = new StarUpdate(problem, counter, largestShift, tuning);
    unary = new long[problem.variables()][];
    for (int variable = 0; variable < unary.length; variable++) {
      unary[variable] = problem.unary(variable).clone();
    }
    reinforcement = new Reinforcement(problem, unary);
    addConstraints(tuning.whole(Parameter.SHIFT_SUM_STATES));
    exchange =
        masked
            .<UnaryExchange>map(
                sums -> new SummedUnaryExchange(problem, counter, unary, sums, update::weight))
            .orElseGet(() -> new OpenUnaryExchange(problem, counter, unary));
  }

  private void addConstraints(long mostStates) {
    double[] rowScratch = new double[problem.largestDomain()];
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
        constraints.add(new ShiftedTable(problem, counter, general, tableScratch));
      }
    }
    for (LocalProblem.Sum sum : problem.sums()) {
      constraints.add(new ShiftedSum(problem, counter, sum, mostStates / problem.sums().size()));
    }
    constraints.forEach(constraint -> constraint.groupValues(groupRatio));
    update.setConstraints(constraints);
  }

  /** The costs as they stand between two rounds. */
  public ShiftedCosts costs() {
    reinforcement.remove();
    List<ShiftedCosts.Binary> pairs = new ArrayList<>();
    List<ShiftedCosts.General> generals = new ArrayList<>();
    for (ShiftedConstraint constraint : constraints) {
      if (constraint instanceof ShiftedPair binary) {
        pairs.add(new ShiftedCosts.Binary(binary.pair, binary.copyOffsets()));
      } else if (constraint instanceof ShiftedGeneral general) {
        MinMarginals marginals = new MinMarginals(general.unshifted());
        generals.add(
            new ShiftedCosts.General(
                general.scope, general.function(), general.copyOffsets(), Optional.of(marginals)));
      }
    }
    for (LocalProblem.General general : problem.generals()) {
      if (general.table() == null) {
        List<long[]> none =
            Arrays.stream(general.scope()).mapToObj(each -> new long[problem.size(each)]).toList();
        generals.add(
            new ShiftedCosts.General(general.scope(), general.function(), none, Optional.empty()));
      }
    }
    return new ShiftedCosts(Arrays.stream(unary).map(long[]::clone).toList(), pairs, generals);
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
      added.largestOffset = Math.floor((double) largestShift / sum.scope().length);
      added.groupValues(groupRatio);
      constraints.add(added);
    }
    update.setConstraints(constraints);
  }

  private void undoShifts(ShiftedConstraint constraint) {
    for (int place = 0; place < constraint.scope.length; place++) {
      int variable = constraint.scope[place];
      for (int value : problem.liveValues(variable)) {
        unary[variable][value] += constraint.offset(place, value);
      }
    }
  }

  /**
   * This agent's part in a round. It reports its part of the bound, 1 if nothing is allowed, and
   * how many values it can tell are worse than others.
   */
  public Sweep round(int sweeps, SweepTask.Shift task) {
    reinforcement.remove();
    return new Exchanging() {
      @Override
      public void act(int sweep) {
        pass(Temperatures.between(task.from(), task.to(), sweep, sweeps), (variable, parts) -> {});
      }

      @Override
      public long[] report() {
        return bound();
      }
    };
  }

  /** A round that looks for an assignment, and gives no bound. */
  public Sweep round(int sweeps, SweepTask.Reinforce task) {
    return new Exchanging() {
      @Override
      public void act(int sweep) {
        double temperature = task.temperature().value();
        double reward =
            Math.min(
                (double) largestShift / 1024,
                Temperatures.between(task.from(), task.to(), sweep, sweeps));
        pass(
            temperature,
            (variable, parts) -> {
              if (problem.isOwn(variable)) {
                reinforcement.renew(
                    variable, Math.max(1, parts) * temperature, reward, task.seed());
              }
            });
      }

      @Override
      public long[] report() {
        return new long[0];
      }
    };
  }

  private abstract class Exchanging implements Sweep {
    @Override
    public void read(int link, BatchReader batch) {
      exchange.read(link, batch);
    }

    @Override
    public void write(int link, BatchWriter batch) {
      exchange.write(link, batch);
    }
  }

  private interface AfterUpdate {
    void accept(int variable, int parts);
  }

  private void pass(double temperature, AfterUpdate after) {
    dropped.forEach(this::undoShifts);
    dropped.clear();
    SoftMinimum minimum = new SoftMinimum(temperature);
    for (int variable = 0; variable < unary.length; variable++) {
      after.accept(variable, update.evenOut(variable, unary[variable], exchange, minimum));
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
            problem.shifted(variable)[value] > ROUNDING_NOISE * (1L + update.degree(variable))
                ? 1
                : 0;
      }
      bound += least;
    }
    double[] marginals = new double[problem.largestDomain()];
    for (ShiftedConstraint constraint : constraints) {
      double least = constraint.least(marginals);
      if (least == SoftMinimum.FORBIDDEN) {
        return new long[] {0, 1, 0};
      }
      bound += (long) least;
    }
    return new long[] {bound, 0, distinguished};
  }
}
