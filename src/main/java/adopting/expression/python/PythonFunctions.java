package adopting.expression.python;

import adopting.expression.Expression;
import adopting.expression.ExpressionException;
import adopting.expression.Op;
import adopting.expression.Simplified;
import adopting.expression.python.Operand.Dictionary;
import adopting.expression.python.Operand.Item;
import adopting.expression.python.Operand.Items;
import adopting.expression.python.Operand.Kind;
import adopting.expression.python.Operand.None;
import adopting.expression.python.Operand.Scalar;
import adopting.expression.python.Operand.Shape;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Python's built-in functions. */
record PythonFunctions(Unrolling run) {
  static final List<String> NAMES =
      List.of(
          "abs",
          "all",
          "any",
          "bin",
          "bool",
          "chr",
          "dict",
          "divmod",
          "enumerate",
          "filter",
          "float",
          "int",
          "len",
          "list",
          "map",
          "max",
          "min",
          "next",
          "ord",
          "pow",
          "range",
          "reversed",
          "round",
          "set",
          "sorted",
          "str",
          "sum",
          "tuple",
          "zip");

  static ExpressionException unsupported(String name) {
    return new ExpressionException(
        "the function `" + name + "` is not supported; these are: " + String.join(", ", NAMES));
  }

  /** Calls a built-in function, or one of a module. */
  Operand call(Operand function, List<Operand> values, Map<String, Operand> keywords) {
    if (!(function instanceof Operand.Builtin builtin)) {
      throw new ExpressionException("only a built-in function or a method can be called");
    }
    CallArguments arguments = new CallArguments(builtin.name(), values, keywords);
    return builtin.name().contains(".") ? new PythonModules(run).call(arguments) : call(arguments);
  }

  private Operand call(CallArguments call) {
    Iteration iteration = new Iteration(run);
    Operators operators = new Operators(run);
    return switch (call.callee()) {
      case "abs" ->
          run.map(
              call.only(),
              x -> new Scalar(Simplified.of(Op.ABS, x.scalar()), Operators.numberKind(List.of(x))));
      case "all", "any" -> quantified(call.callee().equals("all"), iteration.items(call.only()));
      case "bin" -> run.byValue(call.only(), "`bin`", this::binaryDigits);
      case "chr" -> run.byValue(call.only(), "`chr`", this::character);
      case "filter", "map" -> mappedOrFiltered(call.check(2, 2));
      case "bool" -> Scalar.of(Simplified.truth(new Comparisons(run).truth(call.only())));
      case "dict" -> dictionary(call.check(0, 1, call.keywords().keySet().toArray(new String[0])));
      case "divmod" ->
          run.collectionOf(
              Shape.TUPLE,
              List.of(
                  operators.binary("//", call.check(2, 2).get(0), call.get(1)),
                  operators.binary("%", call.get(0), call.get(1))));
      case "enumerate" -> enumerated(call.check(1, 2, "start"));
      case "float", "int" -> run.map(call.only(), x -> converted(x, call.callee().equals("int")));
      case "len" -> iteration.length(call.only());
      case "list", "tuple", "set" -> collected(call.check(0, 1));
      case "max", "min" -> extreme(call.check(1, Integer.MAX_VALUE, "default"));
      case "next" -> first(call.check(1, 2));
      case "ord" -> run.byValue(call.only(), "`ord`", this::codePoint);
      case "pow" -> operators.binary("**", call.check(2, 2).get(0), call.get(1));
      case "range" -> run.byValues(call.check(1, 3).values(), "`range`", this::range);
      case "reversed" -> reversed(call.only());
      case "round" -> rounded(call.check(1, 2, "ndigits"));
      case "sorted" ->
          run.collectionOf(Shape.LIST, sorted(call.check(1, 1, "reverse").get(0), call));
      case "str" -> run.byValue(call.only(), "`str`", this::spelt);
      case "sum" ->
          total(
              "+",
              iteration.items(call.check(1, 2, "start").get(0)),
              call.get(1, "start", Scalar.integer(0)));
      case "zip" -> zipped(call.check(0, Integer.MAX_VALUE));
      default -> throw unsupported(call.callee());
    };
  }

