package adopting.expression;

import java.util.List;

/**
 * A cost, or a utility, computed from the values of some variables. It is plain data, so it can be
 * sent to another container.
 *
 * @param places the result is rounded to this many decimal places
 * @param maximising whether the infinity that forbids is the negative one
 */
public record Formula(Program program, List<Axis> axes, int places, boolean maximising) {
  /** Stands for the units of a forbidden tuple. */
  public static final long FORBIDDEN = Long.MAX_VALUE;

  /** The most decimal places that double arithmetic keeps exact on numbers of ordinary size. */
  static final int EXACT_PLACES = 12;

  /** The decimal places kept of a number that has no exact decimal form, such as a third. */
  public static final int ROUNDED_PLACES = 9;

  /** The significant decimal digits that a double always holds. */
  public static final int DOUBLE_DIGITS = 15;

  private static final double MAX_UNITS = 0x1p61;

  /**
   * Bounds on the results, in units, over a set of tuples. If none of them is finite, low exceeds
   * high.
   *
   * @param mayForbid false only if none is forbidden
   */
  public record Bounds(long low, long high, boolean mayForbid) {}

  public Formula {
    axes = List.copyOf(axes);
    if (places < 0 || places > EXACT_PLACES) {
      throw new IllegalArgumentException("a formula cannot have " + places + " decimal places");
    }
    for (Instruction instruction : program.instructions()) {
      if (instruction.op() == Op.VARIABLE
          && (instruction.bits() < 0 || instruction.bits() >= axes.size())) {
        throw new IllegalArgumentException("a formula reads a variable outside its scope");
      }
    }
  }

  /** A formula with the places that exact arithmetic would give, or nine if those are too many. */
  public static Formula of(Program program, List<Axis> axes, boolean maximising) {
    int exact = IntervalAnalysis.ofAll(program, axes).places();
    return new Formula(program, axes, exact <= EXACT_PLACES ? exact : ROUNDED_PLACES, maximising);
  }

  /**
   * The result as a multiple of {@code 10^-places}, or {@link #FORBIDDEN}.
   *
   * @throws ExpressionException if there is none, as after a division by zero
   */
  public long units(int[] tuple) {
    double result;
    try {
      result = Values.number(value(program.root(), tuple));
    } catch (ExpressionException e) {
      if (e.forbids()) {
        return FORBIDDEN;
      }
      throw e;
    }
    if (forbids(result)) {
      return FORBIDDEN;
    }
    long units = toUnits(result);
    if (Math.abs(units) >= (long) MAX_UNITS) {
      throw new ExpressionException(
          "the result needs over 18 digits, with its " + places + " decimal places");
    }
    return units;
  }

  /** Whether a result is the infinity that forbids. The other one is an error. */
  boolean forbids(double result) {
    if (Double.isInfinite(result) && (result < 0) != maximising) {
      throw new ExpressionException("the result is infinitely good; to forbid, change its sign");
    }
    return Double.isInfinite(result);
  }

  /** Whether rounding to {@code places} can change a result. */
  public boolean isRounded() {
    return IntervalAnalysis.ofAll(program, axes).places() > places;
  }

  public Formula withPlaces(int kept) {
    return new Formula(program, axes, kept, maximising);
  }

  /** The same with as many of the places that it needs as its largest result leaves room for. */
  public Formula withMostPlaces() {
    Interval range = IntervalAnalysis.ofAll(program, axes).numbers();
    int kept = Math.min(range.places(), EXACT_PLACES);
    while (kept > 0 && !range.isEmpty() && range.magnitude() * Math.pow(10, kept) >= MAX_UNITS) {
      kept--;
    }
    return withPlaces(kept);
  }

  /** Bounds on all tuples. */
  public Bounds bounds() {
    Bounds bounds = bounds(IntervalAnalysis.ofAll(program, axes));
    boolean divides =
        program.instructions().stream()
            .anyMatch(s -> s.op() == Op.QUOTIENT || s.op() == Op.REMAINDER);
    return new Bounds(bounds.low(), bounds.high(), bounds.mayForbid() || divides);
  }

