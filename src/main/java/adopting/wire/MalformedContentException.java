package adopting.wire;

/** What a peer sent is not a value of the expected type. The message says what is wrong. */
public final class MalformedContentException extends Exception {
  private static final long serialVersionUID = 1L;

  public MalformedContentException(String message) {
    super(message);
  }

  public MalformedContentException(String message, Throwable cause) {
    super(message, cause);
  }
}