  private Operand quantified(boolean all, List<Item> items) {
    List<Expression> tests = new ArrayList<>();
    for (Item item : items) {
      Expression holds = Simplified.truth(new Comparisons(run).truth(item.value()));
      Expression present = Simplified.truth(item.present());
      tests.add(
          all
              ? Simplified.or(List.of(Simplified.not(present), holds))
              : Simplified.and(present, holds));
    }
    return Scalar.of(all ? Simplified.and(tests) : Simplified.or(tests));
  }

  /** The sum or the product of some items. */
  Operand total(String sign, List<Item> items, Operand start) {
    Scalar neutral = Scalar.integer(sign.equals("+") ? 0 : 1);
    List<Operand> terms = new ArrayList<>();
    boolean startsNeutral =
        start instanceof Scalar first
            && first.value().op() == Op.CONSTANT
            && first.value().value() == neutral.value().value();
    if (!startsNeutral || items.size() < 2) {
      terms.add(start);
    }
    for (Item item : items) {
      if (start.isSequence()) {
        terms.addAll(Iteration.certain(List.of(item), "a sum of lists"));
      } else {
        Operand number =
            run.map(
                item.value(),
                x ->
                    x instanceof Scalar && !x.is(Kind.TEXT)
                        ? x
                        : PythonError.expected("a number", x).asFailure());
        terms.add(Selection.of(item.present(), number, neutral));
      }
    }
    return new Operators(run).chain(terms, Collections.nCopies(terms.size() - 1, sign));
  }

  private Operand dictionary(CallArguments call) {
    if (!call.keywords().isEmpty() && !call.values().isEmpty()) {
      throw new ExpressionException("`dict` with both a collection and keywords is not supported");
    }
    List<Operand> pairs = new ArrayList<>();
    call.keywords()
        .forEach(
            (key, value) ->
                pairs.add(run.collectionOf(Shape.TUPLE, List.of(run.string(key), value))));
    Operand source = call.get(0, "", run.collectionOf(Shape.LIST, pairs));
    return run.map(
        source,
        each ->
            new Subscripts(run)
                .dictionary(
                    each instanceof Dictionary other
                        ? new CollectionMethods(run).pairs(other)
                        : each));
  }

  private Operand mappedOrFiltered(CallArguments call) {
    Operand function = call.get(0);
    boolean filters = call.callee().equals("filter");
    List<Item> items = new ArrayList<>();
    for (Item item : new Iteration(run).items(call.get(1))) {
      Operand result =
          filters && function instanceof None
              ? item.value()
              : run.deeper(
                  () -> run.map(item.value(), value -> call(function, List.of(value), Map.of())));
      items.add(
          filters
              ? new Item(
                  Simplified.and(item.present(), new Comparisons(run).truth(result)), item.value())
              : new Item(item.present(), result));
    }
    return run.collection(Shape.ITERATOR, items);
  }

  private Operand enumerated(CallArguments call) {
    List<Operand> values = new Iteration(run).values(call.get(0), "`enumerate`");
    Operand start = call.get(1, "start", Scalar.integer(0));
    List<Operand> pairs = new ArrayList<>();
    for (Operand value : values) {
      pairs.add(
          run.collectionOf(
              Shape.TUPLE,
              List.of(new Operators(run).binary("+", start, Scalar.integer(pairs.size())), value)));
    }
    return run.collectionOf(Shape.ITERATOR, pairs);
  }

  private Operand zipped(CallArguments call) {
    List<List<Operand>> columns =
        call.values().stream().map(each -> new Iteration(run).values(each, "`zip`")).toList();
    int length = columns.stream().mapToInt(List::size).min().orElse(0);
    return run.collectionOf(
        Shape.ITERATOR,
        IntStream.range(0, length)
            .mapToObj(
                row ->
                    run.collectionOf(
                        Shape.TUPLE, columns.stream().map(column -> column.get(row)).toList()))
            .toList());
  }

