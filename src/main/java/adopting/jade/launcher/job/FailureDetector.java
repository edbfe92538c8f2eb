package adopting.jade.launcher.job;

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
 * Allocates a job to its hosts and participants, and sends the hosts heartbeats. A host is lost at
 * once if the AMS cannot deliver to it, and after the policy's patience if it is frozen or cut off.
 * Participants are watched by their enrolment, which outlasts jobs.
 */
@SuppressWarnings("serial")
final class FailureDetector extends JobBehaviour {
  private static final long HEARTBEAT_NANOS = TimeUnit.MILLISECONDS.toNanos(250);

  /** Time for a Sniffer to attach to solvers that have just started. */
  private static final long SNIFFER_NANOS = TimeUnit.SECONDS.toNanos(2);

  /** There may be a thousand participants, so their allocations are repeated less often. */
  private static final int HEARTBEATS_PER_REPEAT = 8;

  private static final int MESSAGES_PER_SLICE = 1024;

  /**
   * A host or a participant, and the solvers that it is to start.
   *
   * @param needed whether the search waits for it
   */
  record Target(Route route, List<String> solvers, boolean needed) {
    /** A host is needed only for its solvers. */
    boolean isParticipant() {
      return needed && solvers.isEmpty();
    }
  }

  private static final class Monitored {
    private Target target;
    private boolean ready;
    private int missedHeartbeats;
    private String container = "";

    Monitored(Target target) {
      this.target = target;
    }
  }

  private final HostPolicy policy;

  private final Map<String, Monitored> monitored = new LinkedHashMap<>();
  private int epoch;
  private boolean allocating;
  private long startAt;
  private long heartbeatAt = System.nanoTime() + HEARTBEAT_NANOS;

  FailureDetector(JobCoordinator coordinator, HostPolicy policy, MessageSender messageSender) {
    super(coordinator, messageSender, MessageTemplate.MatchProtocol(Protocols.HOSTING));
    this.policy = policy;
  }

  /** The container that a host or participant last said it was in. */
  String container(AID agent) {
    Monitored known = monitored.get(agent.getName());
    return known == null ? "" : known.container;
  }

  /** Begins an epoch. The coordinator is told when every needed target is ready. */
  void allocate(int nextEpoch, List<Target> targets) {
    epoch = nextEpoch;
    allocating = true;
    startAt = System.nanoTime() + (policy.linger().isZero() ? 0 : SNIFFER_NANOS);
    for (Target target : targets) {
      String name = target.route().receiver().getName();
      Monitored peer = monitored.computeIfAbsent(name, unused -> new Monitored(target));
      peer.target = target;
      peer.ready = false;
      ping(peer);
    }
    restart();
  }

  void releaseAll() {
    monitored.values().forEach(peer -> release(peer.target.route()));
    monitored.clear();
    finish();
  }

  @Override
  protected boolean step() {
    int taken = 0;
    while (taken < MESSAGES_PER_SLICE && !done() && handleNext()) {
      taken++;
    }
    if (taken == MESSAGES_PER_SLICE) {
      return true; // An answer that is still queued must not count as silence.
    }
    if (allocating
        && !done()
        && !monitored.isEmpty()
        && System.nanoTime() - startAt >= 0
        && allReady()) {
      allocating = false;
      coordinator.onAllocated();
    }
    if (System.nanoTime() - heartbeatAt >= 0) {
      heartbeatAt = System.nanoTime() + HEARTBEAT_NANOS;
      List.copyOf(monitored.values()).forEach(this::checkAndPing);
    }
    wakeBy(heartbeatAt);
    return false;
  }

  private boolean allReady() {
    return monitored.values().stream().allMatch(peer -> peer.ready || !peer.target.needed());
  }

  /** Counts silence in heartbeats sent, so that a pause of this JVM is not blamed on a peer. */
  private void checkAndPing(Monitored peer) {
    if (peer.target.isParticipant()) {
      if (!peer.ready && !done() && ++peer.missedHeartbeats % HEARTBEATS_PER_REPEAT == 0) {
        ping(peer);
      }
      return;
    }
    peer.missedHeartbeats =
        coordinator.isBusy() && !peer.target.route().local() ? peer.missedHeartbeats + 1 : 0;
    if (peer.missedHeartbeats * HEARTBEAT_NANOS > policy.patience().toNanos()) {
      declareLost(peer, "it did not answer for " + ErrorText.seconds(policy.patience()), false);
    } else if (!done()) {
      ping(peer);
    }
  }

  private void ping(Monitored peer) {
    Signal signal =
        peer.ready
            ? new Signal.Heartbeat(epoch)
            : new Signal.Allocate(epoch, peer.target.solvers(), policy.leaseSeconds());
    messageSender.send(peer.target.route(), Protocols.HOSTING, signal);
  }

  @Override
  protected void handle(ACLMessage message) {
    boolean bounce = Protocols.isBounce(myAgent, message);
    AID sender = message.getSender();
    Monitored peer =
        monitored.get(bounce || sender == null ? message.getInReplyTo() : sender.getName());
    Signal signal =
        bounce ? null : ReceivedSignal.read(message).map(ReceivedSignal::signal).orElse(null);
    if (peer == null) {
      if (signal instanceof Signal.Alive && sender != null) {
        // A host that was frozen still runs the solvers of an earlier epoch.
        release(Route.to(sender));
      }
    } else if (bounce) {
      declareLost(peer, "it is no longer on the platform", false);
    } else if (message.getPerformative() == ACLMessage.NOT_UNDERSTOOD) {
      declareLost(peer, ErrorText.brief(message.getContent()), false);
    } else if (signal instanceof Signal.Alive alive) {
      onAlive(peer, alive);
    } else if (signal instanceof Signal.Lost lost && lost.epoch() == epoch) {
      declareLost(peer, ErrorText.brief(lost.cause()), lost.available());
    }
  }

  private void onAlive(Monitored peer, Signal.Alive alive) {
    peer.missedHeartbeats = 0;
    peer.container = alive.container();
    peer.ready |= alive.ready() && alive.epoch() == epoch;
  }

  private void declareLost(Monitored peer, String cause, boolean available) {
    Route route = peer.target.route();
    if (monitored.remove(route.receiver().getName()) != null) {
      release(route);
      coordinator.onLost(route.receiver(), cause, available);
    }
  }

  private void release(Route route) {
    messageSender.send(route, Protocols.HOSTING, new Signal.Release(epoch));
  }
}
