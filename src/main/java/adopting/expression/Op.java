package adopting.expression;

/** The operations of a formula, with Python's meaning unless they say otherwise. */
public enum Op {
  CONSTANT(0, 0),
  VARIABLE(0, 0),
  /** Has no value: a missing return, key or local. The node's text says which. */
  FAIL(0, 0),
  ADD(1, Integer.MAX_VALUE),
  MULTIPLY(2, 2),
  NEGATE(1, 1),
  ABS(1, 1),
  DIVIDE(2, 2),
  FLOOR_DIVIDE(2, 2),
  MODULO(2, 2),
  /** XCSP's division: it rounds towards zero, and a zero divisor forbids the tuple. */
  QUOTIENT(2, 2),
  /** XCSP's remainder as FRODO computes it: never negative, and a zero divisor forbids. */
  REMAINDER(2, 2),
  POWER(2, 2),
  MIN(1, Integer.MAX_VALUE),
  MAX(1, Integer.MAX_VALUE),
  /** A number, and the decimal places to keep; a tie goes to the even digit. */
  ROUND(2, 2),
  TRUNCATE(1, 1),
  EQUAL(2, 2),
  LESS(2, 2),
  AT_MOST(2, 2),
  NOT(1, 1),
  AND(1, Integer.MAX_VALUE),
  OR(1, Integer.MAX_VALUE),
  /** Pairs of a condition and a value, then the value when no condition holds. */
  CASE(1, Integer.MAX_VALUE),
  /** How many different values the operands have. */
  DISTINCT(1, Integer.MAX_VALUE),
  /** The {@link MathFunction} that the node's text names. */
  CALL(1, 2),
  /** A constant of 2^53 or more in size, with its digits as the node's text. */
  LARGE(0, 0);

  private final int fewest;
  private final int most;

  Op(int fewest, int most) {
    this.fewest = fewest;
    this.most = most;
  }

  public boolean takes(int operands) {
    return operands >= fewest && operands <= most && (this != CASE || operands % 2 == 1);
  }
}
