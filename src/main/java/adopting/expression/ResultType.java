package adopting.expression;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What an XCSP expression yields, which decides whether it is a hard constraint or a cost. */
public enum ResultType {
  TRUTH_VALUE,
  NUMBER,
  /** A conditional with a truth value in one branch and a number in another. */
  MIXED;

  public static ResultType of(Expression expression) {
    return switch (expression.op()) {
      case EQUAL, LESS, AT_MOST, NOT, AND, OR -> TRUTH_VALUE;
      case CASE -> ofConditional(expression.operands());
      default -> NUMBER;
    };
  }

  /** The operands are those of {@code if(condition, then, else)}. */
  private static ResultType ofConditional(List<Expression> operands) {
    ResultType ifTrue = of(operands.get(1));
    ResultType ifFalse = of(operands.get(2));
    if (ifTrue == ifFalse) {
      return ifTrue;
    }
    Map<Integer, Integer> variables = new HashMap<>();
    Program fails = Program.of(Expression.of(Op.NOT, operands.get(0)), variables);
    if (!variables.isEmpty()) {
      return MIXED;
    }
    return Formula.of(fails, List.of(), false).units(new int[0]) == 0 ? ifTrue : ifFalse;
  }
}
