package adopting.engine.bnb;

import adopting.engine.bucket.BucketElimination;
import adopting.engine.core.Node;
import adopting.engine.core.Outbox;
import adopting.engine.core.cost.Costs;
import adopting.engine.core.message.BoundTable;
import adopting.engine.core.message.Feedback;
import adopting.engine.core.message.LocalMessage;
import adopting.engine.core.message.Message;
import adopting.engine.core.message.Notice;
import adopting.engine.core.message.Proposal;
import adopting.engine.core.message.Proposal.Thresholds;
import adopting.engine.core.nogood.Context;
import adopting.engine.core.nogood.ValuedNogood;
import adopting.engine.local.LocalSearch;
import adopting.engine.plan.BucketPlan;
import adopting.engine.plan.Share;
import org.jspecify.annotations.Nullable;

/**
 * ADOPT-ing under bound tables, with the branch and bound that section 3.10 proposes.
 *
 * <p>A table's entry depends on most of a node's ancestors, so guessing before they have all chosen
 * only floods the channels. Here an {@code ok?} comes from the parent alone, with the whole context
 * and a budget. The node stays on a value until its bound reaches the budget, and sends a nogood
 * only when all its values have, or it has found its subtree's optimum. Subtrees search at the same
 * time, and one whose tables are exact does not search at all.
 */
public final class BranchAndBound implements Node {
  /** The number under which the optimum is announced: above any that local search uses. */
  private static final int FINAL_ASSIGNMENT = Integer.MAX_VALUE;

  private final Share share;
  private final BucketPlan guide;
  private final BucketElimination tables;
  private final Subtrees subtrees;
  private final OwnConstraints own;
  private final OpenProposals requests;
  private final IterativeDeepening aspiration;
  private final @Nullable LocalSearch localSearch;

  /** The proposal that is not answered yet. A root makes its own. */
  private @Nullable Proposal task;

  private @Nullable ValueAssessments assessment;
  private @Nullable Context seedContext;
  private int value;
  private int explored = ValueAssessments.NO_VALUE;
  private long announcedBound = -1;
  private long effort;
  private long lookups;

  public BranchAndBound(Share share, BucketPlan guide) {
    this.share = share;
    this.guide = guide;
    tables = new BucketElimination(share, guide);
    subtrees = new Subtrees(share);
    own = new OwnConstraints(share);
    requests = new OpenProposals(subtrees);
    aspiration = new IterativeDeepening(guide.step());
    localSearch =
        guide.localSearch().isPresent() ? new LocalSearch(share, guide.localSearch().get()) : null;
    if (share.branch().isRoot()) {
      task = new Proposal(Context.EMPTY, guide.limit(), Thresholds.NONE, false, 0);
    }
  }

  /** Takes over the tables and nogoods that the change does not touch. */
  public void inherit(BranchAndBound predecessor) {
    tables.inherit(predecessor.tables);
    subtrees.inherit(predecessor.subtrees, share.touched());
    value = predecessor.value();
  }

  @Override
  public void receive(int from, Message message, Outbox outbox) {
    if (message instanceof Proposal proposal) {
      count(proposal.effort(), outbox);
      task = proposal;
    } else if (message instanceof Feedback feedback) {
      count(feedback.effort(), outbox);
      take(subtrees.holding(from), feedback);
    } else if (message instanceof BoundTable table) {
      tables.receive(from, table);
    } else if (message instanceof LocalMessage.Seed seed) {
      seedContext = seed.context();
    } else if (message instanceof LocalMessage local && localSearch != null) {
      localSearch.receive(from, local, outbox);
    } else {
      throw new IllegalArgumentException("unexpected " + message.kind().label() + " from " + from);
    }
  }

  @Override
  public boolean think(Outbox outbox) {
    if (localSearch != null && localSearch.think(tables.isReady(), outbox)) {
      seedContext = Context.EMPTY;
    }
    if (localSearch != null && localSearch.comesFirst()) {
      return false;
    }
    boolean wasReady = tables.isReady();
    boolean building = tables.work(outbox);
    if (tables.isReady() && seedContext != null) {
      seed(seedContext, outbox);
    }
    if (tables.isReady() && task != null) {
      pursue(task, outbox);
    }
    // Local search may have been waiting for the tables.
    return building || (localSearch != null && tables.isReady() && !wasReady);
  }

  @Override
  public boolean drains() {
    return true;
  }

  @Override
  public int value() {
    return localSearch != null && localSearch.holdsOptimum() ? localSearch.keptValue() : value;
  }

