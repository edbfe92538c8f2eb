package adopting.expression;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;

/** Splits a cost into terms that add up to it, so that each ties fewer variables together. */
public final class Summands {
  /** An all-different with more tuples than this is wide: it is also stated value by value. */
  public static final long WIDE_TUPLES = 1 << 22;

  private static final int MAX_PAIRWISE_SIZE = 100;

  /** Over longer domains, a formula for each pair takes far less room than tables and sums. */
  private static final int MAX_LISTED_VALUES = 256;

  private final List<Expression> terms = new ArrayList<>();

  private final IntFunction<Axis> axes;

  private Summands(IntFunction<Axis> axes) {
    this.axes = axes;
  }

  /** The terms of a sum, or the conditions of a requirement. Otherwise the whole, as one term. */
  public static List<Expression> of(Expression cost, IntFunction<Axis> axes) {
    Summands summands = new Summands(axes);
    summands.collect(cost, 1);
    List<Expression> exact = new ArrayList<>();
    List<Expression> rounded = new ArrayList<>();
    for (Expression term : summands.terms) {
      Interval range = rangeOf(term, axes);
      (range.places() > Formula.EXACT_PLACES && divides(term) ? rounded : exact).add(term);
    }
    // Fractions stay in one sum: three thirds, rounded one by one, would not make 1.
    if (!rounded.isEmpty()) {
      exact.add(Expression.of(Op.ADD, rounded));
    }
    return exact.size() == 1 ? List.of(cost) : exact;
  }

  private static boolean divides(Expression term) {
    return term.op() == Op.DIVIDE
        || (term.op() == Op.CONSTANT && term.places() == Interval.INEXACT)
        || term.operands().stream().anyMatch(Summands::divides);
  }

  private static Interval rangeOf(Expression term, IntFunction<Axis> axes) {
    Map<Integer, Integer> columns = new LinkedHashMap<>();
    Program program = Program.of(term, columns);
    return IntervalAnalysis.ofAll(program, columns.keySet().stream().map(axes::apply).toList());
  }

  private void collect(Expression cost, double factor) {
    List<Expression> operands = cost.operands();
    if (cost.op() == Op.ADD) {
      operands.forEach(operand -> collect(operand, factor));
    } else if (cost.op() == Op.NEGATE) {
      collect(operands.get(0), -factor);
    } else if (Math.abs(factor) == 1 && scales(cost, 0)) {
      collect(operands.get(1), factor * operands.get(0).value());
    } else if (Math.abs(factor) == 1 && scales(cost, 1)) {
      collect(operands.get(0), factor * operands.get(1).value());
    } else if (cost.op() == Op.CASE && isInfinite(operands.get(1)) && !mayFail(cost, axes)) {
      collectForbidding(operands, factor);
    } else if (isRequirement(cost, axes) && conjuncts(operands.get(0)).size() > 1) {
      for (Expression condition : conjuncts(operands.get(0))) {
        collect(Expression.of(Op.CASE, condition, operands.get(1), operands.get(2)), factor);
      }
    } else if (isRequirement(cost, axes)
        && isFewAllDifferent(operands.get(0))
        && (factor != 1 || !isWideAllDifferent(cost, axes))) {
      List<Expression> items = operands.get(0).operands().get(0).operands();
      for (int j = 1; j < items.size(); j++) {
        for (int i = 0; i < j; i++) {
          Expression differ =
              Expression.of(Op.NOT, Expression.of(Op.EQUAL, items.get(i), items.get(j)));
          collect(Expression.of(Op.CASE, differ, operands.get(1), operands.get(2)), factor);
        }
      }
    } else {
      terms.add(factor == 1 ? cost : Expression.of(Op.MULTIPLY, Expression.number(factor), cost));
    }
  }

