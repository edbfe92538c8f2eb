package adopting.engine.bnb;

import adopting.engine.core.IterativeDeepening;
import adopting.engine.core.Outbox;
import adopting.engine.core.Phase;
import adopting.engine.core.ProofState;
import adopting.engine.core.cost.Costs;
import adopting.engine.core.message.Feedback;
import adopting.engine.core.message.LargerTables;
import adopting.engine.core.message.Message;
import adopting.engine.core.message.Notice;
import adopting.engine.core.message.Proposal;
import adopting.engine.core.message.Proposal.Thresholds;
import adopting.engine.core.nogood.Context;
import adopting.engine.core.nogood.ValuedNogood;
import adopting.engine.plan.BucketPlan;
import adopting.engine.plan.Resumption;
import adopting.engine.plan.Share;
import adopting.engine.plan.Tuning;
import adopting.engine.plan.Tuning.Parameter;
import java.util.List;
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
public final class BranchAndBound implements Phase {

  private final Share share;
  private final BucketPlan plan;
  private final ProofState state;
  private final Subtrees subtrees;
  private final OwnConstraints own;
  private final OpenProposals proposals;
  private final IterativeDeepening deepening;

  /** The proposal that is not answered yet. A root makes its own. */
  private @Nullable Proposal task;

  private @Nullable ValueAssessments assessment;

  private int explored = ValueAssessments.NO_VALUE;
  private long announcedBound = -1;
  private long effort;
  private long lookups;

  public BranchAndBound(Share share, BucketPlan plan, ProofState state) {
    this.share = share;
    this.plan = plan;
    this.state = state;
    subtrees = new Subtrees(share);
    own = new OwnConstraints(share);
    proposals = new OpenProposals(subtrees);
    deepening =
        new IterativeDeepening(plan.step(), share.settings().tuning().get(Parameter.BUDGET_GROWTH));

    share.interrupted().flatMap(Resumption.Interrupted::budget).ifPresent(deepening::resume);
    effort = deepening.budget().effort();
    rememberCheckpoint();
    if (share.branch().isRoot()) {
      task = new Proposal(Context.EMPTY, plan.limit(), Thresholds.NONE, false, 0);
    }
  }

  /** Takes over the nogoods that the change does not touch. */
  public void inherit(BranchAndBound predecessor) {

    subtrees.inherit(predecessor.subtrees, share.touched());
    rememberCheckpoint();
  }

  private void rememberCheckpoint() {
    for (Feedback kept :
        share.interrupted().map(Resumption.Interrupted::nogoods).orElse(List.of())) {
      subtrees.remember(subtrees.about(kept.nogood()), kept.nogood(), kept.attained());
    }
  }

  @Override
  public void receive(int from, Message message, Outbox outbox) {
    if (message instanceof Proposal proposal) {
      effort = Math.max(effort, proposal.effort() + 1);
      task = proposal;
    } else if (message instanceof Feedback feedback) {
      effort = Math.max(effort, feedback.effort() + 1);
      take(subtrees.holding(from), feedback, outbox);
    } else if (message instanceof LargerTables) {
      task = null;
      forgetTables();
    }
  }

  @Override
  public boolean step(Outbox outbox) {
    if (state.tables().isPresent() && task != null) {
      search(task, outbox);
    }
    return false;
  }

  @Override
  public long checks() {
    return own.checks() + lookups;
  }

  /** Drops what rests on the present tables. Nogoods stay, as they are true under any. */
  public void forgetTables() {
    assessment = null;
    proposals.forgetAll();
  }

  private void take(int child, Feedback feedback, Outbox outbox) {
    Tuning tuning = share.settings().tuning();
    long took = feedback.effort() - proposals.effortWhenAsked(child);
    if (took >= tuning.whole(Parameter.CHECKPOINT_MESSAGES)
        && (double) took >= (double) effort * tuning.get(Parameter.CHECKPOINT_SHARE)
        && feedback.nogood().cost() > 0) {
      outbox.announce(new Notice.Learnt(share.node(), feedback));
    }
    subtrees.remember(child, feedback.nogood(), feedback.attained());
    proposals.answer(child, feedback);
    if (assessment != null) {
      assessment.learn(child, feedback.nogood(), feedback.attained());
    }
  }

  private void search(Proposal proposal, Outbox outbox) {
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
      state.setValue(solved);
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
      state.endProof();
    } else {
      answer(known.resolve(), false, outbox);
    }
  }

  private ValueAssessments assess(Context context, Thresholds thresholds) {
    ValueAssessments made =
        new ValueAssessments(
            share,
            plan.levels().get(state.level()),
            subtrees,
            own,
            state.tables().orElseThrow(),
            context,
            thresholds);
    lookups += made.lookups();
    return made;
  }

  /** Announces a root's bound if it rose, and returns the cost that is worth searching below. */
  private long rootBudget(ValueAssessments known, long bound, Outbox outbox) {
    if (bound > announcedBound) {
      announcedBound = bound;
      state.setBound(bound);
      outbox.announce(new Notice.Bound(share.node(), bound, known.resolve().references()));
    }

    long before = deepening.budget().cost();
    long budget = deepening.above(bound, effort);
    if (budget > before
        && effort >= share.settings().tuning().whole(Parameter.CHECKPOINT_MESSAGES)) {
      announceRound(outbox);
    }
    return Math.min(Math.min(plan.limit(), state.upperBound()), budget);
  }

  /** At a root: tells the launcher what a search must go on with if this one is cut off. */
  public void announceRound(Outbox outbox) {
    outbox.announce(new Notice.RootRound(share.node(), state.level(), deepening.budget()));
  }

  private void explore(ValueAssessments known, long budget, Outbox outbox) {
    if (explored == ValueAssessments.NO_VALUE || known.total(explored) >= budget) {
      explored = known.cheapest();
    }
    state.setValue(explored);
    proposals.explore(known, explored, budget, effort, outbox);
  }

  private void answer(ValuedNogood nogood, boolean attained, Outbox outbox) {
    stop(outbox);
    outbox.send(share.branch().parent(), new Feedback(nogood, attained, effort));
  }

  private void stop(Outbox outbox) {
    task = null;
    explored = ValueAssessments.NO_VALUE;
    proposals.withdrawAll(effort, outbox);
  }

  private void settle(ValueAssessments known, long cost, Outbox outbox) {
    task = null;
    proposals.settle(known, state.value(), effort, outbox);
    if (plan.sweeps().isPresent()) {
      outbox.announce(new Notice.FinalValue(share.node(), state.value()));
    }
    if (share.branch().isRoot()) {
      if (plan.sweeps().isPresent()) {
        outbox.announce(new Notice.TreeOptimum(share.node(), cost));
      }
      state.endProof();
    }
  }
}
