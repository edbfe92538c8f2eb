package adopting.jade.solver;

import adopting.jade.link.Courier;
import adopting.jade.link.Letter;
import adopting.jade.link.Reactor;
import adopting.jade.link.Route;
import adopting.jade.link.Switchboard;
import adopting.jade.protocol.Parcel;
import adopting.jade.protocol.Protocols;
import adopting.jade.protocol.Roster;
import jade.core.AID;
import jade.lang.acl.ACLMessage;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A solver's links to the launcher and its peers. It admits only the agents of the run, follows the
 * launcher from epoch to epoch, and queues what arrives.
 */
final class Connection {
  /** A parcel from the solver at {@code peer} in the roster, or from the {@link #LAUNCHER}. */
  record Arrival(int peer, Parcel parcel) {}

  static final int LAUNCHER = -1;

  /** What is not kept is sent again, so strays that fill this much cost only time. */
  private static final int MOST_EARLY_BYTES = 4 << 20;

  private static final int MESSAGE_OVERHEAD_BYTES = 1024;

  private final Reactor owner;
  private final Courier courier;
  private final AID launcher;
  private final Map<String, Integer> peers = new HashMap<>();
  private final ArrayDeque<Arrival> arrivals = new ArrayDeque<>();
  private final List<ACLMessage> early = new ArrayList<>();
  private int earlyBytes;
  private Switchboard switchboard;
  private @Nullable Roster roster;
  private boolean halting;

  Connection(Reactor owner, Courier courier, AID launcher) {
    this.owner = owner;
    this.courier = courier;
    this.launcher = launcher;
    this.switchboard = new Switchboard(owner, courier, 0, this::route);
  }

  int epoch() {
    return switchboard.epoch();
  }

  /** Whether a halt has arrived in this epoch, even if it is still queued. */
  boolean isHalting() {
    return halting;
  }

  long backlogBytes() {
    return switchboard.backlogBytes();
  }

  @Nullable Arrival poll() {
    return arrivals.poll();
  }

  boolean hasArrivals() {
    return !arrivals.isEmpty();
  }

  void tellLauncher(Parcel parcel) {
    switchboard.send(slot(LAUNCHER), parcel);
  }

  void post(int peer, Parcel.Post post, int bytes) {
    switchboard.send(slot(peer), post, bytes);
  }

  void flush() {
    switchboard.flush();
  }

  /** Lets go of all that is queued, after a failure. */
  void discardArrivals() {
    arrivals.clear();
  }

  void accept(ACLMessage message) {
    if (Protocols.isFrom(message, launcher)) {
      Letter.read(message).ifPresent(this::acceptFromLauncher);
      return;
    }
    Integer peer = message.getSender() == null ? null : peers.get(message.getSender().getName());
    if (peer == null) {
      keepUntilDealt(message);
      return;
    }
    Letter letter = Letter.read(message).orElse(null);
    if (letter != null && letter.signal().epoch() == epoch()) {
      switchboard.accept(slot(peer), letter, parcel -> acceptFromPeer(peer, parcel));
    } else if (letter != null && letter.signal().epoch() > epoch()) {
      keepUntilDealt(message);
    }
  }

  private void acceptFromPeer(int peer, Parcel parcel) {
    if (parcel instanceof Parcel.Post) {
      arrivals.add(new Arrival(peer, parcel));
    }
  }

  private void acceptFromLauncher(Letter letter) {
    int epoch = letter.signal().epoch();
    if (epoch > epoch()) {
      switchboard = new Switchboard(owner, courier.speaking(letter.language()), epoch, this::route);
      roster = null;
      halting = false;
      peers.clear();
      arrivals.clear();
    }
    if (epoch == epoch()) {
      switchboard.accept(slot(LAUNCHER), letter, this::acceptOrder);
    }
  }

  private void acceptOrder(Parcel parcel) {
    arrivals.add(new Arrival(LAUNCHER, parcel));
    halting |= parcel instanceof Parcel.Halt;
    if (parcel instanceof Parcel.Deal deal) {
      meet(deal.roster());
    }
  }

  private void meet(Roster next) {
    roster = next;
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

  /** A peer that was dealt its shares first may write before this solver has the roster. */
  private void keepUntilDealt(ACLMessage message) {
    long bytes = (long) Letter.contentBytes(message) + MESSAGE_OVERHEAD_BYTES;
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
    Roster known = Objects.requireNonNull(roster);
    int self = Objects.requireNonNull(peers.get(courier.sender()));
    return Route.to(known, slot + LAUNCHER, known.gatewayOf()[self]);
  }
}
