package adopting.run;

import org.apache.logging.log4j.LogManager;

/** Words for what went wrong, fit to show a user. */
public final class Failures {
  private Failures() {}

  /** One line on the cause. The stack trace of an unforeseen one is logged at debug level. */
  public static String describe(Throwable cause) {
    if (cause instanceof OutOfMemoryError) {
      return "out of memory; give Java a larger heap with -Xmx, or lower the table limit or the"
          + " nogood limit";
    }
    if (cause instanceof RunFailure) {
      return String.valueOf(cause.getMessage());
    }
    LogManager.getLogger(Failures.class).debug("The run failed", cause);
    boolean worded = cause instanceof IllegalStateException && cause.getMessage() != null;
    return worded ? String.valueOf(cause.getMessage()) : cause.toString();
  }
}
