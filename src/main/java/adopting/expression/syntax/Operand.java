package adopting.expression.syntax;

import adopting.expression.Expression;
import adopting.expression.ExpressionException;
import java.util.List;

/** What a piece of Python stands for. Collections exist only while parsing. */
sealed interface Operand {
  record Scalar(Expression value) implements Operand {}

  /** A list, a tuple or, with {@code distinct}, a set. */
  record Items(List<Operand> items, boolean distinct) implements Operand {}

  record Dictionary(List<Expression> keys, List<Operand> values) implements Operand {}

  default Expression scalar() {
    if (this instanceof Scalar scalar) {
      return scalar.value();
    }
    throw new ExpressionException(
        "a list, set or dictionary is supported only after `in`, before `[index]`, and in a"
            + " function such as `sum`");
  }

  /** What iterating over this gives. */
  default List<Expression> members() {
    if (this instanceof Items list) {
      return list.items().stream().map(Operand::scalar).toList();
    } else if (this instanceof Dictionary dictionary) {
      return dictionary.keys();
    }
    throw new ExpressionException("expected a list written out, such as `[a, b]`");
  }
}
