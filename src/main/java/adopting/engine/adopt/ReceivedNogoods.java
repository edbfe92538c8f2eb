package adopting.engine.adopt;

import adopting.engine.core.nogood.NodeSet;
import adopting.engine.core.nogood.NogoodStore;
import adopting.engine.core.nogood.ValuedNogood;
import adopting.engine.plan.Share;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;

/** What all descendants have reported, combined in the order that Remark 8 prescribes. */
final class ReceivedNogoods {
  private static final Comparator<Descendant> ORDER =
      (one, other) ->
          one.subtree == other.subtree
              ? Integer.compare(one.sender, other.sender)
              : Integer.compare(one.subtree, other.subtree);

  private final int node;
  private final int size;
  private final AgentView view;
  private final Ancestry ancestry;
  private final boolean bySubtree;
  private final boolean stores;
  private final Derivation workspace;
  private final Map<Integer, Descendant> bySender = new HashMap<>();

  /** A child precedes its descendants, so that their bounds never keep its own out of a sum. */
  private Descendant[] ordered = {};

  private NogoodStore store;
  private boolean recallIsDue;
  private int changedFrom;

  ReceivedNogoods(Share share, AgentView view, Ancestry ancestry) {
    node = share.node();
    size = share.size();
    this.view = view;
    this.ancestry = ancestry;
    bySubtree = share.settings().inference().bySubtree();
    stores = share.settings().nogoodLimit() > 0;
    store = new NogoodStore(share.settings().nogoodLimit());
    workspace = new Derivation(node);
  }

  /** Takes over the stored nogoods that speak of no constraint of {@code touched}. */
  void inherit(ReceivedNogoods predecessor, NodeSet touched) {
    store = predecessor.store.without(touched);
    recallIsDue = true;
  }

  void receive(int sender, ValuedNogood nogood) {
    store.add(nogood);
    recallIsDue |= descendant(sender).receive(nogood);
  }

  private Descendant descendant(int sender) {
    Descendant descendant = bySender.get(sender);
    if (descendant == null) {
      descendant = new Descendant(node, size, sender);
      descendant.subtree = groupOf(sender);
      bySender.put(sender, descendant);
      ordered = Arrays.copyOf(ordered, ordered.length + 1);
      ordered[ordered.length - 1] = descendant;
      Arrays.sort(ordered, ORDER);
    }
    return descendant;
  }

  /** Follows a change in what is known of the subtrees. */
  void regroup() {
    for (Descendant descendant : ordered) {
      descendant.subtree = groupOf(descendant.sender);
    }
    Arrays.sort(ordered, ORDER);
  }

  private int groupOf(int sender) {
    return bySubtree ? ancestry.subtreeOf(sender) : 0;
  }

  void forget(int variable, long bit) {
    recallIsDue = true;
    for (Descendant descendant : ordered) {
      descendant.forget(variable, bit);
    }
  }

  /** Files whatever has come to fit the view. See {@link Descendant#apply} for the result. */
  int refresh() {
    changedFrom = Estimator.UNCHANGED;
    for (Descendant descendant : ordered) {
      changedFrom = Math.min(changedFrom, descendant.apply(view, workspace));
    }
    if (stores && recallIsDue) {
      store.forEachFitting(
          variable -> variable == node ? NogoodStore.ANY : view.valueOf(variable), this::recall);
    }
    recallIsDue = false;
    return changedFrom;
  }

  /** A stored nogood counts as a report by the child whose subtree it speaks of. */
  private void recall(ValuedNogood nogood) {
    Descendant child = descendant(ancestry.subtreeOf(nogood.references().runs()[0]));
    int changed = child.file(CostAssessment.of(node, nogood), nogood.context(), workspace);
    changedFrom = Math.min(changedFrom, changed);
  }

  /** What {@code sender} has reported of {@code value}. */
  CostAssessment from(int sender, int value) {
    Descendant descendant = bySender.get(sender);
    return descendant == null ? CostAssessment.NONE : descendant.byValue[value];
  }

  /** Steps 1 and 2 of Remark 8, on what rests on no variable after {@code prefix}. */
  void sum(int value, int prefix, Derivation total) {
    total.clear();
    int next = sumGroup(0, value, prefix, total);
    while (next < ordered.length) {
      workspace.clear();
      next = sumGroup(next, value, prefix, workspace);
      if (ancestry instanceof GivenTree) {
        total.sumDisjoint(workspace);
      } else {
        // Groups that have yet to be merged may overlap.
        total.sum(workspace);
      }
    }
  }

  /** Sums the group that starts at {@code first}, and returns where the next one starts. */
  private int sumGroup(int first, int value, int prefix, Derivation group) {
    int next = first;
    for (; next < ordered.length && ordered[next].subtree == ordered[first].subtree; next++) {
      CostAssessment reported = ordered[next].byValue[value];
      if (reported.cost > 0 && reported.target <= prefix) {
        group.sum(reported);
      }
    }
    return next;
  }
}
