package adopting.engine.bnb;

import adopting.engine.core.Outbox;
import adopting.engine.core.cost.Costs;
import adopting.engine.core.message.Feedback;
import adopting.engine.core.message.Proposal;
import adopting.engine.core.message.Proposal.Thresholds;
import adopting.engine.core.nogood.Context;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The proposals that a node's children are working on, so that none is sent twice. */
final class OpenProposals {
  private final Subtrees subtrees;
  private final @Nullable Proposal[] open;

  OpenProposals(Subtrees subtrees) {
    this.subtrees = subtrees;
    open = new Proposal[subtrees.count()];
  }

  /** Closes the child's proposal if this answers it, and not just an earlier one. */
  void answer(int child, Feedback feedback) {
    Proposal proposal = open[child];
    if (proposal != null
        && (feedback.attained() || feedback.nogood().cost() >= proposal.budget())
        && feedback.nogood().context().fits(proposal.context()::valueOf)) {
      open[child] = null;
    }
  }

  /** Has every unsolved subtree search under {@code value} with what the others leave it. */
  void explore(ValueAssessments assessment, int value, long budget, long effort, Outbox outbox) {
    long spare = budget - assessment.total(value);
    for (int child = 0; child < open.length; child++) {
      if (assessment.isAttained(child, value)) {
        withdraw(child, effort, outbox);
        continue;
      }
      long share = budget == Costs.INFINITE ? budget : assessment.bound(child, value) + spare;
      Context context = assessment.contextFor(child, value);
      Proposal last = open[child];
      if (last == null || last.budget() != share || !last.context().equals(context)) {
        Proposal next =
            new Proposal(context, share, assessment.thresholdsFor(child, value), false, effort);
        open[child] = next;
        outbox.send(subtrees.child(child).node(), next);
      }
    }
  }

  /** Tells every subtree to take its optimum under {@code value}, for good. */
  void settle(ValueAssessments assessment, int value, long effort, Outbox outbox) {
    for (int child = 0; child < open.length; child++) {
      outbox.send(
          subtrees.child(child).node(),
          new Proposal(
              assessment.contextFor(child, value),
              assessment.bound(child, value) + 1,
              assessment.thresholdsFor(child, value),
              true,
              effort));
    }
  }

  /** The effort so far when the child's open proposal was sent; with none, more than any. */
  long effortWhenAsked(int child) {
    Proposal proposal = open[child];
    return proposal == null ? Long.MAX_VALUE : proposal.effort();
  }

  void forgetAll() {
    Arrays.fill(open, null);
  }

  void withdrawAll(long effort, Outbox outbox) {
    for (int child = 0; child < open.length; child++) {
      withdraw(child, effort, outbox);
    }
  }

  private void withdraw(int child, long effort, Outbox outbox) {
    if (open[child] != null) {
      open[child] = null;
      outbox.send(
          subtrees.child(child).node(),
          new Proposal(Context.EMPTY, 0, Thresholds.NONE, false, effort));
    }
  }
}
