package adopting.engine.schedule;

import adopting.engine.core.Outbox;
import adopting.engine.core.Phase;
import adopting.engine.core.cost.Costs;
import adopting.engine.core.message.Message;
import adopting.engine.core.message.Notice;
import adopting.engine.core.message.Stage;
import adopting.engine.core.message.SweepMessage;
import adopting.engine.plan.Settings;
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
 * Starts the rounds of the phases that run in sweeps, from node 0. It sees only totals. Beyond a
 * head start, rounds must be earned by work on the proof, so the two share the agents with no
 * clock.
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
  private final Settings settings;

  private final LaneState[] lanes;
  private final double headStart;
  private final Tuning tuning;
  private final Set<Stage> announced = new HashSet<>();
  private long work;
  private long proofWork;
  private Findings findings;
  private EpisodeSchedule schedule;

  /** Costs from here on are treated as forbidden. */
  private long penalty;

  private int treesProven;
  private int assignments;
  private long announcedBound = -1;
  private boolean tablesStarted;
  private boolean domainsAnnounced;

  Coordinator(int[] agents, SweepPlan.Overview overview, Settings settings) {
    this.agents = agents;
    this.overview = overview;
    tuning = settings.tuning();
    this.settings = settings;
    penalty = overview.penalty();
    findings = newFindings();
    schedule =
        new EpisodeSchedule(
            overview, overview.hard() || penalty != Costs.INFINITE, findings, settings);
    lanes = new LaneState[tuning.whole(Parameter.SWEEP_LANES)];
    Arrays.setAll(lanes, lane -> new LaneState());
    tablesStarted = !overview.first() || overview.alone();
    double looseness = overview.workRatio() / 100.0 / tuning.get(Parameter.SWEEP_MOST_SHARE);

    headStart =
        overview.first()
            ? Math.min(
                tuning.get(Parameter.SWEEP_MOST_HEAD_START),
                overview.size() * looseness * looseness * tuning.get(Parameter.SWEEP_HEAD_START))
            : 0;
  }

  private Findings newFindings() {
    return new Findings(
        overview.resolution(), agents.length * tuning.whole(Parameter.SWEEP_TOKEN_BATCHES));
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
      proofWork += progress.work();
      treesProven += progress.treesProven();
    }
  }

  private void endRound(int number, Outbox outbox) {
    LaneState lane = lanes[number];
    Episode episode = Objects.requireNonNull(lane.episode);
    episode.accept(lane.reports, lane.work);

    work += lane.work;
    lane.reports.clear();
    lane.work = 0;
    lane.busy = false;
    int sweep = findings.takeSweepToKeep();
    if (sweep >= 0) {
      tellAll(new SweepMessage.Keep(number, sweep, assignments++), outbox);
    }
    // Values were ruled out with penalties forbidden, which holds only for totals below one.
    long below = findings.takeShrunkBelow();
    if (below < penalty && !domainsAnnounced) {
      domainsAnnounced = true;
      tellAll(new SweepMessage.AnnounceDomains(below), outbox);
    }
    // What was treated as forbidden really costs the penalty or more.
    long bound = Math.min(findings.bound(), penalty);
    if (bound > announcedBound) {
      announcedBound = bound;
      outbox.announce(new Notice.TotalBound(announcedBound));
    }
  }

  @Override
  public boolean step(Outbox outbox) {
    if (mustAllowPenalties()) {
      if (Arrays.stream(lanes).anyMatch(lane -> lane.busy)) {
        return false;
      }
      allowPenalties(outbox);
    }
    boolean runs = treesProven < overview.trees() && !findings.isClosed() && hasCredit();
    for (int lane = 0; runs && lane < lanes.length; lane++) {
      if (!lanes[lane].busy) {
        startRound(lane, outbox);
      }
    }
    if (!runs && !tablesStarted) {
      tablesStarted = true;
      outbox.announce(new Notice.Started(Stage.TABLES));
      tellAll(new SweepMessage.StartTables(), outbox);
    }
    return false;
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
        || (poor && (double) work > sweepWork() * tuning.get(Parameter.PENALTY_PATIENCE));
  }

  private void allowPenalties(Outbox outbox) {
    penalty = Costs.INFINITE;
    findings = newFindings();
    schedule = new EpisodeSchedule(overview, overview.hard(), findings, settings);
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
    return overview.alone()
        || unanswered
        || work < headStart + proofWork * (overview.workRatio() / 100.0);
  }

  private void startRound(int number, Outbox outbox) {
    LaneState lane = lanes[number];
    Optional<Episode.Order> order = lane.episode == null ? Optional.empty() : lane.episode.next();
    if (order.isEmpty()) {
      lane.episode = null;
      int running = (int) Arrays.stream(lanes).filter(other -> other.episode != null).count();
      lane.episode = schedule.next(running, work).orElse(null);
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
