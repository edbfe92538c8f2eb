package adopting.run;

import adopting.Metrics;
import adopting.engine.core.NodeCounters;
import adopting.engine.core.message.MessageKind;
import java.time.Duration;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;

/**
 * What a search cost, and where it ran.
 *
 * @param nodes one tally for each node, as far as they are known
 * @param homes where each node ran; empty on the simulator
 * @param launcherMessages messages to and from the launcher, which the tallies leave out
 * @param simulatedMillis the simulator's clock
 */
public record RunStatistics(
    List<NodeCounters> nodes,
    List<Home> homes,
    long launcherMessages,
    int recoveries,
    OptionalLong simulatedMillis) {
  /** The statistics of a search that never began. */
  public static final RunStatistics NONE =
      new RunStatistics(List.of(), List.of(), 0, 0, OptionalLong.empty());

  /** The agent and the container of a node. */
  public record Home(String agent, String container) {}

  /**
   * These statistics and those of a search that began afterwards, whose nodes count as the {@code
   * counterparts} here.
   */
  RunStatistics followedBy(RunStatistics later, int[] counterparts) {
    long depth = nodes.stream().mapToLong(NodeCounters::depth).max().orElse(0);
    long nccc = nodes.stream().mapToLong(NodeCounters::nccc).max().orElse(0);
    long enccc = nodes.stream().mapToLong(NodeCounters::enccc).max().orElse(0);
    Map<Integer, NodeCounters> both = new TreeMap<>();
    nodes.forEach(tally -> both.put(tally.node(), tally));
    for (NodeCounters tally : later.nodes) {
      int node = counterparts[tally.node()];
      both.merge(
          node,
          new NodeCounters(
              node,
              depth + tally.depth(),
              tally.sent(),
              tally.bytes(),
              tally.largestBytes(),
              tally.checks(),
              nccc + tally.nccc(),
              enccc + tally.enccc()),
          NodeCounters::plus);
    }
    return new RunStatistics(
        List.copyOf(both.values()),
        homes,
        launcherMessages + later.launcherMessages,
        recoveries + later.recoveries,
        simulatedMillis.isPresent()
            ? OptionalLong.of(simulatedMillis.getAsLong() + later.simulatedMillis.orElse(0))
            : simulatedMillis);
  }

  long messages() {
    long total = 0;
    for (NodeCounters tally : nodes) {
      for (long count : tally.sent()) {
        total += count;
      }
    }
    return total;
  }

  /** The metrics of a search in which one latency was worth {@code latencyRatio} checks. */
  Metrics metrics(long latencyRatio, Duration elapsed) {
    long cycles = 0;
    long bytes = 0;
    long largest = 0;
    long checks = 0;
    long nccc = 0;
    long enccc = 0;
    for (NodeCounters tally : nodes) {
      cycles = Math.max(cycles, tally.depth());
      bytes += tally.bytes();
      largest = Math.max(largest, tally.largestBytes());
      checks += tally.checks();
      nccc = Math.max(nccc, tally.nccc());
      enccc = Math.max(enccc, tally.enccc());
    }
    return new Metrics(
        cycles,
        byKind(),
        bytes,
        largest,
        checks,
        nccc,
        enccc,
        latencyRatio > 0
            ? OptionalDouble.of((double) enccc / latencyRatio)
            : OptionalDouble.empty(),
        elapsed,
        simulatedMillis.isPresent()
            ? Optional.of(Duration.ofMillis(simulatedMillis.getAsLong()))
            : Optional.empty(),
        containers(),
        recoveries,
        launcherMessages);
  }

  private Map<String, Long> byKind() {
    Map<String, Long> counts = new LinkedHashMap<>();
    for (MessageKind kind : MessageKind.values()) {
      long count = 0;
      for (NodeCounters tally : nodes) {
        count += tally.sent()[kind.ordinal()];
      }
      counts.put(kind.label(), count);
    }
    return counts;
  }

  private int containers() {
    Set<String> names = new HashSet<>();
    for (Home home : homes) {
      names.add(home.container());
    }
    return names.size();
  }
}
