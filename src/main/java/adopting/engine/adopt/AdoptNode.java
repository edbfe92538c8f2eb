package adopting.engine.adopt;

import adopting.engine.core.Node;
import adopting.engine.core.Outbox;
import adopting.engine.core.SortedInts;
import adopting.engine.core.message.AddLink;
import adopting.engine.core.message.Dfs;
import adopting.engine.core.message.Message;
import adopting.engine.core.message.Nogood;
import adopting.engine.core.message.Ok;
import adopting.engine.core.message.StampedNogood;
import adopting.engine.core.nogood.Context;
import adopting.engine.core.nogood.NodeSet;
import adopting.engine.plan.Share;
import java.util.Arrays;
import java.util.Optional;

/** The agent of Algorithms 2 and 3. Comments cite their lines. */
public final class AdoptNode implements Node {
  private final int node;
  private final boolean tuned;
  private final boolean sendsThresholds;
  private final AgentView view;
  private final LocalCosts local;
  private final Ancestry ancestry;
  private final References references;
  private final ReceivedNogoods received;
  private final Estimator estimator;
  private final NogoodSender reporter;
  private final Derivation whole;
  private int[] links;
  private int value;
  private long stamp = AgentView.UNHEARD;

  public AdoptNode(Share share) {
    node = share.node();
    tuned = share.settings().variant().isTuned();
    sendsThresholds = share.settings().thresholds();
    links = share.links();
    view = new AgentView(node);
    local = new LocalCosts(share, view, tuned);
    ancestry = Ancestry.of(share, view.variables());
    references = new References(share);
    received = new ReceivedNogoods(share, view, ancestry);
    estimator = new Estimator(share, view, local, received);
    reporter = new NogoodSender(share, view, ancestry, estimator, references);
    whole = new Derivation(node);
  }

  /** Starts from the predecessor's value, with its stored nogoods that avoid {@code touched}. */
  public void inherit(AdoptNode predecessor, NodeSet touched) {
    received.inherit(predecessor.received, touched);
    value = predecessor.value;
  }

  @Override
  public void receive(int from, Message message, Outbox outbox) {
    if (message instanceof Ok ok) {
      receiveOk(from, ok, outbox);
    } else if (message instanceof Nogood nogood) {
      learnAncestors(from, nogood.ancestors());
      integrate(nogood.claim(), outbox);
      received.receive(from, references.ofNogood(from, nogood.claim().nogood()));
    } else if (message instanceof AddLink request) {
      addLink(from, request, outbox);
    } else if (message instanceof Dfs dfs) {
      learnAncestors(from, dfs.ancestors());
    } else {
      throw new IllegalArgumentException("a search node takes no " + message.kind().label());
    }
  }

  private void receiveOk(int from, Ok ok, Outbox outbox) {
    integrate(from, ok.value(), ok.stamp(), outbox);
    if (ok.threshold().isPresent()) {
      StampedNogood threshold = ok.threshold().get();
      integrate(threshold, outbox);
      estimator.receiveThreshold(references.ofThreshold(threshold.nogood()));
    }
  }

  /**
   * Lines 2.6 and 2.7. An old stamp is answered even if the value has come back, or a nogood that
   * is still on its way could pass off the value in between as the newest.
   */
  private void addLink(int asker, AddLink request, Outbox outbox) {
    links = SortedInts.union(links, new int[] {asker});
    if (request.stamp() != stamp) {
      outbox.send(asker, new Ok(value, stamp, Optional.empty()));
    }
  }

  /** Line 2.8. */
  private void learnAncestors(int descendant, NodeSet itsAncestors) {
    if (!itsAncestors.isEmpty() && ancestry instanceof DiscoveredTree tree) {
      tree.learn(descendant, itsAncestors);
      estimator.regroup();
    }
  }

  /** Lines 2.9 and 2.16, also for a nogood that is out of date: it may come to fit again. */
  private void integrate(StampedNogood claim, Outbox outbox) {
    Context context = claim.nogood().context();
    for (int i = 0; i < context.size() && context.variables()[i] != node; i++) {
      integrate(context.variables()[i], context.values()[i], claim.stamps()[i], outbox);
    }
  }

  private void integrate(int variable, int itsValue, long itsStamp, Outbox outbox) {
    int slot = view.slotOf(variable);
    if (slot < 0) {
      slot = view.link(variable);
      outbox.send(variable, new AddLink(itsValue, itsStamp));
    }
    if (view.update(slot, itsValue, itsStamp)) {
      estimator.forget(variable);
    }
  }

  /** The paper's {@code check-agent-view}, which also serves as its {@code init}. */
  @Override
  public boolean think(Outbox outbox) {
    int changedFrom = estimator.refresh();
    if (changedFrom == Estimator.UNCHANGED) {
      return false;
    }
    int best = estimator.choose(value, whole);
    reporter.report(changedFrom, whole, outbox);
    if (ancestry instanceof DiscoveredTree tree) {
      tree.tellTheRest(outbox);
    }
    if (best != value || stamp == AgentView.UNHEARD) {
      value = best;
      stamp++;
      for (int link : links) {
        outbox.send(link, new Ok(value, stamp, thresholdFor(link)));
      }
    }
    return false;
  }

  /** Line 3.16. */
  private Optional<StampedNogood> thresholdFor(int link) {
    CostAssessment reported = sendsThresholds ? received.from(link, value) : CostAssessment.NONE;
    if (reported.cost == 0) {
      return Optional.empty();
    }
    int[] restsOn = Arrays.copyOf(reported.variables, reported.variables.length + 1);
    restsOn[restsOn.length - 1] = node;
    return Optional.of(view.stamp(references.sent(reported), reported.cost, restsOn, value, stamp));
  }

  @Override
  public boolean drains() {
    return tuned;
  }

  @Override
  public int value() {
    return value;
  }

  @Override
  public long checks() {
    return local.checks();
  }
}
