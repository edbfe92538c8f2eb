package adopting.engine.schedule;

import adopting.engine.core.message.ScheduleState;
import adopting.engine.core.message.SweepMessage;
import adopting.engine.plan.Resumption;
import adopting.engine.plan.Share;
import adopting.engine.plan.SweepPlan;
import adopting.engine.plan.Tuning;
import adopting.engine.plan.Tuning.Parameter;
import java.util.Optional;

/**
 * Keeps the tables and the tree search in step with the sweeps, with no clock. The tree's work
 * earns the sweeps credit, and the tree pauses while they have much left. Its tables grow once
 * searching has cost a part of what the next ones will.
 */
final class TreeSchedule {
  private final SweepPlan.Overview overview;
  private final Tuning tuning;
  private final Gains gains;
  private double credit;
  private int treesProven;
  private int level;
  private long searchWork;

  /** The sum of the roots' bounds, which they announce anew after a lost host. */
  private long bound;

  private boolean building = true;
  private boolean started;
  private boolean paused;

  TreeSchedule(SweepPlan.Overview overview, Share coordinator) {
    this.overview = overview;
    tuning = coordinator.settings().tuning();
    level = coordinator.interrupted().map(Resumption.Interrupted::level).orElse(0);
    gains = new Gains(tuning.get(Parameter.SHARE_WINDOW));
    started = !overview.first() || overview.alone();
    double looseness = overview.workRatio() / 100.0 / tuning.get(Parameter.SWEEP_MOST_SHARE);
    credit =
        overview.first()
                && coordinator.interrupted().flatMap(Resumption.Interrupted::budget).isEmpty()
            ? Math.min(
                tuning.get(Parameter.SWEEP_MOST_HEAD_START),
                overview.size() * looseness * looseness * tuning.get(Parameter.SWEEP_HEAD_START))
            : 0;
  }

  void resume(ScheduleState before) {
    gains.resume(before.treeGains());
    searchWork = before.workUnderTables();
  }

  long workUnderTables() {
    return searchWork;
  }

  Gains gains() {
    return gains;
  }

  boolean isProven() {
    return treesProven == overview.trees();
  }

  boolean allowsSweeps() {
    return overview.alone() || credit > 0;
  }

  void chargeSweeps(long work) {
    credit -= (double) work;
  }

  void add(SweepMessage.ProofProgress progress, WorkShares shares) {
    long work = progress.tableWork() + progress.searchWork();
    building = progress.tableWork() > progress.searchWork() || (building && work == 0);
    searchWork += progress.searchWork();
    treesProven += progress.treesProven();
    bound = Math.min(bound + progress.boundGain(), Long.MAX_VALUE / 2);
    gains.add(work, bound);
    // Tables that will all but end the proof earn the sweeps nothing.
    double most = overview.workRatio() / 100.0;
    long earning = most < 1 ? progress.searchWork() : work;
    credit += (double) earning * Math.min(most, shares.ratioToTree(building));
  }

  /** What the agents must be told now, given whether the sweeps are running. */
  Optional<SweepMessage.TreeControl> control(boolean sweeping) {
    double mostCredit = tuning.get(Parameter.SWEEP_MOST_CREDIT);
    boolean pause =
        sweeping && (!started || (!overview.alone() && credit > (paused ? 0.25 : 1) * mostCredit));
    boolean grow =
        level + 1 < overview.tableWork().length
            && (double) searchWork
                > (double) overview.tableWork()[level + 1] * tuning.get(Parameter.TABLE_PATIENCE);
    if (!grow && pause == (paused || !started)) {
      return Optional.empty();
    }
    started = true;
    paused = pause;
    level += grow ? 1 : 0;
    searchWork = grow ? 0 : searchWork;
    return Optional.of(new SweepMessage.TreeControl(paused, level));
  }
}
