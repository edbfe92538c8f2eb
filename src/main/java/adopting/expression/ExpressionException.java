package adopting.expression;

/** An expression cannot be read, or has no value for some tuple. */
public final class ExpressionException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final int offset;
  private final boolean forbids;

  private ExpressionException(String cause, int offset, boolean forbids) {
    // Without a stack trace, as one that forbids a tuple is thrown in the course of a search.
    super(cause, null, false, false);
    this.offset = offset;
    this.forbids = forbids;
  }

  public ExpressionException(String cause, int offset) {
    this(cause, offset, false);
  }

  public ExpressionException(String cause) {
    this(cause, 0, false);
  }

  static ExpressionException forbidding() {
    return new ExpressionException("division by zero", 0, true);
  }

  /** Where in the expression's text the fault lies. */
  public int offset() {
    return offset;
  }

  boolean forbids() {
    return forbids;
  }
}
