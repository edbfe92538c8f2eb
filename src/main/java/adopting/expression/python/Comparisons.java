package adopting.expression.python;

import adopting.expression.Expression;
import adopting.expression.ExpressionException;
import adopting.expression.Op;
import adopting.expression.Simplified;
import adopting.expression.python.Operand.Choice;
import adopting.expression.python.Operand.Dictionary;
import adopting.expression.python.Operand.Item;
import adopting.expression.python.Operand.Items;
import adopting.expression.python.Operand.None;
import adopting.expression.python.Operand.Scalar;
import adopting.expression.python.Operand.Shape;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Truth, equality, order and membership of operands, as conditions. */
record Comparisons(Unrolling run) {
  /** An expression that is true where Python takes the operand for true. */
  Expression truth(Operand operand) {
    return run.map(operand, each -> Scalar.of(truthOfOne(each))).scalar();
  }

  private Expression truthOfOne(Operand operand) {
    if (operand instanceof Scalar scalar) {
      return scalar.value();
    } else if (operand instanceof Items collection && collection.shape != Shape.ITERATOR) {
      run.spendCheaply(collection.items.size());
      return Simplified.or(collection.items.stream().map(Item::present).toList());
    } else if (operand instanceof Dictionary dictionary) {
      run.spendCheaply(dictionary.bindings.size());
      return Simplified.or(
          dictionary.bindings.values().stream().map(Operand.Binding::present).toList());
    }
    return operand instanceof None ? Simplified.FALSE : Simplified.TRUE;
  }

  Expression compare(String sign, Operand a, Operand b) {
    return switch (sign) {
      case "==", "is" -> equal(a, b);
      case "!=", "is not" -> Simplified.not(equal(a, b));
      case "<" -> ordered(Op.LESS, a, b);
      case "<=" -> ordered(Op.AT_MOST, a, b);
      case ">" -> ordered(Op.LESS, b, a);
      case ">=" -> ordered(Op.AT_MOST, b, a);
      case "in" -> contains(b, a);
      default -> Simplified.not(contains(b, a));
    };
  }

  Expression equal(Operand a, Operand b) {
    return run.deeper(
        () -> run.map(a, b, (left, right) -> Scalar.of(equalOfOne(left, right))).scalar());
  }

  private Expression equalOfOne(Operand a, Operand b) {
    if (a instanceof Scalar && b instanceof Scalar) {
      // An all-different is recognised with its count on the right.
      return b.scalar().op() == Op.DISTINCT
          ? Simplified.of(Op.EQUAL, b.scalar(), a.scalar())
          : Simplified.of(Op.EQUAL, a.scalar(), b.scalar());
    } else if (a.is(Shape.SET) && b.is(Shape.SET)) {
      return Simplified.and(subset(a, b), subset(b, a));
    } else if (a instanceof Dictionary && b instanceof Dictionary) {
      throw new ExpressionException("comparing dictionaries is not supported");
    } else if (!a.isSequence() || !b.isSequence()) {
      return a.equals(b) ? Simplified.TRUE : Simplified.FALSE;
    }
    List<Operand> left = new Iteration(run).values(a, "`==`");
    List<Operand> right = new Iteration(run).values(b, "`==`");
    if (left.size() != right.size()) {
      return Simplified.FALSE;
    }
    return Simplified.and(
        IntStream.range(0, left.size()).mapToObj(i -> equal(left.get(i), right.get(i))).toList());
  }

  /** {@code op} is {@code LESS} or {@code AT_MOST}. */
  Expression ordered(Op op, Operand a, Operand b) {
    return run.deeper(
        () -> run.map(a, b, (left, right) -> Scalar.of(orderedOfOne(op, left, right))).scalar());
  }

