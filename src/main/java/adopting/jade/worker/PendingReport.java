package adopting.jade.worker;

import adopting.engine.core.message.Envelope;
import adopting.engine.core.message.Notice;
import adopting.jade.transport.protocol.Payload;
import adopting.jade.transport.protocol.Payload.Activity;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/**
 * What a solver has yet to report to the launcher.
 *
 * <p>A solver may be idle after every message, and a report each time would double the traffic. So
 * the pause between reports is a sixteenth of the time searched so far. That delays the detection
 * of termination a little, but does not affect its correctness.
 */
final class PendingReport {
  private static final long SHORTEST_PAUSE = TimeUnit.MILLISECONDS.toNanos(1);
  private static final long LONGEST_PAUSE = TimeUnit.MILLISECONDS.toNanos(40);
  private static final int AGE_PER_PAUSE = 16;

  /** Beyond this many solvers the pause grows, so that their reports together stay as few. */
  private static final int SOLVERS_PER_PAUSE = 12;

  /** Beyond this many, it also grows sooner. */
  private static final int SOLVERS_PER_AGE = 48;

  private final boolean tracing;
  private final int crowding;
  private final long longestPause;
  private final long startedAt = System.nanoTime();
  private final Set<NodeMailbox> acted = new LinkedHashSet<>();
  private final long[] sent;
  private final long[] received;
  private List<Notice> notices = new ArrayList<>();
  private List<Envelope> traced = new ArrayList<>();
  private boolean idleReportPending = true;
  private long dueAt = startedAt + SHORTEST_PAUSE;

  PendingReport(boolean tracing, int solvers) {
    this.tracing = tracing;
    this.crowding = Math.max(1, solvers / SOLVERS_PER_AGE);
    this.longestPause = LONGEST_PAUSE * Math.max(1, solvers / SOLVERS_PER_PAUSE);
    this.sent = new long[solvers];
    this.received = new long[solvers];
  }

  void acted(NodeMailbox mailbox) {
    acted.add(mailbox);
    idleReportPending = true;
  }

  void sent(int peer) {
    sent[peer]++;
  }

  void received(int peer) {
    received[peer]++;
  }

  void announce(Notice notice) {
    notices.add(notice);
  }

  void trace(Envelope envelope) {
    if (tracing && envelope.from() != envelope.to()) {
      traced.add(envelope);
    }
  }

  boolean hasChanges(Activity activity) {
    return activity == Activity.IDLE ? idleReportPending : !acted.isEmpty();
  }

  /** The earliest time for the next report, in {@code nanoTime}. */
  long dueAt() {
    return dueAt;
  }

  Payload.Report report(Activity activity) {
    long now = System.nanoTime();
    long pause = crowding * Math.max(SHORTEST_PAUSE, (now - startedAt) / AGE_PER_PAUSE);
    dueAt = now + Math.min(pause, longestPause);
    List<Payload.ChannelCount> channels =
        activity == Activity.IDLE ? takeChannelCounts() : List.of();
    Payload.Report report = new Payload.Report(activity, notices, takeStates(), channels, traced);
    notices = new ArrayList<>();
    traced = new ArrayList<>();
    return report;
  }

  private List<Payload.NodeState> takeStates() {
    List<Payload.NodeState> states = new ArrayList<>();
    for (NodeMailbox mailbox : acted) {
      Payload.NodeState state = mailbox.state();
      if (state != null) {
        states.add(state);
      }
    }
    acted.clear();
    return states;
  }

  private List<Payload.ChannelCount> takeChannelCounts() {
    idleReportPending = false;
    List<Payload.ChannelCount> channels = new ArrayList<>();
    for (int peer = 0; peer < sent.length; peer++) {
      if (sent[peer] != 0 || received[peer] != 0) {
        channels.add(new Payload.ChannelCount(peer, sent[peer], received[peer]));
        sent[peer] = 0;
        received[peer] = 0;
      }
    }
    return channels;
  }
}
