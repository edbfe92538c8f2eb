package adopting.jade.worker;

import adopting.jade.compat.AlarmBehaviour;
import adopting.jade.transport.MessageSender;
import adopting.jade.transport.ReceivedSignal;
import adopting.jade.transport.Route;
import adopting.jade.transport.protocol.Protocols;
import adopting.jade.transport.protocol.Signal;
import jade.core.AID;
import java.util.concurrent.TimeUnit;

/**
 * A launcher's lease on a host, which lapses unless the launcher renews it. Only seconds in which
 * this agent ran are counted, so that a pause of this JVM does not look like the launcher's
 * failure.
 */
public final class JobLease {
  private static final long SECOND = TimeUnit.SECONDS.toNanos(1);
  private static final int LONGEST_SECONDS = 3600;

  private final AID launcher;
  private MessageSender messageSender;
  private int epoch;
  private int seconds = LONGEST_SECONDS;
  private int silentSeconds;
  private long tickAt = System.nanoTime() + SECOND;

  public JobLease(AID launcher, MessageSender messageSender) {
    this.launcher = launcher;
    this.messageSender = messageSender;
  }

  /** Whether {@code signal} ends the job. A late copy of a release must not end a later epoch. */
  public boolean isReleasedBy(Signal signal) {
    return signal instanceof Signal.Release && signal.epoch() >= epoch;
  }

  public AID launcher() {
    return launcher;
  }

  /** Notes that the launcher was heard. Returns true if it sent the allocation of a new epoch. */
  public boolean renew(ReceivedSignal incoming) {
    silentSeconds = 0;
    if (incoming.signal() instanceof Signal.Allocate allocate && allocate.epoch() > epoch) {
      epoch = allocate.epoch();
      seconds = Math.min(allocate.leaseSeconds(), LONGEST_SECONDS);
      messageSender = messageSender.withLanguage(incoming.language());
      return true;
    }
    return false;
  }

  /** Whether the launcher has been silent too long. It wakes {@code owner} to ask again. */
  public boolean hasLapsed(AlarmBehaviour owner, boolean ready) {
    long now = System.nanoTime();
    if (now - tickAt >= 0) {
      tickAt = now + SECOND;
      if (++silentSeconds > 1 && epoch > 0) {
        // A dead launcher makes this bounce; one that has ended the job answers with a release.

        answer(ready);
      }
    }
    owner.wakeBy(tickAt);
    return silentSeconds > seconds;
  }

  public void answer(boolean ready) {
    send(new Signal.Alive(epoch, ready, messageSender.container()));
  }

  /** Tells the launcher that the job's solvers here are gone. */
  void reportLost(String cause, boolean available) {
    send(new Signal.Lost(epoch, cause, available));
  }

  private void send(Signal signal) {
    messageSender.send(Route.to(launcher), Protocols.HOSTING, signal);
  }
}
