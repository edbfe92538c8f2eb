package adopting.jade.session;

import adopting.jade.link.Courier;
import adopting.jade.link.Letter;
import adopting.jade.link.Reactor;
import adopting.jade.link.Route;
import adopting.jade.protocol.Protocols;
import adopting.jade.protocol.Signal;
import jade.core.AID;
import jade.lang.acl.ACLMessage;
import jade.lang.acl.MessageTemplate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/**
 * Hires a job's hosts and participants, and notices when one is lost: at once if the AMS bounces a
 * heartbeat, and after the policy's patience if it is frozen or cut off.
 */
@SuppressWarnings("serial")
final class KeepWatch extends Reactor {
  private static final long BEAT_NANOS = TimeUnit.MILLISECONDS.toNanos(250);

  /** Time for a Sniffer to attach to solvers that were just born. */
  private static final long SNIFFER_NANOS = TimeUnit.SECONDS.toNanos(2);

  /**
   * A host or a participant, and the solvers that it is to start.
   *
   * @param needed whether the search waits for it
   */
  record Charge(Route route, List<String> solvers, boolean needed) {}

  private static final class Watched {
    private Charge charge;
    private boolean ready;
    private int missedBeats;
    private String container = "";

    Watched(Charge charge) {
      this.charge = charge;
    }
  }

  private final Session session;
  private final HostPolicy policy;
  private final Courier courier;
  private final MessageTemplate ours;
  private final Map<String, Watched> watched = new LinkedHashMap<>();
  private int epoch;
  private boolean hiring;
  private long dealAt;
  private long beatAt = System.nanoTime() + BEAT_NANOS;
  private long received;

  KeepWatch(Session session, HostPolicy policy, Courier courier) {
    this.session = session;
    this.policy = policy;
    this.courier = courier;
    this.ours = Protocols.match(Protocols.HOSTING, courier.conversation());
  }

  long received() {
    return received;
  }

  /** The container that a host or participant last said it was in. */
  String container(AID agent) {
    Watched known = watched.get(agent.getName());
    return known == null ? "" : known.container;
  }

  /** Begins an epoch. The session is told when everyone needed is ready. */
  void hire(int nextEpoch, List<Charge> charges) {
    epoch = nextEpoch;
    hiring = true;
    dealAt = System.nanoTime() + (policy.linger().isZero() ? 0 : SNIFFER_NANOS);
    for (Charge charge : charges) {
      String name = charge.route().receiver().getName();
      Watched one = watched.computeIfAbsent(name, unused -> new Watched(charge));
      one.charge = charge;
      one.ready = false;
      prompt(one);
    }
    restart();
  }

  void releaseAll() {
    watched.values().forEach(one -> release(one.charge.route()));
    watched.clear();
    finish();
  }

  @Override
  protected boolean react() {
    ACLMessage message = myAgent.receive(ours);
    if (message != null) {
      received++;
      take(message);
    }
    if (System.nanoTime() - beatAt >= 0) {
      beatAt = System.nanoTime() + BEAT_NANOS;
      List.copyOf(watched.values()).forEach(this::beat);
    }
    wakeBy(beatAt);
    return message != null;
  }

  /** Silence is counted in beats sent, so that a pause of this JVM condemns nobody. */
  private void beat(Watched one) {
    one.missedBeats = session.isBusy() && !one.charge.route().near() ? one.missedBeats + 1 : 0;
    if (one.missedBeats * BEAT_NANOS > policy.patience().toNanos()) {
      lose(one, "it did not answer for " + Words.seconds(policy.patience()), false);
    } else if (!done()) {
      prompt(one);
    }
  }

  private void prompt(Watched one) {
    Signal signal =
        one.ready
            ? new Signal.Beat(epoch)
            : new Signal.Hire(epoch, one.charge.solvers(), policy.leaseSeconds());
    courier.send(one.charge.route(), Protocols.HOSTING, signal);
  }

  private void take(ACLMessage message) {
    boolean bounce = Protocols.isBounce(myAgent, message);
    AID sender = message.getSender();
    Watched one = watched.get(bounce || sender == null ? message.getInReplyTo() : sender.getName());
    Signal signal = bounce ? null : Letter.read(message).map(Letter::signal).orElse(null);
    if (one == null) {
      if (signal instanceof Signal.Present && sender != null) {
        // A host that has thawed still runs solvers of an epoch that is over.
        release(Route.to(sender));
      }
    } else if (bounce) {
      lose(one, "it is no longer on the platform", false);
    } else if (message.getPerformative() == ACLMessage.NOT_UNDERSTOOD) {
      lose(one, Words.brief(message.getContent()), false);
    } else if (signal instanceof Signal.Present present) {
      attend(one, present);
    } else if (signal instanceof Signal.Lost lost && lost.epoch() == epoch) {
      lose(one, Words.brief(lost.cause()), lost.willing());
    }
  }

  private void attend(Watched one, Signal.Present present) {
    one.missedBeats = 0;
    one.container = present.container();
    one.ready |= present.ready() && present.epoch() == epoch;
    if (hiring && isEveryoneReady() && System.nanoTime() - dealAt >= 0) {
      hiring = false;
      session.hired();
    }
  }

  private boolean isEveryoneReady() {
    for (Watched one : watched.values()) {
      if (one.charge.needed() && !one.ready) {
        return false;
      }
    }
    return true;
  }

  private void lose(Watched one, String cause, boolean willing) {
    Route route = one.charge.route();
    if (watched.remove(route.receiver().getName()) != null) {
      release(route);
      session.lost(route.receiver(), cause, willing);
    }
  }

  private void release(Route route) {
    courier.send(route, Protocols.HOSTING, new Signal.Release(epoch));
  }

  @Override
  protected void broke(Throwable cause) {
    session.broke(cause);
  }
}
