package adopting.engine.search;

import adopting.engine.nogood.ValuedNogood;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;

/** What all descendants have reported, combined in the order that Remark 8 prescribes. */
final class Reports {
  private static final Comparator<Descendant> ORDER =
      (one, other) ->
          one.subtree == other.subtree
              ? Integer.compare(one.sender, other.sender)
              : Integer.compare(one.subtree, other.subtree);

  private final int node;
  private final int size;
  private final Ancestry ancestry;
  private final boolean bySubtree;
  private final Derivation workspace;
  private final Map<Integer, Descendant> bySender = new HashMap<>();

  /** A child precedes its descendants, so that theirs never keep its bound out of a sum. */
  private Descendant[] ordered = {};

  Reports(int node, int size, Ancestry ancestry, boolean bySubtree) {
    this.node = node;
    this.size = size;
    this.ancestry = ancestry;
    this.bySubtree = bySubtree;
    workspace = new Derivation(node);
  }

  void receive(int sender, ValuedNogood nogood) {
    Descendant descendant = bySender.get(sender);
    if (descendant == null) {
      descendant = new Descendant(node, size, sender);
      descendant.subtree = bySubtree ? ancestry.subtreeOf(sender) : 0;
      bySender.put(sender, descendant);
      ordered = Arrays.copyOf(ordered, ordered.length + 1);
      ordered[ordered.length - 1] = descendant;
      Arrays.sort(ordered, ORDER);
    }
    descendant.receive(nogood);
  }

  /** Follows a change in what is known of the subtrees. */
  void regroup() {
    for (Descendant descendant : ordered) {
      descendant.subtree = bySubtree ? ancestry.subtreeOf(descendant.sender) : 0;
    }
    Arrays.sort(ordered, ORDER);
  }

  void forget(int variable, long bit) {
    for (Descendant descendant : ordered) {
      descendant.forget(variable, bit);
    }
  }

  /** See {@link Descendant#apply}. */
  int refresh(AgentView view) {
    int changed = Estimator.UNCHANGED;
    for (Descendant descendant : ordered) {
      changed = Math.min(changed, descendant.apply(view, workspace));
    }
    return changed;
  }

  /** What {@code sender} has reported of {@code value}. */
  Assessment from(int sender, int value) {
    Descendant descendant = bySender.get(sender);
    return descendant == null ? Assessment.NONE : descendant.byValue[value];
  }

  /** Steps 1 and 2 of Remark 8, on what rests on no variable after {@code prefix}. */
  void addTo(Derivation sum, int value, int prefix) {
    int next = 0;
    while (next < ordered.length) {
      boolean first = next == 0;
      Derivation group = first ? sum : workspace;
      group.clear();
      for (int subtree = ordered[next].subtree;
          next < ordered.length && ordered[next].subtree == subtree;
          next++) {
        Assessment reported = ordered[next].byValue[value];
        if (reported.cost > 0 && reported.target <= prefix) {
          group.sum(reported);
        }
      }
      if (!first && ancestry instanceof GivenTree) {
        sum.sumDisjoint(group);
      } else if (!first) {
        // Groups that have yet to be merged may overlap.
        sum.sum(group);
      }
    }
  }
}
