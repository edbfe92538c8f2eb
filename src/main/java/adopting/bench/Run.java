package adopting.bench;

import adopting.Options;
import adopting.Solution;
import adopting.Status;
import adopting.run.ExitCode;
import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;

/**
 * How one trial ended: a row of the CSV file.
 *
 * @param variables 0 if the file could not be read
 * @param timeout the time limit in seconds, if there was one
 * @param error empty unless the run failed
 */
record Run(
    Trial trial,
    int variables,
    Optional<BigDecimal> timeout,
    Status status,
    Optional<BigDecimal> cost,
    Optional<BigDecimal> bound,
    Map<Measure, BigDecimal> measures,
    String error) {
  static Run of(Trial trial, int variables, Options options, Solution solution) {
    Map<Measure, BigDecimal> measures = new EnumMap<>(Measure.class);
    for (Measure measure : Measure.values()) {
      measures.put(measure, measure.of(solution.metrics()));
    }
    return new Run(
        trial,
        variables,
        timeoutOf(options),
        solution.status(),
        solution.cost(),
        solution.bound(),
        measures,
        solution.error().orElse(""));
  }

  private static Optional<BigDecimal> timeoutOf(Options options) {
    return options
        .timeout()
        .map(time -> BigDecimal.valueOf(time.toNanos(), 9).stripTrailingZeros());
  }

  BigDecimal measure(Measure measure) {
    return measures.getOrDefault(measure, BigDecimal.ZERO);
  }

  boolean isProven() {
    return ExitCode.of(status) == ExitCode.DONE;
  }

  boolean isStopped() {
    return ExitCode.of(status) == ExitCode.STOPPED_EARLY;
  }

  boolean isFailed() {
    return !isProven() && !isStopped();
  }

  /** Whether its trial would end no differently if it ran again under these options' time limit. */
  boolean isReusableUnder(Options options) {
    Optional<BigDecimal> limit = timeoutOf(options);
    if (timeout.map(BigDecimal::stripTrailingZeros).equals(limit)) {
      return !isFailed();
    }
    return isProven() && (limit.isEmpty() || measure(Measure.SECONDS).compareTo(limit.get()) <= 0);
  }
}
