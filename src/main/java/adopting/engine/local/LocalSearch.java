package adopting.engine.local;

import adopting.engine.core.Outbox;
import adopting.engine.core.cost.Costs;
import adopting.engine.core.message.LocalMessage;
import adopting.engine.core.message.LocalMessage.Episode;
import adopting.engine.core.message.LocalMessage.Opening;
import adopting.engine.core.message.Notice;
import adopting.engine.plan.LocalSearchRole;
import adopting.engine.plan.Share;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One node's part in local search. After each episode the owners' costs are added up the reporting
 * tree; if they beat the best so far, every node keeps its value and tells the launcher, which so
 * always holds a complete assignment and need not ask for one when time is up.
 */
public final class LocalSearch {
  private static final int NO_VALUE = -1;

  /** The root hears of the proof's effort this many times for each doubling of it. */
  private static final int NUDGES_PER_DOUBLING = 4;

  private final Share share;
  private final LocalSearchRole role;
  private final AnnealingSchedule programme;
  private @Nullable Sweeper sweeper;
  private @Nullable Episode episode;
  private boolean sweeping;
  private int lastEpisode;
  private int seed = NO_VALUE;
  private int kept = NO_VALUE;
  private int reports;
  private long subtotal;
  private long bestCost = Costs.INFINITE;
  private long effort;
  private boolean hasReported;
  private boolean finished;
  private boolean holdsOptimum;

  public LocalSearch(Share share, LocalSearchRole role) {
    this.share = share;
    this.role = role;
    programme = new AnnealingSchedule(role.schedule());
  }

  public void receive(int from, LocalMessage message, Outbox outbox) {
    if (finished) {
      return;
    }
    if (message instanceof LocalMessage.Offer offer) {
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

  /** Acts on what was received. At the root, true means that the nodes now wait for their seeds. */
  public boolean think(boolean tablesReady, Outbox outbox) {
    advance(outbox);
    if (finished || episode != null || !isRoot()) {
      return false;
    }
    Optional<Episode> next = programme.next(tablesReady, effort);
    if (next.isEmpty()) {
      return false;
    }
    open(next.get(), outbox);
    advance(outbox);
    return next.get().opening() == Opening.SEEDED;
  }

  /** Whether tables must wait: building them would hold up the first assignment at every step. */
  public boolean comesFirst() {
    return role.schedule().early() && !finished && !hasReported;
  }

  /** Gives the value that the bound tables favour. */
  public void seed(int value, Outbox outbox) {
    seed = value;
    advance(outbox);
  }

  /** Notes that a message of the proof, the last of a chain this long, has reached this node. */
  public void proofAdvanced(long chain, Outbox outbox) {
    long interval = Math.max(Long.highestOneBit(chain) / NUDGES_PER_DOUBLING, 1);
    if (isRoot()) {
      effort = Math.max(effort, chain);
    } else if (!finished && chain > role.schedule().sweepEffort() && chain % interval == 0) {
      outbox.send(role.root(), new LocalMessage.Nudge(chain));
    }
  }

  /** Ends local search here and below. */
  public void finish(boolean keptIsOptimal, Outbox outbox) {
    finished = true;
    holdsOptimum = keptIsOptimal;
    if (!isRoot() || programme.hasStarted()) {
      passDown(new LocalMessage.Finish(keptIsOptimal), outbox);
    }
  }

  /** At the root, the cost of the kept assignment. */
  public long bestCost() {
    return bestCost;
  }

  /** Whether the proof ended by showing that nothing beats the kept assignment. */
  public boolean holdsOptimum() {
    return holdsOptimum;
  }

  public int keptValue() {
    return kept;
  }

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
      return seed;
    }
    return kept == NO_VALUE ? sweeper().value() : kept;
  }

  private void report(long cost, Outbox outbox) {
    hasReported = true;
    episode = null;
    sweeping = false;
    reports = 0;
    subtotal = 0;
    if (!isRoot()) {
      outbox.send(role.above(), new LocalMessage.Subtotal(cost));
    } else if (cost < bestCost) {
      bestCost = cost;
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
