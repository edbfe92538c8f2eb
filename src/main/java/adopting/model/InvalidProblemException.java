package adopting.model;

/**
 * A problem, or a file that should hold one, cannot be accepted. The message is written for the
 * user: it gives the cause and, for a file, its name and line.
 */
public final class InvalidProblemException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /** Reports the cause in {@code message}. */
  public InvalidProblemException(String message) {
    super(message);
  }

  /** Reports the cause in {@code message}, keeping the exception that revealed it. */
  public InvalidProblemException(String message, Throwable cause) {
    super(message, cause);
  }
}
