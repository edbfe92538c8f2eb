package adopting.engine.schedule;

import adopting.engine.clique.CliqueCover;
import adopting.engine.clique.Cliques;
import adopting.engine.clique.PrivateCliques;
import adopting.engine.core.Outbox;
import adopting.engine.core.Phase;
import adopting.engine.core.cost.Costs;
import adopting.engine.core.message.KeyMessage;
import adopting.engine.core.message.Message;
import adopting.engine.core.message.Notice;
import adopting.engine.core.message.SweepMessage;
import adopting.engine.core.message.SweepTask;
import adopting.engine.local.LocalSearch;
import adopting.engine.local.SharedConstraints;
import adopting.engine.mask.AgentKeys;
import adopting.engine.plan.Resumption;
import adopting.engine.plan.Settings;
import adopting.engine.plan.Share;
import adopting.engine.plan.SweepPlan;
import adopting.engine.plan.Tuning.Parameter;
import adopting.engine.shift.DualAscent;
import adopting.engine.shift.ValuePruning;
import adopting.engine.simplify.Simplifier;
import adopting.engine.softac.Dives;
import adopting.engine.sweep.AgentShares;
import adopting.engine.sweep.Lane;
import adopting.engine.sweep.LocalProblem;
import adopting.engine.sweep.Sweep;
import adopting.engine.sweep.Tabulator;
import adopting.engine.sweep.VariableSums;
import adopting.engine.sweep.WorkCounter;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Takes an agent's turns in the coordinator's rounds, from the agent's first node. */
final class SweepRunner implements Phase {
  private final AgentShares agent;
  private final SweepPlan.Overview overview;
  private final Settings settings;
  private final ProofGate gate;
  private final WorkCounter counter = new WorkCounter();
  private final Optional<SweepMasks> masks;
  private final Lane[] lanes;
  private final @Nullable LocalSearch[] searches;
  private final @Nullable Dives[] dives;
  private @Nullable Simplifier simplifier;
  private @Nullable SharedConstraints shared;
  private @Nullable DualAscent ascent;
  private @Nullable CliqueCover cliques;
  private @Nullable ValuePruning pruning;
  private int[] best = {};
  private long penalty;
  private int nextLane;

  SweepRunner(
      AgentShares agent,
      SweepPlan.Overview overview,
      Settings settings,
      ProofGate gate,
      Supplier<AgentKeys> keys) {
    masks =
        overview.masked()
            ? Optional.of(new SweepMasks(agent, keys.get(), counter))
            : Optional.empty();
    this.gate = gate;
    this.agent = agent;
    this.overview = overview;
    penalty = overview.penalty();
    this.settings = settings;
    lanes = new Lane[EpisodeSchedule.LANES.size()];
    Arrays.setAll(
        lanes,
        lane -> new Lane(agent, counter, settings.tuning().whole(Parameter.SWEEP_BATCH_WORK)));
    searches = new LocalSearch[lanes.length];
    dives = new Dives[lanes.length];
  }

  @Override
  public void receive(int from, Message message, Outbox outbox) {
    if (message instanceof SweepMessage.Batch batch) {
      lanes[batch.lane()].receive(from, batch);
    } else if (message instanceof SweepMessage.Token token) {
      lanes[token.lane()].receive(token);
    } else if (message instanceof SweepMessage.Round round) {
      begin(round, outbox);
    } else if (message instanceof KeyMessage keys) {
      masks.orElseThrow().receive(from, keys, outbox);
    } else if (message instanceof SweepMessage.AllowPenalties) {
      penalty = Costs.INFINITE;
      simplifier = null;
      shared = null;
      ascent = null;
      cliques = null;
      Arrays.fill(searches, null);
      Arrays.fill(dives, null);
      best = new int[0];
    } else if (message instanceof SweepMessage.Keep keep) {
      Dives found = dives[keep.lane()];
      best =
          found != null
              ? found.valuesAt(keep.sweep())
              : search(keep.lane()).valuesAfter(keep.sweep());
      publish(keep.assignment(), outbox);
    } else if (message instanceof SweepMessage.AnnounceDomains announce) {
      announceDomains(announce.below(), outbox);
    } else if (message instanceof SweepMessage.TreeControl control) {
      gate.apply(control, agent.self(), outbox);
    }
  }

  private void begin(SweepMessage.Round round, Outbox outbox) {
    Sweep sweep = sweepFor(round);
    if (masks.isPresent() && round.task() instanceof SweepTask.Substitute) {
      masks.get().offerKey(reduced(), outbox);
    }
    lanes[round.lane()].begin(
        round,
        masks.map(own -> own.withMaskedReport(sweep, round.lane())).orElse(sweep),
        neighboursFor(round.task()));
  }

