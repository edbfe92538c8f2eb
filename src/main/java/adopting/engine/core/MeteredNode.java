package adopting.engine.core;

import adopting.engine.core.message.Envelope;
import adopting.engine.core.message.Message;
import adopting.engine.core.message.MessageKind;
import adopting.engine.core.message.Notice;
import adopting.engine.plan.Share;
import java.util.function.IntConsumer;

/** A node with its logical clocks and counters, so that every runtime measures it alike. */
public final class MeteredNode {
  /** A runtime, as its metered see it. */
  public interface Carrier {
    void carry(Envelope envelope);

    void announce(Notice notice);

    /** The size of {@code message} in the compact language. */
    int bytes(Message message);

    /** See {@link Outbox#inParallel}. */
    void inParallel(int count, IntConsumer task);
  }

  private final int id;
  private final long checksPerLatency;
  private final Node node;
  private final Carrier carrier;
  private final Outbox outbox = new StampingOutbox();
  private final long[] sent = new long[MessageKind.values().length];
  private long depth;
  private long inheritedChecks;
  private long inheritedEquivalents;
  private long bytes;
  private long largestBytes;

  public MeteredNode(Share share, Node node, Carrier carrier) {
    this.id = share.node();
    this.checksPerLatency = share.settings().checksPerLatency();
    this.node = node;
    this.carrier = carrier;
  }

  public Node node() {
    return node;
  }

  /** Hands over one message. The runtime must then call {@link #think}, as {@link Node} says. */
  public void deliver(Envelope envelope) {
    depth = Math.max(depth, envelope.depth());
    inheritedChecks = Math.max(inheritedChecks, envelope.nccc() - node.checks());
    inheritedEquivalents = Math.max(inheritedEquivalents, envelope.enccc() - node.checks());
    node.receive(envelope.from(), envelope.message(), outbox);
  }

  /** See {@link Node#think}. */
  public boolean think() {
    return node.think(outbox);
  }

  public NodeCounters tally() {
    return new NodeCounters(
        id, depth, sent.clone(), bytes, largestBytes, node.checks(), nccc(), enccc());
  }

  private long nccc() {
    return inheritedChecks + node.checks();
  }

  private long enccc() {
    return inheritedEquivalents + node.checks();
  }

  private final class StampingOutbox implements Outbox {
    @Override
    public void send(int to, Message message) {
      if (to == id) {
        carrier.carry(new Envelope(id, id, depth, nccc(), enccc(), message));
        return;
      }
      int size = carrier.bytes(message);
      sent[message.kind().ordinal()]++;
      bytes += size;
      largestBytes = Math.max(largestBytes, size);
      carrier.carry(new Envelope(id, to, depth + 1, nccc(), enccc() + checksPerLatency, message));
    }

    @Override
    public void count(MessageKind kind, long messages, long chain) {
      sent[kind.ordinal()] += messages;
      depth += chain;
    }

    @Override
    public void announce(Notice notice) {
      carrier.announce(notice);
    }

    @Override
    public void inParallel(int count, IntConsumer task) {
      carrier.inParallel(count, task);
    }
  }
}
