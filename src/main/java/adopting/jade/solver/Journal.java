package adopting.jade.solver;

import adopting.engine.core.message.Envelope;
import adopting.engine.core.message.Notice;
import adopting.jade.protocol.Parcel;
import adopting.jade.protocol.Parcel.Activity;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/**
 * What a solver has yet to tell the launcher.
 *
 * <p>A search may leave a solver idle after every message, and a report each time would double the
 * traffic. So reports are spaced by a sixteenth of the search's age. That delays the news of
 * termination a little, and never decides it.
 */
final class Journal {
  private static final long SHORTEST_PAUSE = TimeUnit.MILLISECONDS.toNanos(1);
  private static final long LONGEST_PAUSE = TimeUnit.MILLISECONDS.toNanos(40);
  private static final int AGE_PER_PAUSE = 16;

  private final boolean tracing;
  private final long born = System.nanoTime();
  private final Set<Seat> acted = new LinkedHashSet<>();
  private final long[] sent;
  private final long[] received;
  private List<Notice> notices = new ArrayList<>();
  private List<Envelope> traced = new ArrayList<>();
  private boolean idleReportOwed = true;
  private long dueAt = born + SHORTEST_PAUSE;

  Journal(boolean tracing, int solvers) {
    this.tracing = tracing;
    this.sent = new long[solvers];
    this.received = new long[solvers];
  }

  void acted(Seat seat) {
    acted.add(seat);
    idleReportOwed = true;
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
    if (tracing) {
      traced.add(envelope);
    }
  }

  boolean hasNews(Activity activity) {
    return activity == Activity.IDLE ? idleReportOwed : !acted.isEmpty();
  }

  /** The earliest time for the next report, in {@code nanoTime}. */
  long dueAt() {
    return dueAt;
  }

  Parcel.Report report(Activity activity) {
    long now = System.nanoTime();
    dueAt = now + Math.max(SHORTEST_PAUSE, Math.min((now - born) / AGE_PER_PAUSE, LONGEST_PAUSE));
    List<Parcel.Flow> flows = activity == Activity.IDLE ? takeFlows() : List.of();
    Parcel.Report report = new Parcel.Report(activity, notices, takeStandings(), flows, traced);
    notices = new ArrayList<>();
    traced = new ArrayList<>();
    return report;
  }

  private List<Parcel.Standing> takeStandings() {
    List<Parcel.Standing> standings = new ArrayList<>();
    for (Seat seat : acted) {
      Parcel.Standing standing = seat.standing();
      if (standing != null) {
        standings.add(standing);
      }
    }
    acted.clear();
    return standings;
  }

  private List<Parcel.Flow> takeFlows() {
    idleReportOwed = false;
    List<Parcel.Flow> flows = new ArrayList<>();
    for (int peer = 0; peer < sent.length; peer++) {
      if (sent[peer] != 0 || received[peer] != 0) {
        flows.add(new Parcel.Flow(peer, sent[peer], received[peer]));
        sent[peer] = 0;
        received[peer] = 0;
      }
    }
    return flows;
  }
}