  private Operand converted(Operand value, boolean toInteger) {
    boolean mayBeText =
        value.is(Kind.TEXT)
            || (value.scalar().op() == Op.VARIABLE
                && run.scope().axis(value.scalar().firstVariable()).hasText());
    if (mayBeText && !value.scalar().isConstant()) {
      return run.byValue(value, "a number from a string", each -> converted(each, toInteger));
    } else if (mayBeText) {
      return parsed(run.text(value), toInteger);
    }
    return toInteger
        ? new Scalar(Simplified.of(Op.TRUNCATE, value.scalar()), Kind.INTEGER)
        : Scalar.of(Simplified.of(Op.ADD, value.scalar(), Simplified.FALSE));
  }

  private Operand parsed(String text, boolean toInteger) {
    String word = text.strip().toLowerCase(Locale.ROOT);
    String digits = word.startsWith("-") || word.startsWith("+") ? word.substring(1) : word;
    Operand size;
    if (!toInteger && (digits.equals("inf") || digits.equals("infinity"))) {
      size = Scalar.of(Expression.number(Double.POSITIVE_INFINITY));
    } else if (digits.matches(toInteger ? "\\d++" : "(\\d++\\.?\\d*+|\\.\\d++)(e[-+]?\\d++)?")) {
      size =
          new Scalar(
              PythonExpressions.numeral(digits, 0).value(), toInteger ? Kind.INTEGER : Kind.OTHER);
    } else {
      throw new PythonError(
          "the string '" + text + "' is not " + (toInteger ? "an integer" : "a number"));
    }
    return word.startsWith("-") ? new Operators(run).unary("-", size) : size;
  }

  private Operand collected(CallArguments call) {
    Shape shape = Shape.valueOf(call.callee().toUpperCase(Locale.ROOT));
    return run.collection(
        shape, call.values().isEmpty() ? List.of() : new Iteration(run).items(call.get(0)));
  }

  private Operand extreme(CallArguments call) {
    Op op = call.callee().equals("min") ? Op.MIN : Op.MAX;
    List<Item> items =
        call.values().size() == 1
            ? new Comparisons(run).candidates(call.get(0))
            : call.values().stream().map(Item::of).toList();
    Operand ifEmpty =
        call.keywords()
            .getOrDefault("default", Scalar.failure(call.quoted() + " is given an empty list"));
    List<Operand> values = items.stream().map(Item::value).toList();
    run.spend(items.size());
    Kind kind = Selection.kindOf(values);
    if (items.isEmpty()) {
      return ifEmpty;
    } else if (!values.stream().allMatch(Scalar.class::isInstance)
        || (kind == Kind.TEXT && !Iteration.areCertain(items))) {
      return extremeByComparing(op, Iteration.certain(items, call.quoted()), ifEmpty);
    }
    Expression present = Simplified.or(items.stream().map(Item::present).toList());
    // An absent item stands in as one that is there, which keeps the bounds finite.
    Expression standIn =
        items.stream()
            .filter(item -> item.present().isTrue())
            .findFirst()
            .map(item -> item.value().scalar())
            .orElseGet(
                () ->
                    Expression.number(
                        op == Op.MIN ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY));
    Expression best =
        Simplified.of(
            op,
            items.stream()
                .map(item -> Simplified.choose(item.present(), item.value().scalar(), standIn))
                .toList());
    return Selection.of(present, run.scalar(best, kind), ifEmpty);
  }

  private Operand extremeByComparing(Op op, List<Operand> values, Operand ifEmpty) {
    Operand best = values.isEmpty() ? ifEmpty : values.get(0);
    for (Operand value : values.subList(Math.min(1, values.size()), values.size())) {
      best =
          Selection.of(
              new Comparisons(run).compare(op == Op.MIN ? "<" : ">", value, best), value, best);
    }
    return best;
  }

