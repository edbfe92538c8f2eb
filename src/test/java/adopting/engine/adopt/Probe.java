package adopting.engine.adopt;

import adopting.engine.core.Outbox;
import adopting.engine.core.cost.Instance;
import adopting.engine.core.message.AddLink;
import adopting.engine.core.message.Dfs;
import adopting.engine.core.message.Message;
import adopting.engine.core.message.MessageKind;
import adopting.engine.core.message.Nogood;
import adopting.engine.core.message.Notice;
import adopting.engine.core.message.Ok;
import adopting.engine.core.message.StampedNogood;
import adopting.engine.core.nogood.Context;
import adopting.engine.core.nogood.NodeSet;
import adopting.engine.core.nogood.ValuedNogood;
import adopting.engine.plan.Ordering;
import adopting.engine.plan.Resumption;
import adopting.engine.plan.Settings;
import adopting.engine.plan.Share;
import adopting.engine.plan.Variant;
import adopting.testing.Colourings;
import adopting.testing.TestSettings;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Plays all the other agents to one node. Each call returns what the node sent in answer. */
final class Probe implements Outbox {
  private final AdoptNode node;
  private final List<String> sent = new ArrayList<>();

  Probe(Instance instance, Variant variant, int node) {
    this(instance, TestSettings.of(variant, true, Ordering.DFS, 0, 0, 0), node);
  }

  /** Nodes keep the numbers of their variables, whatever order the settings speak of. */
  Probe(Instance instance, Settings settings, int id) {
    Share dealt = Colourings.plan(instance, settings.variant(), Ordering.GIVEN).shares().get(id);
    node =
        new AdoptNode(
            new Share(
                id,
                dealt.size(),
                dealt.factors(),
                dealt.links(),
                dealt.branch(),
                settings,
                Optional.empty(),
                NodeSet.EMPTY,
                Resumption.NONE));
    node.think(this);
  }

  int value() {
    return node.value();
  }

  List<String> ok(int from, int value, long stamp) {
    return deliver(from, new Ok(value, stamp, Optional.empty()));
  }

  List<String> nogood(int from, StampedNogood claim) {
    return deliver(from, new Nogood(claim, NodeSet.EMPTY));
  }

  List<String> deliver(int from, Message message) {
    sent.clear();
    node.receive(from, message, this);
    node.think(this);
    return List.copyOf(sent);
  }

  /** A nogood whose assignments are triples of variable, value and stamp. */
  static StampedNogood claim(NodeSet references, long cost, int... assignments) {
    int[] variables = new int[assignments.length / 3];
    int[] values = new int[variables.length];
    long[] stamps = new long[variables.length];
    for (int i = 0; i < variables.length; i++) {
      variables[i] = assignments[3 * i];
      values[i] = assignments[3 * i + 1];
      stamps[i] = assignments[3 * i + 2];
    }
    return new StampedNogood(
        new ValuedNogood(references, cost, new Context(variables, values)), stamps);
  }

  /** A message as the paper's Figure 8 would write it, and its destination. */
  static String describe(int to, Message message) {
    String text;
    if (message instanceof Ok ok) {
      text = "ok? " + ok.value() + ok.threshold().map(t -> " threshold " + describe(t)).orElse("");
    } else if (message instanceof Nogood nogood) {
      text = "nogood " + describe(nogood.claim());
    } else if (message instanceof AddLink request) {
      text = "add-link " + request.value();
    } else {
      text = "dfs " + ((Dfs) message).ancestors();
    }
    return text + " to " + to;
  }

  private static String describe(StampedNogood claim) {
    ValuedNogood nogood = claim.nogood();
    return (nogood.references() + " " + nogood.cost() + " " + nogood.context()).strip();
  }

  @Override
  public void send(int to, Message message) {
    sent.add(describe(to, message));
  }

  @Override
  public void count(MessageKind kind, long messages, long chain) {
    throw new AssertionError("the asynchronous search sends every message");
  }

  @Override
  public void announce(Notice notice) {
    sent.add("bound " + ((Notice.Bound) notice).cost());
  }
}
