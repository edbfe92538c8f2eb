package adopting.expression;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;

/**
 * Builds expressions with their constant parts computed. An operation on constants that has no
 * value becomes a failure, which is an error only where it is evaluated.
 */
public final class Simplified {
  public static final Expression FALSE = Expression.number(0);
  public static final Expression TRUE = Expression.number(1);

  private Simplified() {}

  /** Any operation but {@code AND}, {@code OR} and {@code CASE}. */
  public static Expression of(Op op, Expression... operands) {
    return of(op, List.of(operands));
  }

  public static Expression of(Op op, List<Expression> operands) {
    return folded(Expression.of(op, operands));
  }

  public static Expression call(MathFunction function, Expression... arguments) {
    return folded(Expression.call(function, List.of(arguments)));
  }

  private static Expression folded(Expression node) {
    if (node.firstVariable() >= 0 || node.operands().isEmpty()) {
      return node;
    }
    List<Expression> operands = node.operands();
    if (operands.size() == 2
        && node.op() != Op.CALL
        && node.op() != Op.DISTINCT
        && isPlain(operands.get(0))
        && isPlain(operands.get(1))) {
      // The usual case, which a long loop meets millions of times.
      try {
        double value = Values.apply(node.op(), operands.get(0).value(), operands.get(1).value());
        if (value == Math.rint(value)) {
          return Expression.computed(value, 0);
        }
      } catch (ExpressionException e) {
        return evaluated(node);
      }
    }
    return evaluated(node);
  }

  private static boolean isPlain(Expression operand) {
    return operand.op() == Op.CONSTANT;
  }

  private static Expression evaluated(Expression node) {
    Formula formula = new Formula(Program.of(node, new HashMap<>()), List.of(), 0, false);
    try {
      Number value = new LargeNumbers(formula, new int[0]).value(formula.program().root());
      if (value instanceof BigDecimal large) {
        return Expression.number(large);
      }
      // A root or a logarithm is like a long literal; a quotient stays marked as inexact.
      boolean literal = node.op() == Op.CALL || node.op() == Op.POWER || formula.hasLargeConstant();
      return Expression.computed(
          value.doubleValue(),
          literal ? -1 : IntervalAnalysis.ofAll(formula.program(), List.of()).places());
    } catch (ExpressionException e) {
      return Expression.failure(String.valueOf(e.getMessage()));
    }
  }

  /** The constant or failure that an expression of one variable has for each of its values. */
  public static IntFunction<Expression> byPosition(Expression unary, Axis axis) {
    Formula formula = new Formula(Program.of(unary, new HashMap<>()), List.of(axis), 0, false);
    return position -> {
      try {
        Number value =
            new LargeNumbers(formula, new int[] {position}).value(formula.program().root());
        return value instanceof BigDecimal large
            ? Expression.number(large)
            : Expression.computed(value.doubleValue(), -1);
      } catch (ExpressionException e) {
        return Expression.failure(String.valueOf(e.getMessage()));
      }
    };
  }

  public static Expression not(Expression value) {
    if (value.isConstant()) {
      return value.isTrue() ? FALSE : TRUE;
    }
    boolean twice = value.op() == Op.NOT && value.operands().get(0).isTruthValue();
    return twice
        ? value.operands().get(0)
        : value.op() == Op.FAIL ? value : Expression.of(Op.NOT, value);
  }

  /** The value as 0 or 1. */
  public static Expression truth(Expression value) {
    return value.isTruthValue() ? value : not(not(value));
  }

  public static Expression and(Expression... conditions) {
    return and(List.of(conditions));
  }

  /** A condition that holds where all of these do. They are tested in order. */
  public static Expression and(List<Expression> conditions) {
    return joined(Op.AND, conditions);
  }

  public static Expression or(List<Expression> conditions) {
    return joined(Op.OR, conditions);
  }

  private static Expression joined(Op op, List<Expression> conditions) {
    List<Expression> open = new ArrayList<>();
    for (Expression condition : conditions) {
      if (!condition.isConstant()) {
        open.add(condition);
      } else if (condition.isTrue() == (op == Op.OR)) {
        return op == Op.OR ? TRUE : FALSE;
      }
    }
    return open.isEmpty()
        ? (op == Op.OR ? FALSE : TRUE)
        : open.get(0).op() == Op.FAIL ? open.get(0) : Expression.of(op, open);
  }

  public static Expression choose(Expression condition, Expression ifTrue, Expression ifFalse) {
    if (condition.isConstant()) {
      return condition.isTrue() ? ifTrue : ifFalse;
    }
    return condition.op() == Op.FAIL
        ? condition
        : Expression.of(Op.CASE, condition, ifTrue, ifFalse);
  }

  /**
   * The terms that were added to {@code base}, one after the other, to give {@code sum}; empty if
   * it came about in another way.
   */
  @SuppressWarnings("ReferenceEquality") // Equal terms are shared, and comparing them is slow.
  public static Optional<List<Expression>> addedTo(Expression base, Expression sum) {
    if (sum == base) {
      return Optional.of(new ArrayList<>());
    } else if (sum.op() != Op.ADD || sum.size() <= base.size()) {
      return Optional.empty();
    }
    List<Expression> terms = sum.operands();
    int shared = base.operands().size();
    if (base.op() == Op.ADD
        && shared < terms.size()
        && terms.subList(0, shared).equals(base.operands())) {
      return Optional.of(new ArrayList<>(terms.subList(shared, terms.size())));
    }
    Optional<List<Expression>> earlier = addedTo(base, terms.get(0));
    earlier.ifPresent(added -> added.addAll(terms.subList(1, terms.size())));
    return earlier;
  }
}
