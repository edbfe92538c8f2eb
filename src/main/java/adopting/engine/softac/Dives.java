package adopting.engine.softac;

import adopting.engine.core.message.SweepTask;
import adopting.engine.plan.Tuning;
import adopting.engine.shift.ShiftedCosts;
import adopting.engine.sweep.BatchReader;
import adopting.engine.sweep.BatchWriter;
import adopting.engine.sweep.LocalProblem;
import adopting.engine.sweep.Sweep;
import adopting.engine.sweep.VariableSums;
import adopting.engine.sweep.WorkCounter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One agent's side of the dives in one lane. A round takes each dive to a new node and propagates
 * there, so one batch serves many nodes. Costs on an imported variable go to its home, and deleted
 * values come back.
 */
public final class Dives implements Sweep {
  private static final int END = -1;
  private static final long FAILED = -1;

  private final LocalProblem problem;
  private final CostNetwork network;
  private final Branching branching;
  private final SoftConsistency consistency;
  private final DiveExchange exchange;
  private final @Nullable SummedDiveExchange summed;
  private final long rootBound;
  private final List<DiveState> states = new ArrayList<>();
  private final List<Visit> visits = new ArrayList<>();

  public Dives(
      LocalProblem problem,
      ShiftedCosts costs,
      Optional<VariableSums> masked,
      WorkCounter counter,
      Tuning tuning) {
    this.problem = problem;
    network = new CostNetwork(problem, costs);
    rootBound = RootCosts.normalise(network, counter);
    branching = new Branching(problem, tuning);
    consistency = new SoftConsistency(network, branching, counter);
    exchange = new DiveExchange(problem, branching, counter);
    summed =
        masked
            .map(sums -> new SummedDiveExchange(problem, exchange, branching, sums, visits))
            .orElse(null);
  }

  /** Reports the agent's part of the root's bound, and how many numbers one dive keeps here. */
  public Sweep root() {
    return Sweep.reporting(new long[] {rootBound, network.costs.length});
  }

  public Sweep round(SweepTask.Dive task) {
    visits.clear();
    for (SweepTask.DiveStep step : task.steps()) {
      DiveState state = stateAfterBacktrack(step);
      visits.add(new Visit(state, step, problem.links().size()));
      for (int at = 0; at < step.decisions().length; at += Decision.LENGTH) {
        apply(Decision.read(step.decisions(), at), state);
      }
    }
    return this;
  }

  private DiveState stateAfterBacktrack(SweepTask.DiveStep step) {
    if (step.dive() == states.size()) {
      states.add(new DiveState(network));
    }
    DiveState state = states.get(step.dive());
    state.branchFrom(step.levels());
    if (step.levels() == 0) {
      state.raiseBound(rootBound);
      state.shrunk.set(0, problem.variables());
    }
    return state;
  }

  /**
   * A decision on a variable that has been substituted is left out, which only relaxes the node.
   */
  private void apply(Decision decision, DiveState state) {
    int variable = problem.positionOf(decision.node());
    if (variable < 0) {
      return;
    }
    boolean upToDate = state.sentSize(variable) == state.size(variable);
    for (int i = state.size(variable) - 1; i >= 0; i--) {
      if (!decision.allows(state.value(variable, i))) {
        state.delete(variable, state.value(variable, i));
      }
    }
    if (upToDate) {
      state.markSent(variable);
    }
  }

  @Override
  public void act(int sweep) {
    visits.forEach(this::propagate);
  }

  private void propagate(Visit visit) {
    if (visit.due && !visit.failed) {
      visit.failed = !consistency.propagate(visit.state, visit.limit);
    }
    visit.due = false;
  }

  /** For each dive with news: its position in the round, the gain of the bound, and the changes. */
  @Override
  public void write(int link, BatchWriter batch) {
    if (summed != null) {
      summed.write(link, batch);
      return;
    }
    boolean last = link == problem.links().size() - 1;
    for (int i = 0; i < visits.size(); i++) {
      Visit visit = visits.get(i);
      long gain = visit.state.bound() - visit.boundBefore;
      if (visit.failed && !visit.failureSent) {
        batch.addInt(i);
        batch.addLong(FAILED);
      } else if (!visit.failed && (gain > visit.gainSent || exchange.hasNews(visit.state, link))) {
        batch.addInt(i);
        batch.addLong(gain);
        exchange.write(visit.state, link, batch);
      }
      if (last) {
        visit.failureSent = visit.failed;
        visit.gainSent = gain;
        exchange.markSent(visit.state);
      }
    }
    exchange.writeWeights(link, batch, END);
  }

  @Override
  public void read(int link, BatchReader batch) {
    if (summed != null) {
      summed.read(link, batch);
      return;
    }
    while (batch.hasInts()) {
      int position = batch.nextInt();
      if (position == END) {
        exchange.readWeights(link, batch);
        return;
      }
      Visit visit = visits.get(position);
      long gain = batch.nextLong();
      if (gain == FAILED) {
        visit.failed = true;
        visit.failureSent = true;
      } else {
        visit.limit -= gain - visit.heard[link];
        visit.heard[link] = gain;
        visit.due = true;
        exchange.read(visit.state, link, batch);
      }
    }
  }

  @Override
  public void observe(int sweep) {
    if (summed != null) {
      summed.endSweep();
    }
  }

  @Override
  public int unsummedFigures() {
    return visits.size() * DiveReport.PROPOSAL_FIGURES;
  }

  @Override
  public long[] report() {
    long[] figures = new long[visits.size() * DiveReport.LENGTH];
    for (int i = 0; i < visits.size(); i++) {
      Visit visit = visits.get(i);
      propagate(visit);
      DiveReport report =
          visit.failed
              ? DiveReport.FAILED
              : new DiveReport(
                  false,
                  !exchange.hasNews(visit.state),
                  visit.state.bound(),
                  branching.propose(visit.state, network.own, visit.preferred));
      report.write(figures, i);
    }
    return figures;
  }

  /** The value of each variable at a step of the last round that ended in a leaf. */
  public int[] valuesAt(int step) {
    int[] values = new int[problem.variables()];
    Arrays.setAll(values, variable -> visits.get(step).state.value(variable, 0));
    return values;
  }
}
