package adopting.jade.launcher.job;

import adopting.engine.core.NodeCounters;
import adopting.engine.plan.Plan;
import adopting.engine.plan.Share;
import adopting.jade.transport.protocol.Payload;
import adopting.run.Checkpoint;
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

/** The state of one search, shared between the launcher's thread and the job's. */
final class SearchState {
  private final Plan plan;
  private final int number;
  private final Checkpoint checkpoint;
  private List<Share> shares;
  private final SolverLabels labels;
  private final BlockingQueue<JobEvent> events = new LinkedBlockingQueue<>();
  private final Payload.@Nullable NodeState[] states;
  private List<RunStatistics.Home> homes = List.of();
  private long launcherMessages;
  private int recoveries;

  SearchState(int number, Plan plan, List<Share> shares, SolverLabels labels) {
    this.shares = shares;
    this.plan = plan;
    this.number = number;
    this.checkpoint = new Checkpoint(plan);
    this.labels = labels;
    this.states = new Payload.NodeState[plan.size()];
  }

  int number() {
    return number;
  }

  Plan plan() {
    return plan;
  }

  /** The plan's shares as they are sent, without lambdas. */
  synchronized List<Share> shares() {
    return shares;
  }

  SolverLabels labels() {
    return labels;
  }

  void publish(JobEvent event) {
    events.add(event);
  }

  @Nullable JobEvent poll(long nanos) throws InterruptedException {
    return events.poll(nanos, TimeUnit.NANOSECONDS);
  }

  synchronized void record(Payload.Report report) {
    report.notices().forEach(checkpoint::add);
    for (Payload.NodeState state : report.states()) {
      states[state.counters().node()] = state;
    }
  }

  synchronized void setHomes(List<RunStatistics.Home> where) {
    homes = where;
  }

  synchronized void countMessages(long count) {
    launcherMessages = count;
  }

  /** Counts a recovery, and returns how many there have been. */
  synchronized int countRecovery() {
    return ++recoveries;
  }

  /** The nodes go on from the checkpoint. */
  synchronized void restart() {
    shares = checkpoint.resume(shares);
    Arrays.fill(states, null);
    publish(new JobEvent.Restarted());
  }

  /** Each node's last reported value, or 0 if it has reported none. Empty if no node has. */
  synchronized Optional<int[]> values() {
    int[] values = new int[states.length];
    boolean any = false;
    for (int node = 0; node < values.length; node++) {
      Payload.NodeState state = states[node];
      if (state != null && state.value() >= 0 && state.value() < shares.get(node).size()) {
        values[node] = state.value();
        any = true;
      }
    }
    return any ? Optional.of(values) : Optional.empty();
  }

  synchronized RunStatistics traffic() {
    List<NodeCounters> counters = new ArrayList<>();
    for (Payload.NodeState state : states) {
      if (state != null) {
        counters.add(state.counters());
      }
    }
    return new RunStatistics(counters, homes, launcherMessages, recoveries, OptionalLong.empty());
  }
}
