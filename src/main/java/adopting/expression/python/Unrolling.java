package adopting.expression.python;

import adopting.expression.Axis;
import adopting.expression.Expression;
import adopting.expression.ExpressionException;
import adopting.expression.Op;
import adopting.expression.Simplified;
import adopting.expression.StringCodes;
import adopting.expression.python.Operand.Choice;
import adopting.expression.python.Operand.Item;
import adopting.expression.python.Operand.Items;
import adopting.expression.python.Operand.Kind;
import adopting.expression.python.Operand.Scalar;
import adopting.expression.python.Operand.Shape;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * The state of one pass over a body: the conditions under which the current code is reached, the
 * variables whose values are fixed, and the work done. It also takes an operation case by case.
 */
final class Unrolling {
  static final long MAX_STEPS = 2_000_000;

  /** An item costs more than a step, since it takes memory. */
  private static final int ITEM_STEPS = 4;

  /** Copying a reference or evaluating an instruction is this much cheaper than a step. */
  private static final int CHEAP_PER_STEP = 8;

  private final PythonScope scope;
  private final StringCodes.Constants strings;
  private final Map<Integer, Integer> positions;
  private PathCondition path = PathCondition.ALWAYS;
  private long steps;
  private int depth;

  private int offset;
  private int firstVariable = -1;
  private boolean reordered;

  Unrolling(PythonScope scope, StringCodes.Constants strings, Map<Integer, Integer> positions) {
    this.scope = scope;
    this.strings = strings;
    this.positions = new HashMap<>(positions);
  }

  PythonScope scope() {
    return scope;
  }

  long steps() {
    return steps;
  }

  void spend(long more) {
    steps += Math.min(more, MAX_STEPS + 1);
    if (steps > MAX_STEPS) {
      throw new ExpressionException("past the limit of 2,000,000 steps to unroll an expression");
    }
  }

  void spendCheaply(long operations) {
    spend(1 + operations / CHEAP_PER_STEP);
  }

  void spendOnItems(long count) {
    spend(Math.min(count, MAX_STEPS) * ITEM_STEPS);
  }

  /** Where in the text the latest construct stands. */
  int offset() {
    return offset;
  }

  void at(int newOffset) {
    offset = newOffset;
  }

  /** The first variable that was read and is not fixed, or -1. */
  int firstVariable() {
    return firstVariable;
  }

  /** Notes that the keys of some dictionary may stand in another order than Python gives them. */
  void noteReordered() {
    reordered = true;
  }

  /** Demands that items have their true order. */
  void checkOrder(List<Item> items) {
    for (Item item : reordered ? items : List.<Item>of()) {
      if (!item.present().isConstant()) {
        throw ValueNeeded.of(item.present(), "a loop over keys that variables put in a dictionary");
      }
    }
  }

  /** Takes one step of a recursion, within the limit that protects the stack. */
  <T> T deeper(Supplier<T> part) {
    spend(1);
    if (depth >= Expression.MAX_DEPTH) {
      Expression.checkLimits(0, Integer.MAX_VALUE);
    }
    depth++;
    try {
      return part.get();
    } finally {
      depth--;
    }
  }

  PathCondition path() {
    return path;
  }

  void setPath(PathCondition earlier) {
    path = earlier;
  }

  void assume(Expression condition) {
    path = path.and(condition);
  }

  /** Assumes that a condition does not hold. */
  void exclude(Expression condition) {
    assume(Simplified.not(condition));
  }

  <T> T where(Expression condition, Supplier<T> part) {
    PathCondition before = path;
    assume(condition);
    try {
      return part.get();
    } finally {
      path = before;
    }
  }

  /** Where a change reaches a collection, given that it exists only where it was made. */
  Expression reaching(PathCondition madeWhere) {
    spendCheaply((long) path.length() + madeWhere.length());
    return path.beyond(madeWhere);
  }

  Items collection(Shape shape, List<Item> items) {
    spendOnItems(items.size());
    return new Items(shape, new ArrayList<>(items), path);
  }

  Items collectionOf(Shape shape, List<? extends Operand> values) {
    return collection(shape, values.stream().map(Item::of).toList());
  }

  Scalar string(String text) {
    spend(ITEM_STEPS + (long) text.length());
    return literal(text);
  }

  /** A string that stands in the text, and so takes no new room. */
  Scalar literal(String text) {
    Expression constant = strings.of(text);
    return new Scalar(constant, constant.isText() ? Kind.TEXT : Kind.OTHER);
  }

  Optional<String> textOf(Operand constant) {
    return constant instanceof Scalar scalar ? strings.textOf(scalar.value()) : Optional.empty();
  }

  String text(Operand constant) {
    String text = textOf(constant).orElseThrow(() -> PythonError.expected("a string", constant));
    spendCheaply(text.length());
    return text;
  }

  static long whole(Operand constant) {
    Expression number = constant.scalar();
    if (number.op() == Op.LARGE) {
      return number.text().startsWith("-") ? Long.MIN_VALUE / 4 : Long.MAX_VALUE / 4;
    } else if (number.op() != Op.CONSTANT || number.isText() || number.value() % 1 != 0) {
      throw number.isConstant() && !number.isText()
          ? new PythonError("a fraction stands where an integer is needed")
          : PythonError.expected("an integer", constant);
    }
    return (long) number.value();
  }

