package adopting.jade.launcher.request;

/** A message will not be acted on. Its sender is told why. */
public final class Refusal extends Exception {
  private static final long serialVersionUID = 1L;

  private final DeclineCode kind;

  public Refusal(DeclineCode kind, String message) {
    super(message);
    this.kind = kind;
  }

  DeclineCode kind() {
    return kind;
  }
}