  /**
   * Each leading case that forbids, as a loop of early returns gives them, is a rule of its own.
   */
  private void collectForbidding(List<Expression> cases, double factor) {
    Expression infinity = cases.get(1);
    int at = 0;
    while (at + 1 < cases.size()
        && cases.get(at + 1).value() == infinity.value()
        && isInfinite(cases.get(at + 1))) {
      collect(
          Expression.of(Op.CASE, Simplified.not(cases.get(at)), Simplified.FALSE, infinity),
          factor);
      at += 2;
    }
    Expression rest = Expression.of(Op.CASE, cases.subList(at, cases.size()));
    if (!rest.isFalse()) {
      collect(rest, factor);
    }
  }

  private static boolean isInfinite(Expression value) {
    return value.op() == Op.CONSTANT && Double.isInfinite(value.value());
  }

  /** The conditions that must all hold for this one to. */
  private static List<Expression> conjuncts(Expression condition) {
    if (condition.op() == Op.NOT && condition.operands().get(0).op() == Op.OR) {
      return condition.operands().get(0).operands().stream().map(Simplified::not).toList();
    }
    return condition.op() == Op.AND ? condition.operands() : List.of(condition);
  }

  private static boolean scales(Expression product, int side) {
    if (product.op() != Op.MULTIPLY) {
      return false;
    }
    Expression factor = product.operands().get(side);
    return factor.op() == Op.CONSTANT && Math.abs(factor.value()) < Values.TOO_LARGE;
  }

  /**
   * Whether this is a hard constraint that can be split. It cannot be if one condition may guard
   * another, as in {@code y != 0 and x / y > 1}.
   */
  private static boolean isRequirement(Expression cost, IntFunction<Axis> axes) {
    List<Expression> operands = cost.operands();
    return cost.op() == Op.CASE
        && operands.size() == 3
        && operands.get(1).op() == Op.CONSTANT
        && operands.get(1).value() == 0
        && Double.isInfinite(operands.get(2).value())
        && !mayFail(operands.get(0), axes);
  }

  /** Whether a cost is a wide all-different of plain variables, which is best kept whole. */
  public static boolean isWideAllDifferent(Expression cost, IntFunction<Axis> axes) {
    if (!isRequirement(cost, axes) || !isAllDifferent(cost.operands().get(0))) {
      return false;
    }
    Set<Integer> seen = new HashSet<>();
    double tuples = 1;
    for (Expression item : cost.operands().get(0).operands().get(0).operands()) {
      if (item.op() != Op.VARIABLE || !seen.add((int) item.value())) {
        return false;
      }
      int size = axes.apply((int) item.value()).size();
      if (size > MAX_LISTED_VALUES && isFewAllDifferent(cost.operands().get(0))) {
        return false;
      }
      tuples *= size;
    }
    return tuples > WIDE_TUPLES;
  }

  private static boolean isFewAllDifferent(Expression condition) {
    return isAllDifferent(condition) && condition.size() <= MAX_PAIRWISE_SIZE;
  }

  private static boolean isAllDifferent(Expression condition) {
    if (condition.op() != Op.EQUAL || condition.operands().get(0).op() != Op.DISTINCT) {
      return false;
    }
    Expression wanted = condition.operands().get(1);
    int items = condition.operands().get(0).operands().size();
    return wanted.op() == Op.CONSTANT && wanted.value() == items && items > 1;
  }

  /** Strings are safe only where they are compared for equality. */
  private static boolean mayFail(Expression part, IntFunction<Axis> axes) {
    return switch (part.op()) {
      case DIVIDE, FLOOR_DIVIDE, MODULO, POWER, CALL, FAIL -> true;
      case CONSTANT -> Values.isText(part.value());
      case VARIABLE -> axes.apply(part.firstVariable()).hasText();
      case EQUAL, DISTINCT ->
          part.operands().stream()
              .anyMatch(
                  side ->
                      side.op() != Op.CONSTANT && side.op() != Op.VARIABLE && mayFail(side, axes));
      default -> part.operands().stream().anyMatch(operand -> mayFail(operand, axes));
    };
  }
}
