package adopting.expression;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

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

  private Expression(Op op, List<Expression> operands, double value, String text) {
    long nodes = 1;
    int deepest = 0;
    for (Expression operand : operands) {
      nodes += operand.size;
      deepest = Math.max(deepest, operand.depth);
    }
    checkLimits(nodes, deepest + 1);
    this.op = op;
    this.operands = operands;
    this.value = value;
    this.text = text;
    this.size = (int) nodes;
    this.depth = deepest + 1;
  }

  /** Refuses more operations, or deeper nesting, than an expression may have. */
  public static void checkLimits(long size, int depth) {
    if (size > MAX_SIZE) {
      throw new ExpressionException("past the limit of 1,000,000 operations in an expression");
    }
    if (depth > MAX_DEPTH) {
      throw new ExpressionException("past the limit of 500 levels of nesting in an expression");
    }
  }

  static Expression leaf(Op op, double value, String text) {
    return new Expression(op, List.of(), value, text);
  }

  public static Expression number(double value) {
    return leaf(Op.CONSTANT, Values.result(value), "");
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
      return number(0 - first.value);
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
    return new Expression(op, replaced, 0, "");
  }

  /** The operations in one evaluation, at most. */
  public int size() {
    return size;
  }

  Op op() {
    return op;
  }

  List<Expression> operands() {
    return operands;
  }

  double value() {
    return value;
  }

  String text() {
    return text;
  }

  /** The decimal places of a constant. */
  int places() {
    return value == Math.rint(value) ? 0 : BigDecimal.valueOf(value).stripTrailingZeros().scale();
  }
}