  private Expression orderedOfOne(Op op, Operand a, Operand b) {
    if (a instanceof Scalar && b instanceof Scalar) {
      Expression count = a.scalar();
      boolean repeats =
          op == Op.LESS
              && count.op() == Op.DISTINCT
              && b.scalar().op() == Op.CONSTANT
              && b.scalar().value() == count.operands().size();
      return repeats ? Simplified.not(equal(a, b)) : Simplified.of(op, a.scalar(), b.scalar());
    } else if (a.is(Shape.SET) && b.is(Shape.SET)) {
      return op == Op.AT_MOST
          ? subset(a, b)
          : Simplified.and(subset(a, b), Simplified.not(subset(b, a)));
    } else if (!a.isSequence() || !b.isSequence()) {
      throw new PythonError(
          a.description() + " and " + b.description() + " cannot be put in order");
    }
    List<Operand> left = new Iteration(run).values(a, "`<`");
    List<Operand> right = new Iteration(run).values(b, "`<`");
    boolean shorter = op == Op.LESS ? left.size() < right.size() : left.size() <= right.size();
    Expression result = shorter ? Simplified.TRUE : Simplified.FALSE;
    for (int i = Math.min(left.size(), right.size()) - 1; i >= 0; i--) {
      result =
          Simplified.choose(
              equal(left.get(i), right.get(i)),
              result,
              ordered(Op.LESS, left.get(i), right.get(i)));
    }
    return result;
  }

  Expression subset(Operand a, Operand b) {
    List<Item> others = candidates(b);
    return Simplified.and(
        candidates(a).stream()
            .map(
                item ->
                    Simplified.or(
                        List.of(Simplified.not(item.present()), among(others, item.value()))))
            .toList());
  }

  Expression contains(Operand collection, Operand wanted) {
    return run.map(collection, each -> containsOfOne(each, wanted)).scalar();
  }

  private Operand containsOfOne(Operand collection, Operand wanted) {
    if (collection instanceof Scalar) {
      return run.byValues(
          List.of(collection, wanted),
          "a test for a substring",
          both -> {
            String whole =
                run.textOf(both.get(0))
                    .orElseThrow(
                        () -> PythonError.expected("a collection or a string", both.get(0)));
            String part = run.text(both.get(1));
            run.spendCheaply((long) whole.length() * part.length());
            return Scalar.of(whole.contains(part) ? Simplified.TRUE : Simplified.FALSE);
          });
    } else if (collection instanceof Dictionary dictionary) {
      return new Subscripts(run)
          .find(
              dictionary,
              wanted,
              entry -> Scalar.of(Simplified.truth(entry.present())),
              Scalar.of(Simplified.FALSE));
    }
    return Scalar.of(among(candidates(collection), wanted));
  }

  /** The items, without the work of dropping a set's repeats. */
  List<Item> candidates(Operand collection) {
    return collection instanceof Items set && set.shape == Shape.SET
        ? List.copyOf(set.items)
        : new Iteration(run).items(collection);
  }

  Expression among(List<Item> items, Operand wanted) {
    return Simplified.or(matches(items, wanted));
  }

  /** For each item, 1 where it is there and equals the one wanted, and otherwise 0. */
  List<Expression> matches(List<Item> items, Operand wanted) {
    return items.stream()
        .map(item -> Simplified.and(Simplified.truth(item.present()), equal(wanted, item.value())))
        .toList();
  }

  /** A Java value that is equal for equal constants; empty if the operand is not constant. */
  Optional<Object> key(Operand operand) {
    if (openPart(operand).isPresent()) {
      return Optional.empty();
    } else if (operand instanceof Scalar scalar) {
      return Optional.of(
          scalar.value().op() == Op.LARGE
              ? scalar.value().text()
              : (Object) (scalar.value().value() + 0.0));
    } else if (operand.isSequence()) {
      return Optional.of(((Items) operand).items.stream().map(item -> key(item.value())).toList());
    }
    return Optional.of(operand);
  }

  /** A part of an operand that is not constant, if it has one. */
  Optional<Expression> openPart(Operand operand) {
    if (operand instanceof Scalar scalar) {
      return Optional.of(scalar.value()).filter(value -> !value.isConstant());
    } else if (operand instanceof Choice choice) {
      return Optional.of(choice.conditions().get(0));
    } else if (operand instanceof Items collection) {
      for (Item item : collection.items) {
        Optional<Expression> open =
            item.present().isConstant()
                ? run.deeper(() -> openPart(item.value()))
                : Optional.of(item.present());
        if (open.isPresent()) {
          return open;
        }
      }
    }
    return Optional.empty();
  }

  /** Demands that an operand is constant throughout. */
  Object constantKey(Operand operand, String construct) {
    return key(operand)
        .orElseThrow(() -> ValueNeeded.of(openPart(operand).orElseThrow(), construct));
  }
}
