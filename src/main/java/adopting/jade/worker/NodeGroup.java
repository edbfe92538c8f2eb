package adopting.jade.worker;

import adopting.crypto.JdkKeys;
import adopting.engine.core.MeteredNode;
import adopting.engine.core.Node;
import adopting.engine.core.cost.Costs;
import adopting.engine.core.cost.Factor;
import adopting.engine.core.message.Envelope;
import adopting.engine.core.message.Message;
import adopting.engine.core.message.Notice;
import adopting.engine.core.message.SweepMessage;
import adopting.engine.plan.Share;
import adopting.engine.schedule.NodeFactory;
import adopting.jade.transport.protocol.Payload;
import adopting.jade.transport.protocol.RoutingTable;
import adopting.run.RunFailure;
import adopting.wire.Compact;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The nodes of one solver in one epoch. Messages between them never leave it. */
final class NodeGroup implements MeteredNode.Carrier {
  /** About what an envelope adds to its message. */
  private static final int ENVELOPE_BYTES = 24;

  private final Map<Integer, NodeMailbox> mailboxes = new HashMap<>();
  private final ArrayDeque<NodeMailbox> runQueue = new ArrayDeque<>();
  private final RoutingTable routing;
  private final int search;
  private final SolverConnection connection;
  private final PendingReport pendingReport;
  private final ParallelRunner parallel;
  private final IntUnaryOperator partyOf;
  private final Map<Integer, NodeFactory> factories = new HashMap<>();
  private boolean searching;
  private boolean peerWaits;
  private int lastMessageBytes;

  NodeGroup(
      Payload.Setup setup,
      PrivateCostProvider privateCosts,
      @Nullable NodeGroup previous,
      SolverConnection connection,
      ParallelRunner parallel) {
    this.routing = setup.routing();
    this.search = setup.search();
    this.connection = connection;
    this.parallel = parallel;
    this.pendingReport = new PendingReport(setup.traced(), routing.solvers().size());
    this.searching = setup.mode() != Payload.Mode.EVALUATE;
    List<Share> shares = setup.shares().stream().map(privateCosts::apply).toList();
    int[] parties = setup.partyOf();
    partyOf = parties.length == 0 ? routing::solverOf : node -> parties[node];
    shares.stream()
        .collect(Collectors.groupingBy(share -> partyOf.applyAsInt(share.node())))
        .forEach((party, own) -> factories.put(party, new NodeFactory(own, partyOf, JdkKeys::new)));
    for (Share share : shares) {
      Node predecessor = predecessor(setup, previous, share);
      NodeMailbox mailbox = new NodeMailbox(share, predecessor);
      mailboxes.put(share.node(), mailbox);
      schedule(mailbox);
    }
  }

  private NodeFactory factoryOf(Share share) {
    return Objects.requireNonNull(factories.get(partyOf.applyAsInt(share.node())));
  }

  private static @Nullable Node predecessor(
      Payload.Setup setup, @Nullable NodeGroup previous, Share share) {
    NodeMailbox mailbox = previous == null ? null : previous.mailboxes.get(share.node());
    Node node = mailbox == null ? null : mailbox.node();
    if (setup.mode() == Payload.Mode.RESUME) {
      return previous != null && previous.search == setup.search() ? node : null;
    } else if (setup.mode() == Payload.Mode.REVISE && node == null) {
      throw new RunFailure("it was asked to revise node " + share.node() + ", which it never ran");
    }
    return setup.mode() == Payload.Mode.REVISE ? node : null;
  }

  PendingReport pendingReport() {
    return pendingReport;
  }

  boolean isSearching() {
    return searching;
  }

  boolean hasWork() {
    return searching && !runQueue.isEmpty();
  }

  void halt() {
    searching = false;
  }

  void receive(int peer, Envelope envelope) {
    NodeMailbox mailbox = mailboxes.get(envelope.to());
    if (mailbox == null) {
      throw new RunFailure("it got a message for node " + envelope.to() + ", which it lacks");
    }
    if (searching) {
      pendingReport.received(peer);
      mailbox.add(envelope);
      schedule(mailbox);
    }
  }

  /**
   * Runs the scheduled nodes in turn, until none has work, the deadline has passed, or a peer needs
   * a message to take its turn.
   */
  void work(long deadline) {
    peerWaits = false;
    do {
      NodeMailbox mailbox = runQueue.remove();
      pendingReport.acted(mailbox);
      if (mailbox.runOnce(this::factoryOf, this)) {
        schedule(mailbox);
      }
    } while (!runQueue.isEmpty() && !peerWaits && System.nanoTime() - deadline < 0);
  }

  long cost(Payload.CostQuery query) {
    int[] nodes = query.nodes();
    int[] values = new int[nodes.length == 0 ? 0 : nodes[nodes.length - 1] + 1];
    for (int i = 0; i < nodes.length; i++) {
      values[nodes[i]] = query.values()[i];
    }
    long total = 0;
    for (NodeMailbox mailbox : mailboxes.values()) {
      for (Factor factor : mailbox.share().factors()) {
        total = Costs.add(total, factor.cost(values));
      }
    }
    return total;
  }

  private void schedule(NodeMailbox mailbox) {
    if (mailbox.markScheduled()) {
      runQueue.add(mailbox);
    }
  }

  @Override
  public void carry(Envelope envelope) {
    pendingReport.trace(envelope);
    NodeMailbox mailbox = mailboxes.get(envelope.to());
    if (mailbox != null) {
      mailbox.add(envelope);
      schedule(mailbox);
    } else {
      int peer = routing.solverOf(envelope.to());
      pendingReport.sent(peer);
      peerWaits |= envelope.message() instanceof SweepMessage;
      connection.sendToPeer(
          peer, new Payload.NodeMessage(envelope), lastMessageBytes + ENVELOPE_BYTES);
    }
  }

  @Override
  public void announce(Notice notice) {
    pendingReport.announce(notice);
  }

  /** A node measures each message just before {@link #carry}, which reuses the size. */
  @Override
  public int bytes(Message message) {
    lastMessageBytes = Compact.size(message);
    return lastMessageBytes;
  }

  @Override
  public void inParallel(int count, IntConsumer task) {
    parallel.run(count, task);
  }
}
