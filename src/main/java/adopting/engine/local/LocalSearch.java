package adopting.engine.local;

import adopting.engine.core.message.SweepTask;
import adopting.engine.plan.Tuning;
import adopting.engine.plan.Tuning.Parameter;
import adopting.engine.sweep.BatchReader;
import adopting.engine.sweep.BatchWriter;
import adopting.engine.sweep.Findings;
import adopting.engine.sweep.LocalProblem;
import adopting.engine.sweep.Sweep;
import adopting.engine.sweep.Temperatures;
import adopting.engine.sweep.VariableSums;
import adopting.engine.sweep.WorkCounter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * One agent's local search in one lane. It remembers the assignment after each sweep of a round.
 */
public final class LocalSearch implements Sweep {
  /**
   * A report has these figures for each sweep: violations, cost and the energy of the uphill moves.
   */
  static final int FIGURES = 3;

  private final LocalProblem problem;
  private final int[] own;
  private final WeightedAssignment assignment;
  private final EnergyExchange exchange;
  private final Noise noise;
  private final MoveLocks locks;
  private final Annealer annealer;
  private final NeighbourhoodSearch neighbourhoods;
  private final boolean canMove;
  private final int decayInterval;
  private final List<int[]> history = new ArrayList<>();
  private SweepTask.@Nullable Improve task;
  private int[] best = {};
  private long[] figures = {};
  private long passes;

  public LocalSearch(
      SharedConstraints shared,
      Optional<VariableSums> masked,
      SplittableRandom random,
      WorkCounter counter,
      Tuning tuning) {
    problem = shared.problem();
    own = problem.variablesAt(problem.agent());
    int[] movable =
        Arrays.stream(own).filter(variable -> problem.liveValues(variable).length > 1).toArray();
    canMove = movable.length > 0;
    decayInterval = tuning.whole(Parameter.WEIGHT_DECAY_INTERVAL);
    noise = new Noise(random);
    assignment = new WeightedAssignment(shared, Arcs.of(problem), counter);
    exchange = new EnergyExchange(problem, assignment, masked, counter);
    locks = new MoveLocks(shared, noise);
    annealer = new Annealer(problem, movable, assignment, locks, noise, counter);
    NeighbourhoodSelector selector =
        new NeighbourhoodSelector(problem, movable, assignment, locks, noise, counter);
    neighbourhoods = new NeighbourhoodSearch(problem, assignment, selector, noise, counter);
  }

  /**
   * Prepares a round. A lane's first must not start from {@code CURRENT}, nor any from {@code BEST}
   * while there is none.
   */
  public Sweep round(int sweeps, SweepTask.Improve next, int[] bestValues) {
    task = next;
    best = bestValues;
    figures = new long[FIGURES * sweeps];
    return this;
  }

  /** The values of the problem's variables at the end of a sweep of the last round. */
  public int[] valuesAfter(int sweep) {
    return history.get(sweep).clone();
  }

  @Override
  public void act(int sweep) {
    SweepTask.Improve now = Objects.requireNonNull(task);
    SweepTask.Weighting weighting = now.weighting();
    if (sweep == 0 && weighting.initial() > 0) {
      assignment.reweigh(new WeightRule(weighting.initial(), 0, 0, 0, 0));
    }
    if (sweep == 0 && now.start() != SweepTask.Start.CURRENT) {
      restart(now.start());
      return;
    }
    double temperature =
        Temperatures.between(now.from(), now.to(), sweep, figures.length / FIGURES);
    locks.nextTurn();
    assignment.sums().setSloped(weighting.decay().value() > 0);
    for (int pass = 0; pass < now.passes(); pass++) {
      if (canMove && now.neighbourhood().isPresent()) {
        neighbourhoods.step(now.neighbourhood().get(), temperature, now.bias().value());
      } else if (canMove) {
        figures[FIGURES * sweep + 2] +=
            annealer.pass(temperature, now.bias().value(), now.cautious());
      }
      // Lowering every weight costs as much as a sweep, so several sweeps' decay is done at once.
      double decay = ++passes % decayInterval == 0 ? weighting.decay().value() * decayInterval : 0;
      assignment.reweigh(
          new WeightRule(
              0,
              weighting.growth().value(),
              Math.min(0.5, decay),
              (long) temperature,
              weighting.most()));
    }
  }

  private void restart(SweepTask.Start start) {
    for (int variable : own) {
      int[] live = problem.liveValues(variable);
      int value =
          switch (start) {
            case CURRENT -> assignment.values()[variable];
            case BEST -> best[variable];
            case RANDOM -> live[noise.below(live.length)];
            case CHEAPEST -> cheapest(variable);
          };
      if (value != assignment.values()[variable]) {
        assignment.move(variable, value);
      }
    }
  }

  private int cheapest(int variable) {
    int[] live = problem.liveValues(variable);
    int cheapest = live[0];
    for (int value : live) {
      cheapest =
          problem.shifted(variable)[value] < problem.shifted(variable)[cheapest] ? value : cheapest;
    }
    return cheapest;
  }

  @Override
  public void write(int link, BatchWriter batch) {
    exchange.write(link, batch);
  }

  @Override
  public void read(int link, BatchReader batch) {
    exchange.read(link, batch);
  }

  @Override
  public void observe(int sweep) {
    Findings.Score score = assignment.score();
    figures[FIGURES * sweep] = score.violations();
    figures[FIGURES * sweep + 1] = score.cost();
    if (sweep == history.size()) {
      history.add(new int[problem.variables()]);
    }
    System.arraycopy(assignment.values(), 0, history.get(sweep), 0, problem.variables());
  }

  @Override
  public long[] report() {
    return figures;
  }
}
