package adopting;

import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What a search cost. Both runtimes count alike, and except in {@code launcherMessages} only
 * messages between variables count. The extra searches that minimise an explanation add only to
 * {@code elapsed}.
 *
 * @param cycles the longest causal chain of messages
 * @param messagesByKind how many messages of each kind were sent, such as {@code ok?}
 * @param bytes their total size in the compact language
 * @param largestMessageBytes the size of the largest
 * @param checks the constraint checks of all variables together, work on tables included
 * @param nccc the non-concurrent constraint checks
 * @param enccc the same, with each latency on the way counted as {@link Options#latencyRatio}
 *     checks
 * @param equivalentLatencies {@code enccc} in latencies; empty at a ratio of 0
 * @param elapsed the wall time, from compiling the problem to the result
 * @param simulatedTime the simulator's clock at the end; empty on JADE
 * @param containers the JADE containers that hosted a variable
 * @param recoveries how often the variables of a lost host were moved
 * @param launcherMessages the messages to and from the launcher
 */
public record Metrics(
    long cycles,
    Map<String, Long> messagesByKind,
    long bytes,
    long largestMessageBytes,
    long checks,
    long nccc,
    long enccc,
    OptionalDouble equivalentLatencies,
    Duration elapsed,
    Optional<Duration> simulatedTime,
    int containers,
    int recoveries,
    long launcherMessages) {
  /** Keeps an unmodifiable copy of the counts, in their order. */
  public Metrics {
    messagesByKind = Collections.unmodifiableMap(new LinkedHashMap<>(messagesByKind));
  }

  /** Returns the number of messages between variables. */
  public long messages() {
    long total = 0;
    for (long count : messagesByKind.values()) {
      total += count;
    }
    return total;
  }
}
