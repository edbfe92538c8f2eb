package adopting.expression;

/** An expression cannot be read, or has no value for some tuple. */
public final class ExpressionException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final int offset;
  private final Kind kind;

  private enum Kind {
    ERROR,
    FORBIDS,
    OVERFLOWS,
    TOO_COMPLEX
  }

  private ExpressionException(String cause, int offset, Kind kind) {
    // Without a stack trace, as one that forbids a tuple is thrown in the course of a search.
    super(cause, null, false, false);
    this.offset = offset;
    this.kind = kind;
  }

  public ExpressionException(String cause, int offset) {
    this(cause, offset, Kind.ERROR);
  }

  public ExpressionException(String cause) {
    this(cause, 0, Kind.ERROR);
  }

  static ExpressionException forbidding() {
    return new ExpressionException("division by zero", 0, Kind.FORBIDS);
  }

  static ExpressionException overflow() {
    return new ExpressionException(
        "a number reaches 2^53, beyond which it would not be exact", 0, Kind.OVERFLOWS);
  }

  static ExpressionException tooComplex(String cause) {
    return new ExpressionException(cause, 0, Kind.TOO_COMPLEX);
  }

  /** Where in the expression's text the fault lies. */
  public int offset() {
    return offset;
  }

  boolean forbids() {
    return kind == Kind.FORBIDS;
  }

  boolean overflows() {
    return kind == Kind.OVERFLOWS;
  }

  /** Whether an expression grew past the limit on its size or its depth. */
  public boolean isTooComplex() {
    return kind == Kind.TOO_COMPLEX;
  }
}