  private Sweep sweepFor(SweepMessage.Round round) {
    SweepTask task = round.task();
    if (task instanceof SweepTask.Improve improve) {
      return search(round.lane()).round(round.sweeps(), improve, best());
    } else if (task instanceof SweepTask.Shift shift) {
      addCliques();
      return ascent().round(round.sweeps(), shift);
    } else if (task instanceof SweepTask.Reinforce reinforce) {
      return ascent().round(round.sweeps(), reinforce);
    } else if (task instanceof SweepTask.Dive dive) {
      return Objects.requireNonNull(dives[round.lane()]).round(dive);
    } else if (task instanceof SweepTask.StartDives start) {
      return startDives(round.lane(), start.shifted() ? ascent() : newAscent(Optional.empty()));
    } else if (task instanceof SweepTask.RuleOut ruleOut) {
      pruning = new ValuePruning(reduced(), counter, ascent(), ruleOut.slack(), best);
      return pruning;
    } else if (task instanceof SweepTask.FindCliques find) {
      return cliques(find.ranked());
    } else if (task instanceof SweepTask.PruneValues) {
      return simplifier().pruneValues();
    } else if (task instanceof SweepTask.PoolCosts) {
      return simplifier().poolCosts(masks.orElseThrow().forPooling(reduced()));
    } else if (task instanceof SweepTask.FindFunctions) {
      return simplifier().findFunctions();
    } else if (task instanceof SweepTask.Connect connect) {
      return shared().connect(connect.neighbours());
    }
    return Sweep.reporting(shared().neighbourPairs());
  }

  /** Until an assignment is kept, the values that the plan says to start from, as far as live. */
  private int[] best() {
    if (best.length == 0) {
      LocalProblem problem = reduced();
      best = new int[problem.variables()];
      for (Share share : agent.shares()) {
        int variable = problem.positionOf(share.node());
        int given = share.resumption().value();
        if (variable >= 0) {
          boolean live = given != Resumption.NO_VALUE && problem.isLive(variable, given);
          best[variable] = live ? given : problem.liveValues(variable)[0];
        }
      }
    }
    return best;
  }

  private int[] neighboursFor(SweepTask task) {
    if (task instanceof SweepTask.Connect connect) {
      return connect.neighbours();
    }
    return shared == null ? simplifier().neighbours() : reduced().neighbours();
  }

  /** Takes one turn, so that its batches leave before the next lane's turn begins. */
  @Override
  public boolean step(Outbox outbox) {
    for (int tried = 0; tried < lanes.length; tried++) {
      nextLane = (nextLane + 1) % lanes.length;
      if (lanes[nextLane].isReady()) {
        lanes[nextLane].advance(outbox).ifPresent(report -> outbox.send(0, report));
        break;
      }
    }
    for (Lane lane : lanes) {
      if (lane.isReady()) {
        return true;
      }
    }
    return false;
  }

  private void publish(int assignment, Outbox outbox) {
    int[] byNode = new int[overview.nodes()];
    simplifier().substitution().expand(best, byNode);
    if (masks.isPresent()) {
      Candidates.announceValues(assignment, agent.shares(), byNode, outbox);
    } else {
      Candidates.announceCosted(assignment, agent.shares(), byNode, counter, outbox);
    }
  }

  private void announceDomains(long below, Outbox outbox) {
    int[][] left = Objects.requireNonNull(pruning).valuesLeft();
    int[] nodes = Candidates.nodesOf(agent.shares());
    List<int[]> values =
        Arrays.stream(nodes)
            .mapToObj(node -> simplifier().substitution().images(node, left))
            .toList();
    outbox.announce(new Notice.Domains(below, nodes, values));
  }

  private Simplifier simplifier() {
    if (simplifier == null) {
      simplifier =
          new Simplifier(
              agent,
              penalty,
              new Tabulator(overview.resolution(), settings.tuning(), counter),
              counter);
    }
    return simplifier;
  }

  private LocalProblem reduced() {
    return simplifier().substitution().reduced();
  }

  private SharedConstraints shared() {
    if (shared == null) {
      shared = new SharedConstraints(reduced());
    }
    return shared;
  }

  private DualAscent ascent() {
    if (ascent == null) {
      ascent =
          newAscent(
              sums(
                  EpisodeSchedule.LANES.indexOf(WorkShares.Activity.SHIFTING),
                  VariableSums.Due.BEFORE_TURN));
      if (masks.isPresent() && settings.tuning().get(Parameter.CLIQUE_WORK) > 0) {
        tighten(ascent, PrivateCliques.of(reduced(), counter, settings.tuning()));
      }
    }
    return ascent;
  }

  private Optional<VariableSums> sums(int lane, VariableSums.Due due) {
    return masks.map(own -> own.ofLane(lane, due, reduced()));
  }

  private DualAscent newAscent(Optional<VariableSums> sums) {
    return new DualAscent(reduced(), counter, overview.largestShift(), sums, settings.tuning());
  }

  private void addCliques() {
    if (cliques != null) {
      tighten(ascent(), cliques.found());
      cliques = null;
    }
  }

  private static void tighten(DualAscent shifts, Cliques found) {
    shifts.tighten(found.atMostOnes(), found::implies);
  }

  private Sweep startDives(int lane, DualAscent shifts) {
    Dives started =
        new Dives(
            reduced(),
            shifts.costs(),
            sums(lane, VariableSums.Due.AFTER_SWEEP),
            counter,
            settings.tuning());
    dives[lane] = started;
    return started.root();
  }

  private CliqueCover cliques(boolean ranked) {
    if (cliques == null) {
      cliques = new CliqueCover(reduced(), counter, ranked, settings.tuning());
    }
    return cliques;
  }

  private LocalSearch search(int lane) {
    LocalSearch search = searches[lane];
    if (search == null) {
      long seed = (settings.seed() * 1_000_003 + agent.self()) * 1_000_003 + lane;
      search =
          new LocalSearch(
              shared(),
              sums(lane, VariableSums.Due.BEFORE_TURN),
              new SplittableRandom(seed).split(),
              counter,
              settings.tuning());
      searches[lane] = search;
    }
    return search;
  }

  @Override
  public long checks() {
    return counter.checks();
  }
}
