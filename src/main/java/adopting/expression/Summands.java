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
      (range.places() <= Formula.EXACT_PLACES ? exact : rounded).add(term);
    }
    // Inexact terms stay in one sum: three thirds, rounded one by one, would not make 1.
    if (!rounded.isEmpty()) {
      exact.add(Expression.of(Op.ADD, rounded));
    }
    return exact.size() == 1 ? List.of(cost) : exact;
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
    } else if (isRequirement(cost) && operands.get(0).op() == Op.AND) {
      for (Expression condition : operands.get(0).operands()) {
        collect(Expression.of(Op.CASE, condition, operands.get(1), operands.get(2)), factor);
      }
    } else if (isRequirement(cost)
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
  private static boolean isRequirement(Expression cost) {
    List<Expression> operands = cost.operands();
    return cost.op() == Op.CASE
        && operands.size() == 3
        && operands.get(1).op() == Op.CONSTANT
        && operands.get(1).value() == 0
        && Double.isInfinite(operands.get(2).value())
        && !needsGuard(operands.get(0));
  }

  /** Whether a cost is a wide all-different of plain variables, which is best kept whole. */
  public static boolean isWideAllDifferent(Expression cost, IntFunction<Axis> axes) {
    if (!isRequirement(cost) || !isAllDifferent(cost.operands().get(0))) {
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

  private static boolean needsGuard(Expression condition) {
    return switch (condition.op()) {
      case DIVIDE, FLOOR_DIVIDE, MODULO, POWER, FAIL -> true;
      case CONSTANT -> Values.isText(condition.value());
      default -> condition.operands().stream().anyMatch(Summands::needsGuard);
    };
  }
}
