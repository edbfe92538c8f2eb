package adopting.engine.schedule;

import adopting.engine.core.Outbox;
import adopting.engine.core.Phase;
import adopting.engine.core.cost.Costs;
import adopting.engine.core.message.Message;
import adopting.engine.core.message.Notice;
import adopting.engine.core.message.OpenBranches;
import adopting.engine.core.message.ScheduleState;
import adopting.engine.core.message.Stage;
import adopting.engine.core.message.SweepMessage;
import adopting.engine.plan.Resumption;
import adopting.engine.plan.Share;
import adopting.engine.plan.SweepPlan;
import adopting.engine.plan.Tuning;
import adopting.engine.plan.Tuning.Parameter;
import adopting.engine.sweep.Episode;
import adopting.engine.sweep.Findings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Starts the rounds of the phases that run in sweeps, from node 0. It sees totals, and the
 * decisions of the dives, but no constraint.
 */
final class Coordinator implements Phase {
  private static final class LaneState {
    final List<long[]> reports = new ArrayList<>();
    @Nullable Episode episode;
    boolean busy;
    long work;
  }

  private final int[] agents;
  private final SweepPlan.Overview overview;
  private final Share share;

  private final LaneState[] lanes;
  private final TreeSchedule tree;
  private final Tuning tuning;
  private final Set<Stage> announced = new HashSet<>();
  private long work;
  private Findings findings;
  private EpisodeSchedule schedule;
  private WorkShares shares;

  /** Costs from here on are treated as forbidden. */
  private long penalty;

  private int assignments;

  private long announcedBound = -1;
  private boolean domainsAnnounced;
  private boolean tablesAnnounced;

  Coordinator(int[] agents, SweepPlan.Overview overview, Share share) {
    this.agents = agents;
    this.overview = overview;
    tuning = share.settings().tuning();
    this.share = share;
    penalty = overview.penalty();
    findings = newFindings();
    schedule = newSchedule();
    tree = new TreeSchedule(overview, share);
    interrupted().ifPresent(tree::resume);
    shares = newShares();
    lanes = new LaneState[EpisodeSchedule.LANES.size()];
    Arrays.setAll(lanes, lane -> new LaneState());
  }

  private Findings newFindings() {
    // A token spares empty batches, and masked ones never are.
    int mostBatches =
        overview.masked()
            ? Integer.MAX_VALUE
            : agents.length * tuning.whole(Parameter.SWEEP_TOKEN_BATCHES);
    Findings made = new Findings(overview.resolution(), mostBatches);
    share.interrupted().ifPresent(before -> made.raiseWholeBound(before.bound()));
    return made;
  }

  private EpisodeSchedule newSchedule() {
    boolean penalties = penalty == Costs.INFINITE;
    EpisodeSchedule made =
        new EpisodeSchedule(overview, overview.hard() || !penalties, findings, share);
    resumable().ifPresent(before -> made.dives().resume(before.dives()));
    return made;
  }

  private WorkShares newShares() {
    WorkShares made = new WorkShares(findings, tree.gains(), overview.masked(), tuning);
    resumable().ifPresent(before -> made.diveGains().resume(before.diveGains()));
    return made;
  }

  private Optional<ScheduleState> interrupted() {
    return share.interrupted().flatMap(Resumption.Interrupted::schedule);
  }

  /** The interrupted schedule, if its dives treated penalties as they are treated now. */
  private Optional<ScheduleState> resumable() {
    return interrupted()
        .filter(before -> before.dives().penalties() == (penalty == Costs.INFINITE));
  }

  @Override
  public void receive(int from, Message message, Outbox outbox) {
    if (message instanceof SweepMessage.RoundReport report) {
      LaneState lane = lanes[report.lane()];
      lane.reports.add(report.figures());
      lane.work += report.work();
      if (lane.reports.size() == agents.length) {
        endRound(report.lane(), outbox);
      }
    } else if (message instanceof SweepMessage.ProofProgress progress) {
      tree.add(progress, shares);
    }
  }

  private void endRound(int number, Outbox outbox) {
    LaneState lane = lanes[number];
    Episode episode = Objects.requireNonNull(lane.episode);
    episode.accept(lane.reports, lane.work);

    work += lane.work;
    tree.chargeSweeps(lane.work);
    shares.charge(EpisodeSchedule.LANES.get(number), lane.work, schedule.dives().bound());
    lane.reports.clear();
    lane.work = 0;
    lane.busy = false;
    int sweep = findings.takeSweepToKeep();
    if (sweep >= 0) {
      if (overview.masked()) {
        Candidates.announceTotal(assignments, findings.cost(), outbox);
      }
      tellAll(new SweepMessage.Keep(number, sweep, assignments++), outbox);
    }
    // Values were ruled out with penalties forbidden, which holds only for totals below one.
    long below = findings.takeShrunkBelow();
    if (below < penalty && !domainsAnnounced) {
      domainsAnnounced = true;
      tellAll(new SweepMessage.AnnounceDomains(below), outbox);
    }
    schedule
        .dives()
        .takeCheckpoint(penalty == Costs.INFINITE)
        .ifPresent(open -> outbox.announce(new Notice.ScheduleAt(stateWith(open))));
    // What was treated as forbidden really costs the penalty or more.
    long bound = Math.min(findings.bound(), penalty);
    if (bound > announcedBound) {
      announcedBound = bound;
      outbox.announce(new Notice.TotalBound(announcedBound));
    }
    if (overview.masked() && !tablesAnnounced && areMaskedTablesDue()) {
      tablesAnnounced = true;
      outbox.announce(new Notice.TablesDue());
    }
  }

