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
 * A launcher's claim on a host or a participant, which lapses unless the launcher renews it. It
 * counts the seconds in which it ran, so that a pause of this JVM is not held against the launcher.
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

  public AID launcher() {
    return launcher;
  }

  /** The epoch of the last hire. */
  public int epoch() {
    return epoch;
  }

  /** Notes that the launcher was heard, and returns true if it was with a hire not seen before. */
  public boolean renew(ReceivedSignal incoming) {
    silentSeconds = 0;
    if (incoming.signal() instanceof Signal.Allocate hire && hire.epoch() > epoch) {
      epoch = hire.epoch();
      seconds = Math.min(hire.leaseSeconds(), LONGEST_SECONDS);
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
        // This bounces off a dead launcher, and a live one that is done answers with a release.
        answer(ready);
      }
    }
    owner.wakeBy(tickAt);
    return silentSeconds > seconds;
  }

  public void answer(boolean ready) {
    tell(new Signal.Alive(epoch, ready, messageSender.container()));
  }

  public void tell(Signal signal) {
    messageSender.send(Route.to(launcher), Protocols.HOSTING, signal);
  }
}
