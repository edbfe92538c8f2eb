package adopting.jade.service;

/** A message will not be acted on. Its sender is told why. */
public final class Refusal extends Exception {
  private static final long serialVersionUID = 1L;

  private final Cause kind;

  public Refusal(Cause kind, String message) {
    super(message);
    this.kind = kind;
  }

  Cause kind() {
    return kind;
  }
}