  private boolean areMaskedTablesDue() {
    double patience =
        Math.min(
            tuning.get(Parameter.MASKED_MOST_WAIT),
            sweepWork() * tuning.get(Parameter.MASKED_PATIENCE));
    return !findings.isClosed() && (double) work > patience;
  }

  private ScheduleState stateWith(OpenBranches open) {
    return new ScheduleState(
        open, shares.diveGains().toArray(), tree.gains().toArray(), tree.workUnderTables());
  }

  @Override
  public boolean step(Outbox outbox) {
    if (mustAllowPenalties()) {
      if (Arrays.stream(lanes).anyMatch(lane -> lane.busy)) {
        return false;
      }
      allowPenalties(outbox);
    }
    boolean runs = !tree.isProven() && !findings.isClosed() && hasCredit();
    if (runs) {
      startRounds(outbox);
    }
    tree.control(runs).ifPresent(control -> tellAgents(control, outbox));
    return runs && schedule.awaitsAnotherLane();
  }

  private void tellAgents(SweepMessage.TreeControl control, Outbox outbox) {
    if (overview.first() && announced.add(Stage.TABLES)) {
      outbox.announce(new Notice.Started(Stage.TABLES));
    }
    tellAll(control, outbox);
  }

  /** Fills the free places, first with the activity that is furthest behind its share. */
  private void startRounds(Outbox outbox) {
    long free = tuning.whole(Parameter.SWEEP_ROUNDS);
    for (LaneState lane : lanes) {
      free -= lane.busy ? 1 : 0;
    }
    for (WorkShares.Activity activity :
        free > 0 ? shares.byPriority() : new WorkShares.Activity[0]) {
      boolean idle = true;
      for (int lane = 0; lane < lanes.length && free > 0; lane++) {
        if (EpisodeSchedule.LANES.get(lane) == activity) {
          if (!lanes[lane].busy && startRound(lane, outbox)) {
            shares.noteStarted(activity);
            free--;
          }
          idle &= !lanes[lane].busy;
        }
      }
      if (idle && free > 0) {
        shares.noteIdle(activity);
      }
    }
  }

  /** Whether it has turned out that a good assignment may have to pay some penalties. */
  private boolean mustAllowPenalties() {
    if (penalty == Costs.INFINITE || findings.cost() < penalty) {
      return false;
    }
    boolean poor =
        findings.cost() == Costs.INFINITE
            || (double) findings.cost()
                > (double) penalty * tuning.get(Parameter.PENALTY_MOST_COST);
    return findings.isClosed()
        || interrupted().filter(before -> before.dives().penalties()).isPresent()
        || (poor && (double) work > sweepWork() * tuning.get(Parameter.PENALTY_PATIENCE));
  }

  private void allowPenalties(Outbox outbox) {
    penalty = Costs.INFINITE;
    findings = newFindings();
    schedule = newSchedule();
    shares = newShares();
    Arrays.setAll(lanes, lane -> new LaneState());
    tellAll(new SweepMessage.AllowPenalties(), outbox);
  }

  private double sweepWork() {
    return (double) overview.size()
        + Math.max(agents.length, findings.batches()) * tuning.get(Parameter.SWEEP_BATCH_WORK);
  }

  private boolean hasCredit() {
    // Tables may be the quickest way to an answer, or show that there is none, so they wait only so
    // long.
    double patience =
        Math.min(
            tuning.get(Parameter.SWEEP_MOST_HEAD_START),
            sweepWork() * tuning.get(Parameter.SWEEP_FIRST_ANSWER) * overview.workRatio() / 100);
    boolean unanswered =
        overview.first() && findings.cost() == Costs.INFINITE && (double) work < patience;
    return unanswered || tree.allowsSweeps();
  }

  private boolean startRound(int number, Outbox outbox) {
    LaneState lane = lanes[number];
    Optional<Episode.Order> order = lane.episode == null ? Optional.empty() : lane.episode.next();
    if (order.isEmpty()) {
      lane.episode = schedule.next(number, work).orElse(null);
      order = lane.episode == null ? Optional.empty() : lane.episode.next();
    }
    if (order.isPresent()) {
      lane.busy = true;
      boolean byToken = findings.isDense() && order.get().taskOf().apply(0).sendsOnlyChanges();
      Stage stage = order.get().taskOf().apply(0).stage();
      if (announced.add(stage)) {
        outbox.announce(new Notice.Started(stage));
      }
      for (int agent : agents) {
        outbox.send(
            agent,
            new SweepMessage.Round(
                number, order.get().sweeps(), order.get().taskOf().apply(agent), byToken));
      }
    }
    return order.isPresent();
  }

  private void tellAll(SweepMessage message, Outbox outbox) {
    for (int agent : agents) {
      outbox.send(agent, message);
    }
  }

  @Override
  public long checks() {
    return 0;
  }
}
