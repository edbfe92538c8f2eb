package adopting.engine.bnb;

import adopting.engine.core.cost.Costs;
import adopting.engine.core.message.Proposal.Thresholds;
import adopting.engine.core.nogood.Context;
import adopting.engine.core.nogood.NogoodStore;
import adopting.engine.core.nogood.ValuedNogood;
import adopting.engine.core.table.CostTable;
import adopting.engine.plan.Share;
import adopting.engine.plan.TablePlan;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The cost assessments (Definition 6) of a node's values in one context: the paper's {@code l},
 * {@code ca} and {@code h}. Deciding needs only their costs, so the nogoods behind the tables and
 * the node's own constraints are spelt out only when one must be sent.
 */
final class ValueAssessments {
  static final int NO_VALUE = -1;

  private final Share share;
  private final Subtrees subtrees;
  private final OwnConstraints own;
  private final Context context;
  private final TableBounds estimates;
  private final long[] ownCosts;
  private final long[] bounds;
  private final boolean[] attained;

  /** The received nogood behind each bound, or null where the tables say more. */
  private final @Nullable ValuedNogood[] reasons;

  ValueAssessments(
      Share share,
      TablePlan plan,
      Subtrees subtrees,
      OwnConstraints own,
      List<CostTable> tables,
      Context context,
      Thresholds thresholds) {
    this.share = share;
    this.subtrees = subtrees;
    this.own = own;
    this.context = context;
    estimates = new TableBounds(plan, subtrees, tables, thresholds, view(0), share.size());
    ownCosts = own.costs(context);
    bounds = new long[share.size() * subtrees.count()];
    attained = new boolean[bounds.length];
    reasons = new ValuedNogood[bounds.length];
    for (int child = 0; child < subtrees.count(); child++) {
      boolean exact = plan.children().get(child).exact();
      for (int value = 0; value < share.size(); value++) {
        bounds[at(child, value)] = estimates.bound(child, value);
        attained[at(child, value)] = exact;
        if (!exact && subtrees.knowsOptima()) {
          recallOptimum(child, value);
        }
      }
    }
    subtrees.forEachNogood(
        view(NogoodStore.ANY), nogood -> learn(subtrees.about(nogood), nogood, false));
  }

  Context context() {
    return context;
  }

  long lookups() {
    return estimates.lookups();
  }

  /** Applies a child's nogood to the values that it concerns (Remark 3), if it fits. */
  void learn(int child, ValuedNogood nogood, boolean isAttained) {
    if (!nogood.context().fits(view(NogoodStore.ANY))) {
      return;
    }
    int only = nogood.context().valueOf(share.node());
    for (int value = 0; value < share.size(); value++) {
      if (only == value || only == Context.ABSENT) {
        int at = at(child, value);
        attained[at] |= isAttained;
        if (nogood.cost() > bounds[at]) {
          bounds[at] = nogood.cost();
          reasons[at] = nogood;
        }
      }
    }
  }

  long bound(int child, int value) {
    return bounds[at(child, value)];
  }

  boolean isAttained(int child, int value) {
    return attained[at(child, value)];
  }

  /** A lower bound on the node's subtree if it takes {@code value}. */
  long total(int value) {
    long total = ownCosts[value];
    for (int child = 0; child < subtrees.count(); child++) {
      total = Costs.add(total, bound(child, value));
    }
    return total;
  }

  /** The cheapest value whose total is known to be attained, or {@link #NO_VALUE}. */
  int cheapestSolved() {
    return cheapest(true);
  }

  int cheapest() {
    return cheapest(false);
  }

  Context contextFor(int child, int value) {
    return Context.of(subtrees.child(child).separator(), view(value));
  }

  Thresholds thresholdsFor(int child, int value) {
    return share.settings().thresholds() ? estimates.thresholds(child, value) : Thresholds.NONE;
  }

  /** Sum-inference for each value (Remark 8, method a), and then min-resolution. */
  ValuedNogood resolve() {
    List<ValuedNogood> byValue = new ArrayList<>();
    for (int value = 0; value < share.size(); value++) {
      IntUnaryOperator view = view(value);
      ValuedNogood sum = ownCosts[value] == 0 ? ValuedNogood.NONE : own.nogood(view);
      for (int child = 0; child < subtrees.count(); child++) {
        ValuedNogood reason = reasons[at(child, value)];
        sum = sum.sum(reason == null ? estimates.nogood(child, value, view) : reason);
      }
      byValue.add(sum);
    }
    return ValuedNogood.resolve(share.node(), byValue);
  }

  private int cheapest(boolean solvedOnly) {
    int best = NO_VALUE;
    long least = Long.MAX_VALUE;
    for (int value = 0; value < share.size(); value++) {
      long total = total(value);
      if (total < least && (!solvedOnly || isSolved(value))) {
        best = value;
        least = total;
      }
    }
    return best;
  }

  private boolean isSolved(int value) {
    for (int child = 0; child < subtrees.count(); child++) {
      if (!isAttained(child, value)) {
        return false;
      }
    }
    return true;
  }

  private void recallOptimum(int child, int value) {
    Context childContext = contextFor(child, value);
    long optimum = subtrees.optimum(child, childContext);
    if (optimum >= 0) {
      learn(child, new ValuedNogood(subtrees.child(child).subtree(), optimum, childContext), true);
    }
  }

  private IntUnaryOperator view(int ownValue) {
    return variable -> variable == share.node() ? ownValue : context.valueOf(variable);
  }

  private int at(int child, int value) {
    return value * subtrees.count() + child;
  }
}
