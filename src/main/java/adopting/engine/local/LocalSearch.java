package adopting.engine.local;

import adopting.engine.core.NodeState;
import adopting.engine.core.Outbox;
import adopting.engine.core.Phase;
import adopting.engine.core.cost.Costs;
import adopting.engine.core.message.Feedback;
import adopting.engine.core.message.LocalMessage;
import adopting.engine.core.message.LocalMessage.Episode;
import adopting.engine.core.message.LocalMessage.Opening;
import adopting.engine.core.message.Message;
import adopting.engine.core.message.Notice;
import adopting.engine.core.message.Proposal;
import adopting.engine.plan.LocalSearchRole;
import adopting.engine.plan.Share;
import adopting.engine.plan.Tuning;
import adopting.engine.plan.Tuning.Parameter;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One node's part in local search. After each episode the owners' costs are added up the reporting
 * tree; if they beat the best so far, every node keeps its value and tells the launcher, which so
 * always holds a complete assignment and need not ask for one when time is up.
 */
public final class LocalSearch implements Phase {
  private static final int NO_VALUE = -1;

  private final Share share;
  private final NodeState state;
  private final Tuning tuning;
  private final LocalSearchRole role;
  private final AnnealingSchedule schedule;
  private @Nullable Sweeper sweeper;
  private @Nullable Episode episode;
  private boolean sweeping;
  private int lastEpisode;
  private boolean sawTables;
  private int kept = NO_VALUE;
  private int reports;
  private long subtotal;

  private long effort;

  private boolean finished;

  public LocalSearch(Share share, LocalSearchRole role, NodeState state) {
    this.state = state;
    tuning = share.settings().tuning();
    state.deferTables(role.schedule().early());
    this.share = share;
    this.role = role;
    schedule = new AnnealingSchedule(role.schedule(), tuning);
  }

  @Override
  public void receive(int from, Message message, Outbox outbox) {
    if (finished) {
      return;
    }
    if (message instanceof Proposal proposal) {
      proofAdvanced(proposal.effort() + 1, outbox);
    } else if (message instanceof Feedback feedback) {
      proofAdvanced(feedback.effort() + 1, outbox);
    } else if (message instanceof LocalMessage.Offer offer) {
      sweeper().consider(from, offer);
    } else if (message instanceof LocalMessage.Choice choice) {
      sweeper().take(choice, outbox);
    } else if (message instanceof Episode next) {
      open(next, outbox);
    } else if (message instanceof LocalMessage.Subtotal report) {
      reports++;
      subtotal = Costs.add(subtotal, report.cost());
    } else if (message instanceof LocalMessage.Keep) {
      keep(outbox);
    } else if (message instanceof LocalMessage.Nudge nudge) {
      effort = Math.max(effort, nudge.effort());
    } else if (message instanceof LocalMessage.Finish finish) {
      finish(finish.keptIsOptimal(), outbox);
    }
  }

  @Override
  public boolean step(Outbox outbox) {
    sawTables = state.tables().isPresent();
    advance(outbox);
    Optional<Episode> next =
        finished || episode != null || !isRoot()
            ? Optional.empty()
            : schedule.next(sawTables, effort);
    if (next.isPresent()) {
      open(next.get(), outbox);
      advance(outbox);
      if (next.get().opening() == Opening.SEEDED) {
        state.requestDescent();
      }
    }
    return false;
  }

  /** Reacts, within the same turn, to what the phases after {@link #step} have done. */
  public Phase follower() {
    return new Phase() {
      @Override
      public void receive(int from, Message message, Outbox outbox) {}

      @Override
      public boolean step(Outbox outbox) {
        if (!finished && state.proof() != NodeState.Proof.RUNNING) {
          finish(state.proof() == NodeState.Proof.INCUMBENT_OPTIMAL, outbox);
        }
        if (!sweeping) {
          advance(outbox);
        }
        return !sawTables && state.tables().isPresent();
      }

      @Override
      public long checks() {
        return 0;
      }
    };
  }

  /** Notes that a message of the proof, the last of a chain this long, has reached this node. */
  private void proofAdvanced(long chain, Outbox outbox) {
    long interval =
        Math.max(Long.highestOneBit(chain) / tuning.whole(Parameter.LOCAL_REPORTS_PER_DOUBLING), 1);
    if (isRoot()) {
      effort = Math.max(effort, chain);
    } else if (!finished && chain > role.schedule().sweepEffort() && chain % interval == 0) {
      outbox.send(role.root(), new LocalMessage.Nudge(chain));
    }
  }

  /** Ends local search here and below. */
  private void finish(boolean keptIsOptimal, Outbox outbox) {
    finished = true;
    state.deferTables(false);
    if (keptIsOptimal) {
      state.setFinalValue(kept);
    }
    if (!isRoot() || schedule.hasStarted()) {
      passDown(new LocalMessage.Finish(keptIsOptimal), outbox);
    }
  }

  @Override
  public long checks() {
    return sweeper == null ? 0 : sweeper.checks();
  }

  private void open(Episode next, Outbox outbox) {
    episode = next;
    lastEpisode = next.number();
    passDown(next, outbox);
  }

  private void advance(Outbox outbox) {
    Episode current = episode;
    if (current == null || finished) {
      return;
    }
    if (!sweeping) {
      int start = startingValue(current.opening());
      if (start == NO_VALUE) {
        return;
      }
      sweeping = true;
      sweeper().begin(current, start, outbox);
    }
    if (sweeper().advance(current, outbox) && reports == role.below().length) {
      report(Costs.add(subtotal, sweeper().cost()), outbox);
    }
  }

  private int startingValue(Opening opening) {
    if (opening == Opening.SEEDED) {
      return state.descentValue();
    }
    return kept == NO_VALUE ? sweeper().value() : kept;
  }

  private void report(long cost, Outbox outbox) {
    state.deferTables(false);
    episode = null;
    sweeping = false;
    reports = 0;
    subtotal = 0;
    if (!isRoot()) {
      outbox.send(role.above(), new LocalMessage.Subtotal(cost));
    } else if (cost < state.upperBound()) {
      state.setUpperBound(cost);
      keep(outbox);
      outbox.announce(new Notice.Improved(share.node(), lastEpisode, cost));
    }
  }

  private void keep(Outbox outbox) {
    kept = sweeper().value();
    outbox.announce(new Notice.Kept(share.node(), lastEpisode, kept));
    passDown(new LocalMessage.Keep(), outbox);
  }

  private void passDown(LocalMessage message, Outbox outbox) {
    for (int node : role.below()) {
      outbox.send(node, message);
    }
  }

  private boolean isRoot() {
    return share.node() == role.root();
  }

  private Sweeper sweeper() {
    if (sweeper == null) {
      sweeper = new Sweeper(share, role);
    }
    return sweeper;
  }
}
