package adopting.jade.transport.protocol;

import adopting.Metrics;
import adopting.jade.ontology.Solved;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The {@link Metrics} of a search on JADE, as plain data. */
public record WireMetrics(
    long cycles,
    List<Solved.Metric> messages,
    long bytes,
    long largestMessageBytes,
    long checks,
    long nccc,
    long enccc,
    Optional<String> equivalentLatencies,
    long nanoseconds,
    int containers,
    int recoveries,
    long launcherMessages) {

  public static WireMetrics of(Metrics metrics) {
    List<Solved.Metric> messages = new ArrayList<>();
    metrics.messagesByKind().forEach((kind, count) -> messages.add(new Solved.Metric(kind, count)));
    return new WireMetrics(
        metrics.cycles(),
        messages,
        metrics.bytes(),
        metrics.largestMessageBytes(),
        metrics.checks(),
        metrics.nccc(),
        metrics.enccc(),
        metrics.equivalentLatencies().stream().mapToObj(Double::toString).findAny(),
        metrics.elapsed().toNanos(),
        metrics.containers(),
        metrics.recoveries(),
        metrics.launcherMessages());
  }

  Metrics toMetrics() {
    Map<String, Long> byKind = new LinkedHashMap<>();
    messages.forEach(kind -> byKind.put(kind.name(), kind.value()));
    return new Metrics(
        cycles,
        byKind,
        bytes,
        largestMessageBytes,
        checks,
        nccc,
        enccc,
        equivalentLatencies.stream().mapToDouble(Double::parseDouble).findAny(),
        Duration.ofNanos(nanoseconds),
        Optional.empty(),
        containers,
        recoveries,
        launcherMessages);
  }
}
