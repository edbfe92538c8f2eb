package adopting.jade.session;

import adopting.engine.core.NodeCounters;
import adopting.engine.plan.Plan;
import adopting.engine.plan.Share;
import adopting.jade.protocol.Parcel;
import adopting.run.RunStatistics;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** One call of {@code Team.search}: all that the launcher's thread and the job's have in common. */
final class Round {
  private final Plan plan;
  private final List<Share> shares;
  private final Labels labels;
  private final BlockingQueue<Event> events = new LinkedBlockingQueue<>();
  private final Parcel.@Nullable Standing[] standings;
  private List<RunStatistics.Home> homes = List.of();
  private long launcherMessages;
  private int recoveries;

  Round(Plan plan, List<Share> shares, Labels labels) {
    this.shares = shares;
    this.plan = plan;
    this.labels = labels;
    this.standings = new Parcel.Standing[plan.size()];
  }

  Plan plan() {
    return plan;
  }

  /** The plan's shares as they travel, with no code in them. */
  List<Share> shares() {
    return shares;
  }

  Labels labels() {
    return labels;
  }

  void publish(Event event) {
    events.add(event);
  }

  @Nullable Event poll(long nanos) throws InterruptedException {
    return events.poll(nanos, TimeUnit.NANOSECONDS);
  }

  synchronized void record(List<Parcel.Standing> news) {
    for (Parcel.Standing standing : news) {
      standings[standing.tally().node()] = standing;
    }
  }

  synchronized void settle(List<RunStatistics.Home> where) {
    homes = where;
  }

  synchronized void countMessages(long count) {
    launcherMessages = count;
  }

  /** Counts a recovery, and returns how many there have been. */
  synchronized int recover() {
    return ++recoveries;
  }

  /** The nodes start afresh. */
  synchronized void restart() {
    Arrays.fill(standings, null);
    publish(new Event.Restarted());
  }

  /** The values last reported, with the first for a node that has none; empty if none has one. */
  synchronized Optional<int[]> values() {
    int[] values = new int[standings.length];
    boolean any = false;
    for (int node = 0; node < values.length; node++) {
      Parcel.Standing standing = standings[node];
      if (standing != null && standing.value() >= 0 && standing.value() < shares.get(node).size()) {
        values[node] = standing.value();
        any = true;
      }
    }
    return any ? Optional.of(values) : Optional.empty();
  }

  synchronized RunStatistics traffic() {
    List<NodeCounters> tallies = new ArrayList<>();
    for (Parcel.Standing standing : standings) {
      if (standing != null) {
        tallies.add(standing.tally());
      }
    }
    return new RunStatistics(tallies, homes, launcherMessages, recoveries, OptionalLong.empty());
  }
}
