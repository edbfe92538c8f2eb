package adopting.engine.softac;

import adopting.engine.core.IterativeDeepening;
import adopting.engine.core.cost.Costs;
import adopting.engine.core.message.Budget;
import adopting.engine.core.message.OpenBranches;
import adopting.engine.core.message.SweepTask;
import adopting.engine.plan.Tuning;
import adopting.engine.plan.Tuning.Parameter;
import adopting.engine.sweep.Episode;
import adopting.engine.sweep.Findings;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The coordinator's side of the search with soft arc consistency. Each pass searches depth-first
 * for an assignment below a budget, and if there is none, the budget is a bound. Many dives share a
 * pass, and one that runs out takes the highest open branch of another.
 */
public final class DiveSchedule {
  /** Above the cost of every allowed assignment, in any problem whose costs can be shifted. */
  private static final long NO_LIMIT = 1L << 52;

  private final Findings findings;
  private final long forbiddenTotal;
  private final double roundWorkRatio;
  private final Tuning tuning;
  private final Map<Integer, LaneDives> lanes = new TreeMap<>();

  /** The open nodes of this pass that no dive has. */
  private final Deque<SearchNode> unassigned = new ArrayDeque<>();

  private @Nullable IterativeDeepening deepening;

  /** In whole costs, as is the bound. */
  private long budget;

  private long bound;
  private long work;
  private long workAtCheckpoint;

  public DiveSchedule(Findings findings, long forbiddenTotal, boolean masked, Tuning tuning) {
    roundWorkRatio =
        tuning.get(masked ? Parameter.MASKED_DIVE_ROUND_WORK : Parameter.DIVE_ROUND_WORK);
    this.findings = findings;
    this.forbiddenTotal = forbiddenTotal;
    this.tuning = tuning;
  }

  /** What the passes have proven. */
  public long bound() {
    return bound;
  }

  /** What is left of the pass, if enough has been done since the last call that gave it. */
  public Optional<OpenBranches> takeCheckpoint(boolean penalties) {
    double due =
        Math.max(
            tuning.get(Parameter.CHECKPOINT_MESSAGES) * tuning.get(Parameter.SWEEP_BATCH_WORK),
            (double) work * tuning.get(Parameter.CHECKPOINT_SHARE));
    if (deepening == null || (double) (work - workAtCheckpoint) <= due) {
      return Optional.empty();
    }
    workAtCheckpoint = work;
    List<SearchNode> open = new ArrayList<>(unassigned);
    for (Dive dive : allDives()) {
      Optional.ofNullable(dive.current()).ifPresent(open::add);
      open.addAll(dive.pending);
    }
    Budget pass = deepening.budget();
    return Optional.of(
        new OpenBranches(
            new Budget(Math.min(budget, limit()), pass.step(), pass.effort()),
            open.stream().map(node -> node.decisionsBelow(SearchNode.ROOT)).toList(),
            work,
            penalties));
  }

  public void resume(OpenBranches open) {
    deepening = new IterativeDeepening(open.budget().step(), tuning.get(Parameter.DIVE_GROWTH));
    deepening.resume(open.budget());
    budget = open.budget().cost();
    work = open.work();
    workAtCheckpoint = work;
    open.decisions().forEach(decisions -> unassigned.add(SearchNode.of(decisions)));
  }

  /** Whether a lane's dives start from other costs than those of this {@code version}. */
  public boolean isOutdated(int lane, int version) {
    LaneDives known = lanes.get(lane);
    return known == null || known.version != version;
  }

  /** Starts a lane's dives afresh, from the shifted costs or the original ones. */
  public Episode restart(int lane, int version, boolean shifted) {
    LaneDives started = new LaneDives(version);
    LaneDives old = lanes.put(lane, started);
    if (old != null) {
      old.dives.forEach(dive -> unassigned.addAll(dive.pending));
    }
    return Episode.once(Episode.Order.of(0, new SweepTask.StartDives(shifted)), started::begin);
  }

  /** One round of a lane's dives; empty before they start, or while others have all open nodes. */
  public Optional<Episode> next(int lane) {
    return Optional.ofNullable(lanes.get(lane)).flatMap(LaneDives::next);
  }

  /** Totals from here on are of no interest. */
  private long limit() {
    return Math.min(findings.cost(), forbiddenTotal);
  }

  /** The least bound, in the sweeps' units, at which a node holds nothing below {@code cost}. */
  private long scaled(long cost) {
    return cost >= NO_LIMIT / findings.resolution()
        ? NO_LIMIT
        : (cost - 1) * findings.resolution() + 1;
  }

  private List<Dive> allDives() {
    return lanes.values().stream().flatMap(lane -> lane.dives.stream()).toList();
  }

