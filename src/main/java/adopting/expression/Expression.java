package adopting.expression;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A formula while it is being built. Operands may be shared; the limits count each use. */
public final class Expression {
  public static final int MAX_DEPTH = 500;
  public static final int MAX_SIZE = 1_000_000;

  /**
   * A chain such as {@code a + b + c} becomes one node, up to this many operands. The limit keeps
   * the copying linear.
   */
  private static final int MAX_CHAIN_OPERANDS = 256;

  private final Op op;
  private final List<Expression> operands;
  private final double value;
  private final String text;
  private final int size;
  private final int depth;
  private final int work;
  private final int variable;
  private final boolean readsSeveral;

  /** The decimal places of a computed constant; negative if they are those of its value. */
  private final int places;

  private Expression(Op op, List<Expression> operands, double value, String text) {
    this(op, operands, value, text, -1);
  }

  private Expression(Op op, List<Expression> operands, double value, String text, int places) {
    long nodes = 1;
    int first = op == Op.VARIABLE ? (int) value : -1;
    boolean several = false;
    int deepest = 0;
    for (Expression operand : operands) {
      nodes += operand.size;
      deepest = Math.max(deepest, operand.depth);
      first = first < 0 ? operand.variable : first;
      several |= operand.readsSeveral || (operand.variable >= 0 && operand.variable != first);
    }
    checkLimits(nodes, deepest + 1);
    this.op = op;
    this.operands = operands;
    this.value = value;
    this.text = text;
    this.size = (int) nodes;
    this.depth = deepest + 1;
    this.work = work(op, operands);
    this.variable = first;
    this.readsSeveral = several;
    this.places = places;
  }

  /** Of the values of a case, only one is evaluated. */
  private static int work(Op op, List<Expression> operands) {
    int always = 1;
    int branch = 0;
    for (int i = 0; i < operands.size(); i++) {
      if (op == Op.CASE && (i % 2 == 1 || i == operands.size() - 1)) {
        branch = Math.max(branch, operands.get(i).work);
      } else {
        always += operands.get(i).work;
      }
    }
    return always + branch;
  }

  /** Refuses more operations, or deeper nesting, than an expression may have. */
  public static void checkLimits(long size, int depth) {
    if (size > MAX_SIZE) {
      throw ExpressionException.tooComplex(
          "past the limit of 1,000,000 operations in an expression");
    }
    if (depth > MAX_DEPTH) {
      throw ExpressionException.tooComplex(
          "past the limit of 500 levels of nesting in an expression");
    }
  }

  static Expression leaf(Op op, double value, String text) {
    return new Expression(op, List.of(), value, text);
  }

  public static Expression number(double value) {
    return leaf(Op.CONSTANT, Values.result(value), "");
  }

  /** A number of any size that a float can have. */
  public static Expression number(BigDecimal value) {
    Number number = LargeNumbers.of(value);
    return number instanceof BigDecimal large
        ? leaf(Op.LARGE, 0, large.toPlainString())
        : number(number.doubleValue());
  }

  /** A constant that was computed, with the places that exact arithmetic would have needed. */
  static Expression computed(double value, int places) {
    return new Expression(
        Op.CONSTANT, List.of(), value + 0.0, "", value == Math.rint(value) ? 0 : places);
  }

  public static Expression call(MathFunction function, List<Expression> arguments) {
    return new Expression(Op.CALL, List.copyOf(arguments), 0, function.label());
  }

  /** A variable, by whatever number the caller knows it. */
  public static Expression variable(int number) {
    return leaf(Op.VARIABLE, number, "");
  }

  public static Expression failure(String cause) {
    return leaf(Op.FAIL, 0, cause);
  }

  public static Expression of(Op op, Expression... operands) {
    return of(op, List.of(operands));
  }