  @Override
  public long checks() {
    return tables.checks()
        + own.checks()
        + lookups
        + (localSearch == null ? 0 : localSearch.checks());
  }

  private void count(long sendersEffort, Outbox outbox) {
    effort = Math.max(effort, sendersEffort + 1);
    if (localSearch != null) {
      localSearch.proofAdvanced(sendersEffort + 1, outbox);
    }
  }

  private void take(int child, Feedback feedback) {
    subtrees.remember(child, feedback.nogood(), feedback.attained());
    requests.answer(child, feedback);
    if (assessment != null) {
      assessment.learn(child, feedback.nogood(), feedback.attained());
    }
  }

  private void pursue(Proposal proposal, Outbox outbox) {
    if (proposal.budget() == 0 && !share.branch().isRoot()) {
      stop(outbox);
      return;
    }
    if (assessment == null || !assessment.context().equals(proposal.context())) {
      assessment = assess(proposal.context(), proposal.thresholds());
      explored = ValueAssessments.NO_VALUE;
    }
    ValueAssessments known = assessment;
    long bound = known.total(known.cheapest());
    long budget = share.branch().isRoot() ? rootBudget(known, bound, outbox) : proposal.budget();
    int solved = known.cheapestSolved();
    long solvedCost = solved == ValueAssessments.NO_VALUE ? Costs.INFINITE : known.total(solved);
    if (solvedCost < budget && (solvedCost == bound || proposal.settled())) {
      value = solved;
      if (proposal.settled() || share.branch().isRoot()) {
        settle(known, solvedCost, outbox);
      } else {
        answer(
            new ValuedNogood(share.branch().subtree(share.node()), solvedCost, known.context()),
            true,
            outbox);
      }
    } else if (bound < budget) {
      explore(known, Math.min(budget, solvedCost), outbox);
    } else if (share.branch().isRoot()) {
      stop(outbox);
      finishLocalSearch(bound < guide.limit(), outbox);
    } else {
      answer(known.resolve(), false, outbox);
    }
  }

  private ValueAssessments assess(Context context, Thresholds thresholds) {
    ValueAssessments made =
        new ValueAssessments(share, guide, subtrees, own, tables.inbound(), context, thresholds);
    lookups += made.lookups();
    return made;
  }

  /** Announces a root's bound if it rose, and returns the cost that is worth searching below. */
  private long rootBudget(ValueAssessments known, long bound, Outbox outbox) {
    if (bound > announcedBound) {
      announcedBound = bound;
      outbox.announce(new Notice.Bound(share.node(), bound, known.resolve().references()));
    }
    long incumbent = localSearch == null ? Costs.INFINITE : localSearch.bestCost();
    return Math.min(Math.min(guide.limit(), incumbent), aspiration.above(bound, effort));
  }

  private void explore(ValueAssessments known, long budget, Outbox outbox) {
    if (explored == ValueAssessments.NO_VALUE || known.total(explored) >= budget) {
      explored = known.cheapest();
    }
    value = explored;
    requests.explore(known, value, budget, effort, outbox);
  }

  private void answer(ValuedNogood nogood, boolean attained, Outbox outbox) {
    stop(outbox);
    outbox.send(share.branch().parent(), new Feedback(nogood, attained, effort));
  }

  private void stop(Outbox outbox) {
    task = null;
    explored = ValueAssessments.NO_VALUE;
    requests.withdrawAll(effort, outbox);
  }

  private void settle(ValueAssessments known, long cost, Outbox outbox) {
    task = null;
    requests.settle(known, value, effort, outbox);
    if (guide.announces()) {
      outbox.announce(new Notice.Kept(share.node(), FINAL_ASSIGNMENT, value));
    }
    if (share.branch().isRoot()) {
      if (guide.announces()) {
        outbox.announce(new Notice.Improved(share.node(), FINAL_ASSIGNMENT, cost));
      }
      finishLocalSearch(false, outbox);
    }
  }

  private void finishLocalSearch(boolean keptIsOptimal, Outbox outbox) {
    if (localSearch != null) {
      localSearch.finish(keptIsOptimal, outbox);
    }
  }

  /** One greedy descent through the tables, from which local search starts. */
  private void seed(Context context, Outbox outbox) {
    seedContext = null;
    ValueAssessments known = assess(context, Thresholds.NONE);
    int favourite = known.cheapest();
    for (int child = 0; child < subtrees.count(); child++) {
      outbox.send(
          subtrees.child(child).node(), new LocalMessage.Seed(known.contextFor(child, favourite)));
    }
    if (localSearch != null) {
      localSearch.seed(favourite, outbox);
    }
  }
}