  /** A scalar that has its text if it is a constant string. */
  Scalar scalar(Expression value, Kind kind) {
    return value.isText() ? literal(strings.textOf(value).orElseThrow()) : new Scalar(value, kind);
  }

  Scalar variable(int number) {
    Integer position = positions.get(number);
    if (position != null) {
      return valueAt(number, position);
    }
    firstVariable = firstVariable < 0 ? number : firstVariable;
    Axis axis = scope.axis(number);
    boolean integers =
        !axis.hasText() && axis.places() == 0 && scope.values(number).get(0) instanceof Number;
    return new Scalar(
        Expression.variable(number),
        axis.hasOnlyText() ? Kind.TEXT : integers ? Kind.INTEGER : Kind.OTHER);
  }

  Scalar valueAt(int variable, int position) {
    Object value = scope.values(variable).get(position);
    if (value instanceof String word) {
      return literal(word);
    }
    boolean integer = value instanceof Integer || value instanceof Long;
    return new Scalar(
        Expression.number(scope.axis(variable).value(position)),
        integer ? Kind.INTEGER : Kind.OTHER);
  }

  /** The constant that an operand is, if its one variable is fixed by now. Otherwise itself. */
  Operand resolved(Operand operand) {
    if (operand instanceof Scalar scalar && !scalar.value().readsSeveralVariables()) {
      Integer position = positions.get(scalar.value().firstVariable());
      if (position != null) {
        spend(scalar.value().size());
        return valuesOf(scalar).apply(position);
      }
    }
    return operand;
  }

  private IntFunction<Scalar> valuesOf(Scalar unary) {
    int variable = unary.value().firstVariable();
    if (unary.value().op() == Op.VARIABLE) {
      return position -> valueAt(variable, position);
    }
    IntFunction<Expression> values = Simplified.byPosition(unary.value(), scope.axis(variable));
    return position -> {
      spendCheaply(unary.value().work());
      return scalar(values.apply(position), unary.kind());
    };
  }

  /**
   * Applies an operation to each alternative of a choice, or to any other operand but a failure.
   */
  Operand map(Operand operand, UnaryOperator<Operand> operation) {
    if (!(operand instanceof Choice choice)) {
      try {
        return operand.isFailure() ? operand : operation.apply(operand);
      } catch (PythonError e) {
        return e.asFailure();
      }
    }
    List<Operand> results = new ArrayList<>();
    for (Operand value : choice.values()) {
      spendCheaply(choice.exclusive() ? 0 : results.size());
      results.add(where(choice.where(results.size()), () -> deeper(() -> map(value, operation))));
    }
    return Selection.of(choice.conditions(), results, choice.exclusive());
  }

  Operand map(Operand a, Operand b, BinaryOperator<Operand> operation) {
    return map(a, left -> map(b, right -> operation.apply(left, right)));
  }

  /** As {@link #map}, but a scalar is passed as a constant, once for each value of its variable. */
  Operand byValue(Operand operand, String construct, UnaryOperator<Operand> operation) {
    return map(
        resolved(operand),
        each ->
            each instanceof Scalar scalar && !scalar.value().isConstant()
                ? split(scalar, construct, operation)
                : operation.apply(each));
  }

  /** As {@link #byValue}, for every combination of some operands. */
  Operand byValues(
      List<Operand> operands, String construct, Function<List<Operand>, Operand> operation) {
    return byValues(operands, List.of(), construct, operation);
  }

  private Operand byValues(
      List<Operand> operands,
      List<Operand> known,
      String construct,
      Function<List<Operand>, Operand> operation) {
    if (known.size() == operands.size()) {
      return operation.apply(known);
    }
    return byValue(
        operands.get(known.size()),
        construct,
        next ->
            deeper(
                () ->
                    byValues(
                        operands,
                        Stream.concat(known.stream(), Stream.of(next)).toList(),
                        construct,
                        operation)));
  }

  private Operand split(Scalar scalar, String construct, UnaryOperator<Operand> operation) {
    int variable = scalar.value().firstVariable();
    if (variable < 0 || scalar.value().readsSeveralVariables()) {
      throw ValueNeeded.of(scalar.value(), construct);
    } else if (positions.containsKey(variable)) {
      return map(resolved(scalar), operation);
    }
    IntFunction<Scalar> values = valuesOf(scalar);
    List<Expression> conditions = new ArrayList<>();
    List<Operand> results = new ArrayList<>();
    for (int position = 0; position < scope.values(variable).size(); position++) {
      spendOnItems(1);
      Scalar value = values.apply(position);
      conditions.add(takes(variable, position));
      positions.put(variable, position);
      results.add(where(conditions.get(position), () -> deeper(() -> map(value, operation))));
      positions.remove(variable);
    }
    return Selection.of(conditions, results, true);
  }

  /** The condition that a variable has the value at this position. */
  Expression takes(int variable, int position) {
    return Expression.of(
        Op.EQUAL, Expression.variable(variable), valueAt(variable, position).value());
  }
}
