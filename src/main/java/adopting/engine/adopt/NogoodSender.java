package adopting.engine.adopt;

import adopting.engine.core.Outbox;
import adopting.engine.core.SortedInts;
import adopting.engine.core.message.Nogood;
import adopting.engine.core.message.Notice;
import adopting.engine.core.message.StampedNogood;
import adopting.engine.core.nogood.ValuedNogood;
import adopting.engine.plan.Branch;
import adopting.engine.plan.Share;
import adopting.engine.plan.Variant;
import java.util.HashMap;
import java.util.Map;

/** Lines 3.4 to 3.13: which ancestors get which nogoods. */
final class NogoodSender {
  /** The paper's {@code lastSent} for one ancestor. It stays when it stops fitting the view. */
  private record Sent(ValuedNogood nogood, long referenceBits, long variableBits) {}

  private final int node;
  private final Variant variant;
  private final boolean optimised;
  private final AgentView view;
  private final Ancestry ancestry;
  private final Estimator estimator;
  private final References references;
  private final Map<Integer, Sent> lastSent = new HashMap<>();
  private Derivation ofPrefix;
  private Derivation spare;
  private long announced;

  NogoodSender(
      Share share, AgentView view, Ancestry ancestry, Estimator estimator, References references) {
    node = share.node();
    variant = share.settings().variant();
    optimised = share.settings().inference().optimised();
    this.view = view;
    this.ancestry = ancestry;
    this.estimator = estimator;
    this.references = references;
    ofPrefix = new Derivation(node);
    spare = new Derivation(node);
  }

  /**
   * Sends every nogood that is new.
   *
   * @param changedFrom the shortest prefix whose nogood may be new
   * @param whole the nogood of the whole view
   */
  void report(int changedFrom, Derivation whole, Outbox outbox) {
    int from = optimised ? Estimator.EMPTY_PREFIX : changedFrom;
    if (variant.tree() == Variant.Tree.DISCOVERED && ancestry instanceof DiscoveredTree tree) {
      int oldParent = tree.parent();
      adoptTargets(tree, from, whole);
      from = tree.parent() == oldParent ? from : Math.min(from, oldParent);
    }
    ofPrefix.clear();
    switch (variant.audience()) {
      case ANCESTORS -> reportToAll(from, outbox);
      case TARGETS -> reportToTargets(from, outbox);
      case PARENT -> findStrongestPrefix();
    }
    Derivation last = optimised && !whole.beats(ofPrefix) ? ofPrefix : whole;
    if (ancestry.parent() == Branch.NO_PARENT) {
      announce(last, outbox);
    } else {
      send(ancestry.parent(), last, outbox);
    }
  }

  /** Line 3.10. It comes first, because only the final parent gets the nogood of the whole view. */
  private void adoptTargets(DiscoveredTree tree, int from, Derivation whole) {
    for (int variable : view.variables()) {
      if (variable >= from && !SortedInts.contains(tree.ancestors(), variable)) {
        if (estimator.resolve(variable, 0, spare) && spare.target == variable) {
          tree.adopt(variable);
        }
      }
    }
    if (whole.cost > 0 && whole.target > tree.parent()) {
      tree.adopt(whole.target);
    }
  }

  private void reportToAll(int from, Outbox outbox) {
    boolean first = true;
    for (int ancestor : ancestry.ancestors()) {
      if (ancestor >= from && ancestor < ancestry.parent()) {
        // A prefix that ends outside the view has the nogood of the one before it.
        if (first || view.slotOf(ancestor) >= 0) {
          resolve(ancestor);
        }
        first = false;
        send(ancestor, ofPrefix, outbox);
      }
    }
  }

  private void reportToTargets(int from, Outbox outbox) {
    for (int variable : view.variables()) {
      if (variable >= from && variable < ancestry.parent()) {
        resolve(variable);
        if (ofPrefix.target == variable) {
          send(variable, ofPrefix, outbox);
        }
      }
    }
  }

  private void findStrongestPrefix() {
    for (int i = 0; optimised && i < view.variables().length; i++) {
      resolve(view.variables()[i]);
    }
  }

  /** Moves on to a longer prefix; when optimised (section 3.7), only if that proves more. */
  private void resolve(int prefix) {
    if (!optimised) {
      ofPrefix.clear();
    }
    if (estimator.resolve(prefix, ofPrefix.cost, spare)) {
      Derivation longer = spare;
      spare = ofPrefix;
      ofPrefix = longer;
    }
  }

  private void send(int ancestor, Derivation nogood, Outbox outbox) {
    if (nogood.cost == 0) {
      return;
    }
    long referenceBits = variant.hasReferences() ? nogood.referenceBits : 0;
    Sent last = lastSent.get(ancestor);
    if (last != null && surelyRepeats(last, nogood, referenceBits)) {
      return;
    }
    StampedNogood claim = view.stamp(references.sent(nogood), nogood.cost, nogood.variables());
    if (last == null || !last.nogood().equals(claim.nogood())) {
      lastSent.put(ancestor, new Sent(claim.nogood(), referenceBits, nogood.variableBits));
      outbox.send(ancestor, new Nogood(claim, ancestry.newsFor(ancestor)));
    }
  }

  /** Line 3.8 without building the nogood, where the window shows all of it. */
  private boolean surelyRepeats(Sent last, Derivation nogood, long referenceBits) {
    return last.nogood().cost() == nogood.cost
        && last.referenceBits() == referenceBits
        && last.variableBits() == nogood.variableBits
        && ((referenceBits | nogood.variableBits) & NodeMask.FAR) == 0
        && view.fits(last.nogood().context());
  }

  private void announce(Derivation bound, Outbox outbox) {
    if (bound.cost > announced) {
      announced = bound.cost;
      outbox.announce(new Notice.Bound(node, bound.cost, references.announced(bound)));
    }
  }
}
