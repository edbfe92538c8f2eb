package adopting.expression.python;

/**
 * What Python would raise. It becomes a failure, and so an error only for the tuples that meet it.
 */
final class PythonError extends RuntimeException {
  private static final long serialVersionUID = 1L;

  PythonError(String cause) {
    super(cause, null, false, false);
  }

  /** The error of an operand that has the wrong type, or its own if it is a failure. */
  static PythonError expected(String what, Operand found) {
    return new PythonError(
        found.isFailure()
            ? found.scalar().text()
            : found.description() + " stands where " + what + " is needed");
  }

  Operand asFailure() {
    return Operand.Scalar.failure(String.valueOf(getMessage()));
  }
}
