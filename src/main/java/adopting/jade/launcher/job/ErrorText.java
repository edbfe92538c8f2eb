package adopting.jade.launcher.job;

import adopting.text.Excerpt;
import adopting.text.Printable;
import java.math.BigDecimal;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Pieces of the messages that users read when a job fails. */
final class ErrorText {
  private static final int LONGEST_QUOTE = 1000;

  private ErrorText() {}

  static String seconds(Duration duration) {
    return BigDecimal.valueOf(duration.toMillis(), 3).stripTrailingZeros().toPlainString() + " s";
  }

  /** What another agent said, made short and safe to print. */
  static String brief(@Nullable String text) {
    return Printable.of(Excerpt.shortened(String.valueOf(text), LONGEST_QUOTE));
  }
}
