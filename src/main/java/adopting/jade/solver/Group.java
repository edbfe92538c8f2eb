package adopting.jade.solver;

import adopting.engine.core.MeteredNode;
import adopting.engine.core.Node;
import adopting.engine.core.cost.Costs;
import adopting.engine.core.cost.Factor;
import adopting.engine.core.message.Envelope;
import adopting.engine.core.message.Message;
import adopting.engine.core.message.Notice;
import adopting.engine.plan.Share;
import adopting.jade.protocol.Parcel;
import adopting.jade.protocol.Roster;
import adopting.run.RunFailure;
import adopting.wire.Compact;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** The nodes of one solver in one epoch. Messages between them never leave it. */
final class Group implements MeteredNode.Carrier {
  /** About what an envelope adds to its message. */
  private static final int ENVELOPE_BYTES = 24;

  private final Map<Integer, Seat> seats = new HashMap<>();
  private final ArrayDeque<Seat> turns = new ArrayDeque<>();
  private final Roster roster;
  private final Connection connection;
  private final Journal journal;
  private final Workers workers;
  private boolean searching;
  private int lastMessageBytes;

  Group(
      Parcel.Deal deal,
      Tenant tenant,
      @Nullable Group previous,
      Connection connection,
      Workers workers) {
    this.roster = deal.roster();
    this.connection = connection;
    this.workers = workers;
    this.journal = new Journal(deal.traced(), roster.solvers().size());
    this.searching = deal.task() != Parcel.Task.APPRAISE;
    for (Share share : deal.shares()) {
      Node predecessor = deal.task() == Parcel.Task.REVISE ? predecessor(previous, share) : null;
      Seat seat = new Seat(tenant.reveal(share), predecessor);
      seats.put(share.node(), seat);
      schedule(seat);
    }
  }

  private static Node predecessor(@Nullable Group previous, Share share) {
    Seat seat = previous == null ? null : previous.seats.get(share.node());
    Node node = seat == null ? null : seat.node();
    if (node == null) {
      throw new RunFailure("it was asked to revise node " + share.node() + ", which it never ran");
    }
    return node;
  }

  Journal journal() {
    return journal;
  }

  boolean isSearching() {
    return searching;
  }

  boolean hasWork() {
    return searching && !turns.isEmpty();
  }

  void halt() {
    searching = false;
  }

  void receive(int peer, Envelope envelope) {
    Seat seat = seats.get(envelope.to());
    if (seat == null) {
      throw new RunFailure("it got a message for node " + envelope.to() + ", which it lacks");
    }
    if (searching) {
      journal.received(peer);
      seat.add(envelope);
      schedule(seat);
    }
  }

  /** Gives nodes their turns until none wants one or the deadline has passed. */
  void work(long deadline) {
    do {
      Seat seat = turns.remove();
      journal.acted(seat);
      if (seat.takeTurn(this)) {
        schedule(seat);
      }
    } while (!turns.isEmpty() && System.nanoTime() - deadline < 0);
  }

  long cost(Parcel.Appraise question) {
    int[] nodes = question.nodes();
    int[] values = new int[nodes.length == 0 ? 0 : nodes[nodes.length - 1] + 1];
    for (int i = 0; i < nodes.length; i++) {
      values[nodes[i]] = question.values()[i];
    }
    long total = 0;
    for (Seat seat : seats.values()) {
      for (Factor factor : seat.share().factors()) {
        total = Costs.add(total, factor.cost(values));
      }
    }
    return total;
  }

  private void schedule(Seat seat) {
    if (seat.claimTurn()) {
      turns.add(seat);
    }
  }

  @Override
  public void carry(Envelope envelope) {
    journal.trace(envelope);
    Seat seat = seats.get(envelope.to());
    if (seat != null) {
      seat.add(envelope);
      schedule(seat);
    } else {
      int peer = roster.solverOf(envelope.to());
      journal.sent(peer);
      connection.post(peer, new Parcel.Post(envelope), lastMessageBytes + ENVELOPE_BYTES);
    }
  }

  @Override
  public void announce(Notice notice) {
    journal.announce(notice);
  }

  /** A station measures each message just before it has it carried, which spares a second walk. */
  @Override
  public int bytes(Message message) {
    lastMessageBytes = Compact.size(message);
    return lastMessageBytes;
  }

  @Override
  public void inParallel(int count, IntConsumer task) {
    workers.run(count, task);
  }
}
