package adopting.jade.launcher.request;

/** A message will not be acted on. Its sender is told why. */
public final class Refusal extends Exception {
  private static final long serialVersionUID = 1L;

  private final DeclineCode code;

  public Refusal(DeclineCode code, String message) {
    super(message);
    this.code = code;
  }

  DeclineCode code() {
    return code;
  }
}
