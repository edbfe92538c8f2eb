package adopting.bench;

import adopting.Metrics;
import java.math.BigDecimal;
import java.util.Locale;

/** The metrics that are recorded for each run. */
enum Measure {
  CYCLES,
  MESSAGES,
  BYTES,
  LARGEST_MESSAGE_BYTES,
  CHECKS,
  NCCC,
  ENCCC,
  SECONDS;

  String column() {
    return name().toLowerCase(Locale.ROOT);
  }

  String title() {
    return this == NCCC || this == ENCCC ? name() : column();
  }

  BigDecimal of(Metrics metrics) {
    return switch (this) {
      case CYCLES -> BigDecimal.valueOf(metrics.cycles());
      case MESSAGES -> BigDecimal.valueOf(metrics.messages());
      case BYTES -> BigDecimal.valueOf(metrics.bytes());
      case LARGEST_MESSAGE_BYTES -> BigDecimal.valueOf(metrics.largestMessageBytes());
      case CHECKS -> BigDecimal.valueOf(metrics.checks());
      case NCCC -> BigDecimal.valueOf(metrics.nccc());
      case ENCCC -> BigDecimal.valueOf(metrics.enccc());
      case SECONDS -> BigDecimal.valueOf(metrics.elapsed().toMillis(), 3);
    };
  }
}