  private void raiseBound(long cost) {
    bound = Math.max(bound, cost);
    findings.raiseWholeBound(cost);
  }

  private void startPassIfIdle() {
    List<Dive> dives = allDives();
    if (findings.bound() >= Math.min(budget, limit())) {
      unassigned.clear();
      dives.forEach(dive -> dive.pending.clear());
    }
    if (!unassigned.isEmpty()
        || dives.stream().anyMatch(dive -> dive.current() != null || !dive.pending.isEmpty())) {
      return;
    }
    raiseBound(Math.min(budget, limit()));
    long proven = findings.bound();
    if (proven < limit()) {
      budget = nextBudget(proven);
      dives.forEach(Dive::returnToRoot);
      unassigned.add(SearchNode.ROOT);
    }
  }

  private long nextBudget(long proven) {
    if (deepening == null) {
      double gap =
          Math.min(
              (double) (limit() - proven),
              (double) findings.costRange().widest() / (double) findings.resolution());
      long step = (long) (gap * tuning.get(Parameter.DIVE_FIRST_STEP));
      deepening = new IterativeDeepening(step, tuning.get(Parameter.DIVE_GROWTH));
    }
    long next = deepening.above(proven, work);
    // A pass that ends just short of the limit would be repeated almost whole.
    return findings.cost() == Costs.INFINITE || next - proven >= 2 * (limit() - next)
        ? limit()
        : next;
  }

  private @Nullable SearchNode takeOpenNode(List<Dive> dives) {
    if (!unassigned.isEmpty()) {
      return unassigned.pop();
    }
    Dive giver = null;
    for (Dive dive : dives) {
      if (dive.pending.size() > (dive.current() == null ? 1 : 0)
          && (giver == null || dive.pending.getLast().depth < giver.pending.getLast().depth)) {
        giver = dive;
      }
    }
    return giver == null ? null : giver.pending.removeLast();
  }

  private final class LaneDives {
    final int version;
    final List<Dive> dives = new ArrayList<>();
    private long rootBound;
    private int mostDives;
    private int wanted = 1;

    LaneDives(int version) {
      this.version = version;
    }

    void begin(List<long[]> reports, long roundWork) {
      long[] sums = Episode.sum(reports);
      rootBound = sums[0];
      double fitting = tuning.get(Parameter.DIVE_NUMBERS) / (double) Math.max(1, sums[1]);
      mostDives = (int) Math.max(1, Math.min(tuning.get(Parameter.MOST_DIVES), fitting));
    }

    Optional<Episode> next() {
      startPassIfIdle();
      List<Dive> all = allDives();
      List<SweepTask.DiveStep> steps = new ArrayList<>();
      for (Dive dive : dives) {
        SearchNode target = dive.pending.isEmpty() ? null : dive.pending.pop();
        target = target == null && steps.size() < wanted ? takeOpenNode(all) : target;
        if (target != null) {
          steps.add(dive.stepTo(target, scaled(Math.min(budget, limit()))));
        }
      }
      if (steps.size() == dives.size() && dives.size() < wanted) {
        dives.add(new Dive(dives.size()));
        steps.add(dives.get(dives.size() - 1).firstStep(scaled(limit()) - rootBound));
      }
      if (steps.isEmpty()) {
        return Optional.empty();
      }
      Episode.Order order =
          Episode.Order.of(tuning.whole(Parameter.DIVE_SWEEPS), new SweepTask.Dive(steps));
      return Optional.of(Episode.once(order, (reports, done) -> accept(steps, reports, done)));
    }

    private void accept(List<SweepTask.DiveStep> steps, List<long[]> reports, long roundWork) {
      for (int step = 0; step < steps.size(); step++) {
        advance(dives.get(steps.get(step).dive()), DiveReport.merge(reports, step), step);
      }
      work += roundWork;
      double overhead = tuning.get(Parameter.SWEEP_BATCH_WORK) * findings.batches();
      double fitting = steps.size() * overhead * roundWorkRatio / roundWork;
      wanted = (int) Math.min(mostDives, Math.max(1, wanted + Math.signum(fitting - wanted)));
      startPassIfIdle();
    }

    private void advance(Dive dive, DiveReport report, int step) {
      if (dive.isNew()) {
        dive.start(report.bound());
        if (report.failed()) {
          raiseBound(limit());
        }
      } else if (report.failed() || report.bound() >= scaled(Math.min(budget, limit()))) {
        dive.backtrack();
      } else if (report.isLeaf()) {
        findings.offer(new Findings.Score(0, report.bound()), step);
        dive.backtrack();
      } else {
        dive.descend(report);
      }
    }
  }
}
