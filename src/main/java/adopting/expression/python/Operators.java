package adopting.expression.python;

import adopting.expression.Expression;
import adopting.expression.ExpressionException;
import adopting.expression.MathFunction;
import adopting.expression.Op;
import adopting.expression.Simplified;
import adopting.expression.python.Operand.Item;
import adopting.expression.python.Operand.Items;
import adopting.expression.python.Operand.Kind;
import adopting.expression.python.Operand.Scalar;
import adopting.expression.python.Operand.Shape;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Python's arithmetic and bit operators, on numbers, strings, sequences and sets. */
record Operators(Unrolling run) {
  private static final Set<String> KEEP_INTEGERS =
      Set.of("+", "-", "*", "//", "%", "&", "|", "^", "<<", ">>");

  Operand unary(String sign, Operand operand) {
    if (sign.equals("not")) {
      return Scalar.of(Simplified.not(new Comparisons(run).truth(operand)));
    }
    return run.map(
        operand,
        each ->
            switch (sign) {
              case "-" ->
                  new Scalar(Simplified.of(Op.NEGATE, each.scalar()), numberKind(List.of(each)));
              case "~" -> numeric("^", each, Scalar.integer(-1));
              default -> each;
            });
  }

  /** Applies signs from the left. A plain sum becomes one node, however long it is. */
  Operand chain(List<Operand> operands, List<String> signs) {
    if (signs.size() > 1
        && signs.stream().allMatch(sign -> sign.equals("+") || sign.equals("-"))
        && areNumbers(operands)) {
      List<Expression> terms = new ArrayList<>();
      for (Operand operand : operands) {
        boolean minus = !terms.isEmpty() && signs.get(terms.size() - 1).equals("-");
        terms.add(minus ? Simplified.of(Op.NEGATE, operand.scalar()) : operand.scalar());
      }
      return new Scalar(Simplified.of(Op.ADD, terms), numberKind(operands));
    }
    Operand result = operands.get(0);
    for (int i = 0; i < signs.size(); i++) {
      result = binary(signs.get(i), result, operands.get(i + 1));
    }
    return result;
  }

  private static boolean areNumbers(List<Operand> operands) {
    return operands.stream()
        .allMatch(operand -> operand instanceof Scalar && !operand.is(Kind.TEXT));
  }

  static Kind numberKind(List<Operand> operands) {
    return Selection.kindOf(operands) == Kind.INTEGER ? Kind.INTEGER : Kind.OTHER;
  }

  Operand binary(String sign, Operand a, Operand b) {
    return run.map(a, b, (left, right) -> binaryOfOne(sign, left, right));
  }

  private Operand binaryOfOne(String sign, Operand a, Operand b) {
    if (a.is(Shape.SET) && b.is(Shape.SET) && Set.of("|", "&", "-", "^").contains(sign)) {
      return combined(sign, a, b);
    } else if (sign.equals("+") && a.isSequence() && b.isSequence()) {
      return run.collection(
          ((Items) a).shape,
          Stream.concat(((Items) a).items.stream(), ((Items) b).items.stream()).toList());
    } else if (sign.equals("+") && a.is(Kind.TEXT) && b.is(Kind.TEXT)) {
      return run.byValues(
          List.of(a, b),
          "joining strings",
          both -> run.string(run.text(both.get(0)) + run.text(both.get(1))));
    } else if (sign.equals("*") && (isRepeatable(a) || isRepeatable(b))) {
      return run.byValues(
          isRepeatable(a) ? List.of(a, b) : List.of(b, a),
          "repeating with `*`",
          both -> repeated(both.get(0), both.get(1)));
    } else if (sign.equals("%") && a.is(Kind.TEXT)) {
      throw new ExpressionException("formatting a string with `%` is not supported; join with `+`");
    }
    return numeric(sign, a, b);
  }

  private static boolean isRepeatable(Operand operand) {
    return operand.isSequence() || operand.is(Kind.TEXT);
  }

  private Operand repeated(Operand sequence, Operand count) {
    int times = (int) Math.min(Unrolling.MAX_STEPS, Math.max(0, Unrolling.whole(count)));
    if (sequence instanceof Items listed) {
      run.spendCheaply((long) times * listed.items.size());
      return run.collection(
          listed.shape,
          Collections.nCopies(times, listed.items).stream()
              .flatMap(List::stream)
              .limit(Unrolling.MAX_STEPS)
              .toList());
    }
    String text = run.text(sequence);
    run.spend((long) times * text.length());
    return run.string(text.repeat(times));
  }

  /** A set operation. The right side may be any collection. */
  Operand combined(String sign, Operand a, Operand b) {
    Comparisons comparisons = new Comparisons(run);
    List<Item> left = comparisons.candidates(a);
    List<Item> right = comparisons.candidates(b);
    List<Item> items =
        new ArrayList<>(sign.equals("|") ? left : filtered(left, right, sign.equals("&")));
    if (sign.equals("|") || sign.equals("^")) {
      items.addAll(sign.equals("|") ? right : filtered(right, left, false));
    }
    return run.collection(Shape.SET, items);
  }

  private List<Item> filtered(List<Item> items, List<Item> others, boolean shared) {
    List<Item> kept = new ArrayList<>();
    for (Item item : items) {
      Expression among = new Comparisons(run).among(others, item.value());
      Expression present = Simplified.and(item.present(), shared ? among : Simplified.not(among));
      if (!present.isFalse()) {
        kept.add(new Item(present, item.value()));
      }
    }
    return kept;
  }

  private Operand numeric(String sign, Operand left, Operand right) {
    Expression a = left.scalar();
    Expression b = right.scalar();
    // Adding to a chain copies it.
    run.spendCheaply(a.op() == Op.ADD ? a.operands().size() / 4 : 0);
    Expression result =
        switch (sign) {
          case "+" -> Simplified.of(Op.ADD, a, b);
          case "-" -> Simplified.of(Op.ADD, a, Simplified.of(Op.NEGATE, b));
          case "*" -> Simplified.of(Op.MULTIPLY, a, b);
          case "/" -> Simplified.of(Op.DIVIDE, a, b);
          case "//" -> Simplified.of(Op.FLOOR_DIVIDE, a, b);
          case "%" -> Simplified.of(Op.MODULO, a, b);
          case "**" -> Simplified.of(Op.POWER, a, b);
          case "<<", ">>" -> shifted(sign.equals("<<") ? Op.MULTIPLY : Op.FLOOR_DIVIDE, a, b);
          default -> bitwise(sign, a, b);
        };
    return new Scalar(
        result, KEEP_INTEGERS.contains(sign) ? numberKind(List.of(left, right)) : Kind.OTHER);
  }

  private static Expression shifted(Op op, Expression value, Expression bits) {
    return Simplified.choose(
        Simplified.of(Op.LESS, bits, Simplified.FALSE),
        Expression.failure("a shift is by a negative count"),
        Simplified.of(op, value, Simplified.of(Op.POWER, Expression.number(2), bits)));
  }

  /** Between truth values these are the connectives, which clauses and sums are found in. */
  private static Expression bitwise(String sign, Expression a, Expression b) {
    boolean logical = a.isTruthValue() && b.isTruthValue();
    return switch (sign) {
      case "&" -> logical ? Simplified.and(a, b) : Simplified.call(MathFunction.BIT_AND, a, b);
      case "|" ->
          logical ? Simplified.or(List.of(a, b)) : Simplified.call(MathFunction.BIT_OR, a, b);
      default ->
          logical
              ? Simplified.not(Simplified.of(Op.EQUAL, a, b))
              : Simplified.call(MathFunction.BIT_XOR, a, b);
    };
  }
}