  /** Bounds over all completions of a partial tuple, where a negative position is unassigned. */
  public Bounds bounds(int[] partial) {
    return bounds(IntervalAnalysis.of(program, axes, partial));
  }

  private Bounds bounds(Interval values) {
    Interval range = values.numbers();
    return range.isEmpty()
        ? new Bounds(1, 0, range.infinite())
        : new Bounds(toUnits(range.low()), toUnits(range.high()), range.infinite());
  }

  /** Whether interval analysis finds bounds that fit in a cost. */
  public boolean isBounded() {
    Interval range = IntervalAnalysis.ofAll(program, axes).numbers();
    double widest = Math.max(Math.abs(range.low()), Math.abs(range.high()));
    return !hasLargeConstant()
        && (range.isEmpty() || (widest < Values.TOO_LARGE && toUnits(widest) < (long) MAX_UNITS));
  }

  public boolean hasLargeConstant() {
    return program.instructions().stream().anyMatch(step -> step.op() == Op.LARGE);
  }

  /** Monotonic, so it also turns bounds on values into bounds on units. */
  private long toUnits(double value) {
    double unit = places == 0 ? 1 : Math.pow(10, places);
    if (Math.abs(value) * unit >= MAX_UNITS) {
      return (long) Math.copySign(MAX_UNITS, value);
    }
    // The whole part is scaled apart, as a double would lose the last digits of a large penalty.
    double whole = places == 0 ? 0 : Math.floor(value);
    return ((long) whole) * ((long) unit) + (long) Math.rint((value - whole) * unit);
  }

  /** The value of one instruction. */
  double value(int at, int[] tuple) {
    Instruction instruction = program.instructions().get(at);
    int[] operands = instruction.operands();
    return switch (instruction.op()) {
      case CONSTANT -> instruction.constant();
      case VARIABLE -> axes.get((int) instruction.bits()).value(tuple[(int) instruction.bits()]);
      case FAIL -> throw new ExpressionException(instruction.text());
      case NOT, NEGATE, ABS, TRUNCATE -> Values.apply(instruction.op(), value(operands[0], tuple));
      case AND -> firstThatIs(false, operands, tuple);
      case OR -> firstThatIs(true, operands, tuple);
      case CASE -> chosen(operands, tuple);
      case DISTINCT -> distinct(operands, tuple);
      case LARGE -> throw ExpressionException.overflow();
      case CALL -> called(MathFunction.named(instruction.text()), operands, tuple);
      default -> folded(instruction.op(), operands, tuple);
    };
  }

  private double called(MathFunction function, int[] operands, int[] tuple) {
    double a = Values.number(value(operands[0], tuple));
    double b = operands.length == 1 ? a : Values.number(value(operands[1], tuple));
    return Values.result(function.apply(a, b));
  }

  private double folded(Op op, int[] operands, int[] tuple) {
    double result = value(operands[0], tuple);
    for (int i = 1; i < operands.length; i++) {
      result = Values.apply(op, result, value(operands[i], tuple));
    }
    return result;
  }

  private double firstThatIs(boolean truth, int[] operands, int[] tuple) {
    double result = value(operands[0], tuple);
    for (int i = 1; i < operands.length && Values.isTrue(result) != truth; i++) {
      result = value(operands[i], tuple);
    }
    return result;
  }

  private double chosen(int[] operands, int[] tuple) {
    for (int i = 0; i + 1 < operands.length; i += 2) {
      if (Values.isTrue(value(operands[i], tuple))) {
        return value(operands[i + 1], tuple);
      }
    }
    return value(operands[operands.length - 1], tuple);
  }

  private double distinct(int[] operands, int[] tuple) {
    double[] values = new double[operands.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = value(operands[i], tuple);
    }
    return Values.countDistinct(values, values.length);
  }
}