  public static Expression of(Op op, List<Expression> operands) {
    if (!op.takes(operands.size())) {
      throw new IllegalArgumentException(op + " does not take " + operands.size() + " operands");
    }
    Expression first = operands.get(0);
    if (op == Op.NEGATE && first.op == Op.CONSTANT && !Values.isText(first.value)) {
      return computed(0 - first.value, first.places);
    }
    boolean chains = op == Op.ADD || op == Op.AND || op == Op.OR;
    if (operands.size() == 1 && (op == Op.CASE || op == Op.AND || op == Op.OR)) {
      return first;
    }
    if (chains && first.op == op && first.operands.size() < MAX_CHAIN_OPERANDS) {
      List<Expression> all = new ArrayList<>(first.operands);
      all.addAll(operands.subList(1, operands.size()));
      return new Expression(op, all, 0, "");
    }
    return new Expression(op, List.copyOf(operands), 0, "");
  }

  /** Costs nothing where this holds, and is forbidden elsewhere. */
  public Expression required(boolean maximising) {
    double worst = maximising ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    return of(Op.CASE, this, number(0), number(worst));
  }

  /** True where the operands all differ. */
  public static Expression allDifferent(List<Expression> operands) {
    return of(Op.EQUAL, of(Op.DISTINCT, operands), number(operands.size()));
  }

  /** A copy with an expression in the place of each variable. */
  public Expression substitute(IntFunction<Expression> replacement) {
    if (operands.isEmpty()) {
      return op == Op.VARIABLE ? replacement.apply((int) value) : this;
    }
    List<Expression> replaced = new ArrayList<>(operands.size());
    for (Expression operand : operands) {
      replaced.add(operand.substitute(replacement));
    }
    if (op == Op.REMAINDER && replaced.stream().allMatch(operand -> operand.variable < 0)) {
      // Between constants, FRODO takes Java's remainder, which has the dividend's sign.
      Expression multiple = of(Op.MULTIPLY, of(Op.QUOTIENT, replaced), replaced.get(1));
      return of(Op.ADD, replaced.get(0), of(Op.NEGATE, multiple));
    }
    return new Expression(op, replaced, 0, text);
  }

  /** The operations, with each use of a shared one counted. */
  public int size() {
    return size;
  }

  /** The operations in one evaluation, at most. */
  public int work() {
    return work;
  }

  /** The first variable that this reads, or -1 if it reads none. */
  public int firstVariable() {
    return variable;
  }

  public boolean readsSeveralVariables() {
    return readsSeveral;
  }

  /** Whether this is a number or a string. */
  public boolean isConstant() {
    return op == Op.CONSTANT || op == Op.LARGE;
  }

  /** Whether this is a constant that cannot be computed with as a number. */
  public boolean isText() {
    return op == Op.CONSTANT && Values.isText(value);
  }

  /** Whether this is a constant that counts as true. */
  public boolean isTrue() {
    return op == Op.LARGE || (op == Op.CONSTANT && Values.isTrue(value));
  }

  public boolean isFalse() {
    return isConstant() && !isTrue();
  }

  /** Whether both have the same operations on the same variables and constants. */
  public boolean hasFormOf(Expression other) {
    if (equals(other)) {
      return true;
    }
    return op == other.op
        && size == other.size
        && value == other.value
        && text.equals(other.text)
        && operands.size() == other.operands.size()
        && IntStream.range(0, operands.size())
            .allMatch(i -> operands.get(i).hasFormOf(other.operands.get(i)));
  }

  /** Whether the value can only be 0 or 1. */
  public boolean isTruthValue() {
    return switch (op) {
      case EQUAL, LESS, AT_MOST, NOT -> true;
      case CONSTANT -> value == 0 || value == 1;
      case AND, OR -> operands.stream().allMatch(Expression::isTruthValue);
      default -> false;
    };
  }

  public Op op() {
    return op;
  }

  public List<Expression> operands() {
    return operands;
  }

  public double value() {
    return value;
  }

  public String text() {
    return text;
  }

  /** The decimal places of a constant. */
  int places() {
    if (places >= 0) {
      return places;
    }
    return value == Math.rint(value) ? 0 : BigDecimal.valueOf(value).stripTrailingZeros().scale();
  }
}
