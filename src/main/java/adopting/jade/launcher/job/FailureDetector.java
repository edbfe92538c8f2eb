package adopting.jade.launcher.job;

import adopting.jade.compat.AlarmBehaviour;
import adopting.jade.transport.MessageSender;
import adopting.jade.transport.ReceivedSignal;
import adopting.jade.transport.Route;
import adopting.jade.transport.protocol.Protocols;
import adopting.jade.transport.protocol.Signal;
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
final class FailureDetector extends AlarmBehaviour {
  private static final long BEAT_NANOS = TimeUnit.MILLISECONDS.toNanos(250);

  /** Time for a Sniffer to attach to solvers that were just born. */
  private static final long SNIFFER_NANOS = TimeUnit.SECONDS.toNanos(2);

  /**
   * A host or a participant, and the solvers that it is to start.
   *
   * @param needed whether the search waits for it
   */
  record Target(Route route, List<String> solvers, boolean needed) {}

  private static final class Monitored {
    private Target charge;
    private boolean ready;
    private int missedBeats;
    private String container = "";

    Monitored(Target charge) {
      this.charge = charge;
    }
  }

  private final JobCoordinator coordinator;
  private final HostPolicy policy;
  private final MessageSender messageSender;
  private final MessageTemplate template;
  private final Map<String, Monitored> watched = new LinkedHashMap<>();
  private int epoch;
  private boolean hiring;
  private long dealAt;
  private long beatAt = System.nanoTime() + BEAT_NANOS;
  private long received;

  FailureDetector(JobCoordinator coordinator, HostPolicy policy, MessageSender messageSender) {
    this.coordinator = coordinator;
    this.policy = policy;
    this.messageSender = messageSender;
    this.template = Protocols.match(Protocols.HOSTING, messageSender.conversation());
  }

  long received() {
    return received;
  }

  /** The container that a host or participant last said it was in. */
  String container(AID agent) {
    Monitored known = watched.get(agent.getName());
    return known == null ? "" : known.container;
  }

  /** Begins an epoch. The session is told when everyone needed is ready. */
  void hire(int nextEpoch, List<Target> charges) {
    epoch = nextEpoch;
    hiring = true;
    dealAt = System.nanoTime() + (policy.linger().isZero() ? 0 : SNIFFER_NANOS);
    for (Target charge : charges) {
      String name = charge.route().receiver().getName();
      Monitored one = watched.computeIfAbsent(name, unused -> new Monitored(charge));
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
  protected boolean step() {
    ACLMessage message = myAgent.receive(template);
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
  private void beat(Monitored one) {
    one.missedBeats = coordinator.isBusy() && !one.charge.route().near() ? one.missedBeats + 1 : 0;
    if (one.missedBeats * BEAT_NANOS > policy.patience().toNanos()) {
      lose(one, "it did not answer for " + ErrorText.seconds(policy.patience()), false);
    } else if (!done()) {
      prompt(one);
    }
  }

  private void prompt(Monitored one) {
    Signal signal =
        one.ready
            ? new Signal.Heartbeat(epoch)
            : new Signal.Allocate(epoch, one.charge.solvers(), policy.leaseSeconds());
    messageSender.send(one.charge.route(), Protocols.HOSTING, signal);
  }

  private void take(ACLMessage message) {
    boolean bounce = Protocols.isBounce(myAgent, message);
    AID sender = message.getSender();
    Monitored one =
        watched.get(bounce || sender == null ? message.getInReplyTo() : sender.getName());
    Signal signal =
        bounce ? null : ReceivedSignal.read(message).map(ReceivedSignal::signal).orElse(null);
    if (one == null) {
      if (signal instanceof Signal.Alive && sender != null) {
        // A host that has thawed still runs solvers of an epoch that is over.
        release(Route.to(sender));
      }
    } else if (bounce) {
      lose(one, "it is no longer on the platform", false);
    } else if (message.getPerformative() == ACLMessage.NOT_UNDERSTOOD) {
      lose(one, ErrorText.brief(message.getContent()), false);
    } else if (signal instanceof Signal.Alive present) {
      attend(one, present);
    } else if (signal instanceof Signal.Lost lost && lost.epoch() == epoch) {
      lose(one, ErrorText.brief(lost.cause()), lost.available());
    }
  }

  private void attend(Monitored one, Signal.Alive present) {
    one.missedBeats = 0;
    one.container = present.container();
    one.ready |= present.ready() && present.epoch() == epoch;
    if (hiring && isEveryoneReady() && System.nanoTime() - dealAt >= 0) {
      hiring = false;
      coordinator.hired();
    }
  }

  private boolean isEveryoneReady() {
    for (Monitored one : watched.values()) {
      if (one.charge.needed() && !one.ready) {
        return false;
      }
    }
    return true;
  }

  private void lose(Monitored one, String cause, boolean available) {
    Route route = one.charge.route();
    if (watched.remove(route.receiver().getName()) != null) {
      release(route);
      coordinator.lost(route.receiver(), cause, available);
    }
  }

  private void release(Route route) {
    messageSender.send(route, Protocols.HOSTING, new Signal.Release(epoch));
  }

  @Override
  protected void onError(Throwable cause) {
    coordinator.onError(cause);
  }
}
