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

/** Sums up the nodes' tallies. */
public final class MetricsAggregator {
  /** The traffic of a search that never began. */
  static final RunStatistics NO_TRAFFIC =
      new RunStatistics(List.of(), List.of(), 0, 0, OptionalLong.empty());

  private MetricsAggregator() {}

  static long messages(RunStatistics traffic) {
    long total = 0;
    for (NodeCounters tally : traffic.nodes()) {
      for (long count : tally.sent()) {
        total += count;
      }
    }
    return total;
  }

  /** The metrics of a search in which one latency was worth {@code latencyRatio} checks. */
  public static Metrics of(RunStatistics traffic, long latencyRatio, Duration elapsed) {
    long cycles = 0;
    long bytes = 0;
    long largest = 0;
    long checks = 0;
    long nccc = 0;
    long enccc = 0;
    for (NodeCounters tally : traffic.nodes()) {
      cycles = Math.max(cycles, tally.depth());
      bytes += tally.bytes();
      largest = Math.max(largest, tally.largestBytes());
      checks += tally.checks();
      nccc = Math.max(nccc, tally.nccc());
      enccc = Math.max(enccc, tally.enccc());
    }
    OptionalLong simulated = traffic.simulatedMillis();
    return new Metrics(
        cycles,
        byKind(traffic),
        bytes,
        largest,
        checks,
        nccc,
        enccc,
        latencyRatio > 0
            ? OptionalDouble.of((double) enccc / latencyRatio)
            : OptionalDouble.empty(),
        elapsed,
        simulated.isPresent()
            ? Optional.of(Duration.ofMillis(simulated.getAsLong()))
            : Optional.empty(),
        containers(traffic),
        traffic.recoveries(),
        traffic.launcherMessages());
  }

  private static Map<String, Long> byKind(RunStatistics traffic) {
    Map<String, Long> counts = new LinkedHashMap<>();
    for (MessageKind kind : MessageKind.values()) {
      long count = 0;
      for (NodeCounters tally : traffic.nodes()) {
        count += tally.sent()[kind.ordinal()];
      }
      counts.put(kind.label(), count);
    }
    return counts;
  }

  private static int containers(RunStatistics traffic) {
    Set<String> names = new HashSet<>();
    for (RunStatistics.Home home : traffic.homes()) {
      names.add(home.container());
    }
    return names.size();
  }
}
