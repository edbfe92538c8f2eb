package adopting.run;

import org.apache.logging.log4j.LogManager;

/** A run broke. The message is for the user, and names the agent and the cause. */
public final class RunFailure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public RunFailure(String message) {
    super(message);
  }

  public RunFailure(String message, Throwable cause) {
    super(message, cause);
  }

  /**
   * One line for a user on any cause. The stack trace of an unforeseen one is logged at debug
   * level.
   */
  public static String describe(Throwable cause) {
    if (cause instanceof OutOfMemoryError) {
      return "out of memory; give Java a larger heap with -Xmx, or lower the table limit or the"
          + " nogood limit";
    }
    if (cause instanceof RunFailure) {
      return String.valueOf(cause.getMessage());
    }
    LogManager.getLogger(RunFailure.class).debug("The run failed", cause);
    boolean worded = cause instanceof IllegalStateException && cause.getMessage() != null;
    return worded ? String.valueOf(cause.getMessage()) : cause.toString();
  }
}
