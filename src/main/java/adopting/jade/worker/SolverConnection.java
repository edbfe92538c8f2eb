package adopting.jade.worker;

import adopting.jade.compat.AlarmBehaviour;
import adopting.jade.transport.LinkTable;
import adopting.jade.transport.MessageSender;
import adopting.jade.transport.ReceivedSignal;
import adopting.jade.transport.Route;
import adopting.jade.transport.protocol.Payload;
import adopting.jade.transport.protocol.Protocols;
import adopting.jade.transport.protocol.RoutingTable;
import jade.core.AID;
import jade.lang.acl.ACLMessage;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * A solver's links to the launcher and its peers. It admits only the agents of the run, follows the
 * launcher from epoch to epoch, and queues what arrives.
 */
final class SolverConnection {
  /** A payload from solver number {@code peer}, or from the {@link #LAUNCHER}. */
  record Arrival(int peer, Payload payload) {}

  static final int LAUNCHER = -1;

  /** A limit on messages kept before the setup. Any that are dropped are sent again later. */
  private static final int MOST_EARLY_BYTES = 4 << 20;

  private static final int MESSAGE_OVERHEAD_BYTES = 1024;

  private final AlarmBehaviour owner;
  private final MessageSender messageSender;
  private final AID launcher;
  private final Map<String, Integer> peers = new HashMap<>();
  private final ArrayDeque<Arrival> arrivals = new ArrayDeque<>();
  private final List<ACLMessage> early = new ArrayList<>();
  private int earlyBytes;
  private LinkTable links;
  private @Nullable RoutingTable routing;
  private boolean halting;

  SolverConnection(AlarmBehaviour owner, MessageSender messageSender, AID launcher) {
    this.owner = owner;
    this.messageSender = messageSender;
    this.launcher = launcher;
    this.links = new LinkTable(owner, messageSender, 0, this::route);
  }

  int epoch() {
    return links.epoch();
  }

  /** Whether a halt has arrived in this epoch, even if it is still queued. */
  boolean isHalting() {
    return halting;
  }

  long queuedBytes() {
    return links.queuedBytes();
  }

  /** What has arrived in this epoch and is not handled yet. */
  Queue<Arrival> arrivals() {
    return arrivals;
  }

  void sendToLauncher(Payload payload) {
    links.send(slot(LAUNCHER), payload);
  }

  void sendToPeer(int peer, Payload.NodeMessage message, int bytes) {
    links.send(slot(peer), message, bytes);
  }

  void flush() {
    links.flush();
  }

  void accept(ACLMessage message) {
    if (Protocols.isFrom(message, launcher)) {
      ReceivedSignal.read(message).ifPresent(this::acceptFromLauncher);
      return;
    }
    Integer peer = message.getSender() == null ? null : peers.get(message.getSender().getName());
    if (peer == null) {
      keepUntilSetup(message);
      return;
    }
    ReceivedSignal incoming = ReceivedSignal.read(message).orElse(null);
    if (incoming != null && incoming.signal().epoch() == epoch()) {
      links.accept(slot(peer), incoming, payload -> acceptFromPeer(peer, payload));
    } else if (incoming != null && incoming.signal().epoch() > epoch()) {
      keepUntilSetup(message);
    }
  }

  private void acceptFromPeer(int peer, Payload payload) {
    if (payload instanceof Payload.NodeMessage) {
      arrivals.add(new Arrival(peer, payload));
    }
  }

  private void acceptFromLauncher(ReceivedSignal incoming) {
    int epoch = incoming.signal().epoch();
    if (epoch > epoch()) {
      links =
          new LinkTable(owner, messageSender.withLanguage(incoming.language()), epoch, this::route);
      routing = null;
      halting = false;
      peers.clear();
      arrivals.clear();
    }
    if (epoch == epoch()) {
      links.accept(slot(LAUNCHER), incoming, this::acceptCommand);
    }
  }

  private void acceptCommand(Payload payload) {
    arrivals.add(new Arrival(LAUNCHER, payload));
    halting |= payload instanceof Payload.Halt;
    if (payload instanceof Payload.Setup setup) {
      learnPeers(setup.routing());
    }
  }

  private void learnPeers(RoutingTable next) {
    routing = next;
    links.setSolvers(next.solvers().size());
    for (String solver : next.solvers()) {
      peers.put(solver, peers.size());
    }
    List<ACLMessage> kept = List.copyOf(early);
    early.clear();
    earlyBytes = 0;
    for (ACLMessage message : kept) {
      if (message.getSender() != null && peers.containsKey(message.getSender().getName())) {
        accept(message);
      }
    }
  }

  /** A peer that got its setup first may send before this solver has the routing table. */
  private void keepUntilSetup(ACLMessage message) {
    long bytes = (long) ReceivedSignal.contentBytes(message) + MESSAGE_OVERHEAD_BYTES;
    if (earlyBytes + bytes <= MOST_EARLY_BYTES) {
      earlyBytes += (int) bytes;
      early.add(message);
    }
  }

  private static int slot(int peer) {
    return peer - LAUNCHER;
  }

  private Route route(int slot) {
    if (slot == slot(LAUNCHER)) {
      return Route.to(launcher);
    }
    RoutingTable known = Objects.requireNonNull(routing);
    int self = Objects.requireNonNull(peers.get(messageSender.sender()));
    return Route.to(known, slot + LAUNCHER, known.gatewayOf()[self]);
  }
}
