package adopting.expression.syntax;

import static adopting.expression.Expression.number;

import adopting.expression.Expression;
import adopting.expression.ExpressionException;
import adopting.expression.Op;
import adopting.expression.syntax.Operand.Dictionary;
import adopting.expression.syntax.Operand.Items;
import adopting.expression.syntax.Operand.Scalar;
import java.util.ArrayList;
import java.util.List;

/** Python's built-in functions, membership and indexing, in terms of a formula's operations. */
final class PythonFunctions {
  private static final List<String> NAMES =
      List.of(
          "abs", "all", "any", "bool", "float", "int", "len", "max", "min", "pow", "round", "set",
          "sum");

  private PythonFunctions() {}

  static void checkKnown(String name) {
    if (!NAMES.contains(name)) {
      throw new ExpressionException(
          "the function `" + name + "` is not supported; these are: " + String.join(", ", NAMES));
    }
  }

  static Operand call(String name, List<Operand> arguments) {
    if (arguments.size() == 1) {
      Operand only = arguments.get(0);
      return name.equals("set")
          ? new Items(only.members().stream().<Operand>map(Scalar::new).toList(), true)
          : new Scalar(unary(name, only));
    }
    List<Expression> values = new Items(arguments, false).members();
    Op op =
        switch (name) {
          case "min" -> Op.MIN;
          case "max" -> Op.MAX;
          case "pow" -> Op.POWER;
          case "round" -> Op.ROUND;
          default -> Op.FAIL;
        };
    if (op == Op.FAIL || !op.takes(values.size())) {
      throw new ExpressionException("`" + name + "` does not take " + values.size() + " arguments");
    }
    return new Scalar(Expression.of(op, values));
  }

  private static Expression unary(String name, Operand only) {
    boolean isSet = only instanceof Items items && items.distinct();
    return switch (name) {
      case "abs" -> Expression.of(Op.ABS, only.scalar());
      case "bool" -> truth(only.scalar());
      case "float" -> Expression.of(Op.ADD, only.scalar(), number(0));
      case "int" -> Expression.of(Op.TRUNCATE, only.scalar());
      case "round" -> Expression.of(Op.ROUND, only.scalar(), number(0));
      case "all" -> truth(over(Op.AND, only, number(1)));
      case "any" -> truth(over(Op.OR, only, number(0)));
      case "min" -> over(Op.MIN, only, Expression.failure("`min` is given an empty list"));
      case "max" -> over(Op.MAX, only, Expression.failure("`max` is given an empty list"));
      case "len" -> isSet ? over(Op.DISTINCT, only, number(0)) : number(only.members().size());
      case "sum" -> {
        if (isSet) {
          throw new ExpressionException("`sum` of a set is not supported; use a list");
        }
        yield over(Op.ADD, only, number(0));
      }
      default -> throw new ExpressionException("`" + name + "` does not take 1 argument");
    };
  }

  private static Expression over(Op op, Operand collection, Expression ifEmpty) {
    List<Expression> members = collection.members();
    return members.isEmpty() ? ifEmpty : Expression.of(op, members);
  }

  private static Expression truth(Expression value) {
    return Expression.of(Op.NOT, Expression.of(Op.NOT, value));
  }

  static Expression contains(Operand collection, Operand wanted) {
    List<Operand> members =
        collection instanceof Items list
            ? list.items()
            : collection.members().stream().<Operand>map(Scalar::new).toList();
    List<Expression> tests = new ArrayList<>();
    long size = 0;
    for (Operand member : members) {
      Expression test = equal(wanted, member);
      size += test.size();
      Expression.checkLimits(size, 0);
      tests.add(test);
    }
    return tests.isEmpty() ? number(0) : Expression.of(Op.OR, tests);
  }

  /** Equality, which for two tuples of scalars holds item by item. */
  static Expression equal(Operand a, Operand b) {
    if (!(a instanceof Items left && b instanceof Items right)
        || left.distinct()
        || right.distinct()) {
      return Expression.of(Op.EQUAL, a.scalar(), b.scalar());
    }
    if (left.items().size() != right.items().size()) {
      return number(0);
    }
    List<Expression> tests = new ArrayList<>();
    for (int i = 0; i < left.items().size(); i++) {
      tests.add(
          Expression.of(Op.EQUAL, left.items().get(i).scalar(), right.items().get(i).scalar()));
    }
    return tests.isEmpty() ? number(1) : Expression.of(Op.AND, tests);
  }

  /** Looks up {@code collection[a][b]...}, from the index at {@code level} on. */
  static Expression lookUp(Operand collection, List<Expression> indices, int level) {
    if (level == indices.size()) {
      return collection.scalar();
    }
    Expression.checkLimits(0, level);
    Expression index = indices.get(level);
    List<Expression> cases = new ArrayList<>();
    long size = 0;
    List<Operand> values = indexable(collection);
    // Backwards, as a dictionary keeps the last value of a repeated key.
    for (int i = values.size() - 1; i >= 0; i--) {
      Expression matches =
          collection instanceof Dictionary dictionary
              ? Expression.of(Op.EQUAL, index, dictionary.keys().get(i))
              : Expression.of(
                  Op.OR,
                  Expression.of(Op.EQUAL, index, number(i)),
                  Expression.of(Op.EQUAL, index, number(i - values.size())));
      Expression value = lookUp(values.get(i), indices, level + 1);
      size += matches.size() + value.size();
      Expression.checkLimits(size, 0);
      cases.add(matches);
      cases.add(value);
    }
    cases.add(Expression.failure("an index or key is not in its list or dictionary"));
    return Expression.of(Op.CASE, cases);
  }

  private static List<Operand> indexable(Operand collection) {
    if (collection instanceof Dictionary dictionary) {
      return dictionary.values();
    } else if (collection instanceof Items list && !list.distinct()) {
      return list.items();
    }
    throw new ExpressionException("only a list or a dictionary can be indexed");
  }
}