  private Operand first(CallArguments call) {
    if (!call.get(0).is(Shape.ITERATOR)) {
      throw PythonError.expected("a generator", call.get(0));
    }
    List<Item> items = new ArrayList<>(new Iteration(run).items(call.get(0)));
    run.checkOrder(items);
    items.add(Item.of(call.get(1, "", Scalar.failure("`next` finds no item"))));
    return Selection.of(
        items.stream().map(Item::present).toList(),
        items.stream().map(Item::value).toList(),
        false);
  }

  private Operand codePoint(Operand constant) {
    String text = run.text(constant);
    if (text.codePoints().count() != 1) {
      throw new PythonError("`ord` needs one character, not '" + text + "'");
    }
    return Scalar.integer(text.codePointAt(0));
  }

  private Operand character(Operand constant) {
    long code = Unrolling.whole(constant);
    if (code < 0 || code > Character.MAX_CODE_POINT) {
      throw new PythonError("`chr` has no character for this number");
    }
    return run.string(Character.toString((int) code));
  }

  private Operand binaryDigits(Operand constant) {
    if (constant.scalar().op() == Op.LARGE) {
      throw new PythonError("`bin` needs an integer below 2^53");
    }
    long value = Unrolling.whole(constant);
    return run.string((value < 0 ? "-0b" : "0b") + Long.toBinaryString(Math.abs(value)));
  }

  private Operand range(List<Operand> ends) {
    long from = ends.size() == 1 ? 0 : Unrolling.whole(ends.get(0));
    long to = Unrolling.whole(ends.get(ends.size() == 1 ? 0 : 1));
    long step = ends.size() == 3 ? Unrolling.whole(ends.get(2)) : 1;
    if (step == 0) {
      throw new PythonError("the step of a `range` is zero");
    }
    long count = Math.max(0, -Math.floorDiv(from - to, step));
    run.spendOnItems(count);
    List<Item> items =
        LongStream.range(0, count).mapToObj(i -> Item.of(Scalar.integer(from + i * step))).toList();
    return new Items(Shape.TUPLE, items, run.path());
  }

  private Operand reversed(Operand sequence) {
    List<Item> items = new ArrayList<>(new Iteration(run).items(sequence));
    Collections.reverse(items);
    return run.collection(Shape.ITERATOR, items);
  }

  private Operand rounded(CallArguments call) {
    return run.map(
        call.get(0),
        call.get(1, "ndigits", None.NONE),
        (value, places) ->
            places instanceof None
                ? new Scalar(
                    Simplified.of(Op.ROUND, value.scalar(), Simplified.FALSE), Kind.INTEGER)
                : Scalar.of(Simplified.of(Op.ROUND, value.scalar(), places.scalar())));
  }

  /** The values in order, or in reverse order if the call asks for that. */
  List<Operand> sorted(Operand collection, CallArguments call) {
    Comparisons comparisons = new Comparisons(run);
    List<Operand> values = new ArrayList<>(new Iteration(run).values(collection, call.quoted()));
    Expression reverse = comparisons.truth(call.keywords().getOrDefault("reverse", None.NONE));
    comparisons.constantKey(Scalar.of(reverse), call.quoted());
    values.forEach(value -> comparisons.constantKey(value, call.quoted()));
    if (values.stream().anyMatch(value -> value.is(Shape.SET))) {
      throw new ExpressionException("sorting sets is not supported");
    }
    Comparator<Operand> order =
        (a, b) -> {
          Expression less = comparisons.ordered(Op.LESS, a, b);
          comparisons.constantKey(Scalar.of(less), call.quoted());
          return less.isTrue() ? -1 : comparisons.equal(a, b).isTrue() ? 0 : 1;
        };
    values.sort(reverse.isTrue() ? order.reversed() : order);
    return values;
  }

  private Operand spelt(Operand constant) {
    if (run.textOf(constant).isPresent()) {
      return constant;
    } else if (!constant.is(Kind.INTEGER) || constant.scalar().op() == Op.LARGE) {
      throw new ExpressionException("`str` is supported only for strings and integers");
    }
    return run.string(Long.toString(Unrolling.whole(constant)));
  }
}
