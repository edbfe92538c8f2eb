package adopting.expression.python;

import adopting.expression.Expression;
import adopting.expression.MathFunction;
import adopting.expression.Op;
import adopting.expression.Simplified;
import adopting.expression.python.Operand.Builtin;
import adopting.expression.python.Operand.Kind;
import adopting.expression.python.Operand.Scalar;
import adopting.expression.python.Operand.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The members of the modules {@code math} and {@code itertools}. */
record PythonModules(Unrolling run) {
  private static final Map<String, List<String>> MEMBERS =
      Map.of(
          "math",
          List.of(
              "acos",
              "acosh",
              "asin",
              "asinh",
              "atan",
              "atan2",
              "atanh",
              "cbrt",
              "ceil",
              "comb",
              "copysign",
              "cos",
              "cosh",
              "degrees",
              "dist",
              "e",
              "exp",
              "exp2",
              "expm1",
              "fabs",
              "factorial",
              "floor",
              "fmod",
              "fsum",
              "gcd",
              "hypot",
              "inf",
              "isclose",
              "isfinite",
              "isinf",
              "isnan",
              "isqrt",
              "lcm",
              "log",
              "log10",
              "log1p",
              "log2",
              "perm",
              "pi",
              "pow",
              "prod",
              "radians",
              "sin",
              "sinh",
              "sqrt",
              "tan",
              "tanh",
              "tau",
              "trunc"),
          "itertools",
          List.of("combinations", "permutations", "product"));

  private static final Expression INFINITY = Expression.number(Double.POSITIVE_INFINITY);
  private static final Set<String> WHOLE =
      Set.of("ceil", "comb", "factorial", "floor", "gcd", "isqrt", "lcm", "perm", "trunc");

  static boolean exists(String module) {
    return MEMBERS.containsKey(module);
  }

  static boolean has(String module, String member) {
    return MEMBERS.getOrDefault(module, List.of()).contains(member);
  }

  static String unsupportedModule(String name) {
    return "the module `" + name + "` is not supported; `math` and `itertools` are";
  }

  static String unsupportedMember(String module, String member) {
    return "`%s.%s` is not supported; these are: %s"
        .formatted(module, member, String.join(", ", MEMBERS.getOrDefault(module, List.of())));
  }

  /** A module, or one of its members, by its full name. */
  static Operand named(String name) {
    return switch (name) {
      case "math.e" -> Scalar.of(Expression.number(Math.E));
      case "math.pi" -> Scalar.of(Expression.number(Math.PI));
      case "math.tau" -> Scalar.of(Expression.number(2 * Math.PI));
      case "math.inf" -> Scalar.of(INFINITY);
      default -> new Builtin(name);
    };
  }

  Operand call(CallArguments call) {
    String name = call.callee().substring(call.callee().indexOf('.') + 1);
    PythonFunctions functions = new PythonFunctions(run);
    Iteration iteration = new Iteration(run);
    return switch (name) {
      case "combinations", "permutations" ->
          selections(
              call.check(name.equals("combinations") ? 2 : 1, 2), name.equals("combinations"));
      case "product" -> product(call.check(0, Integer.MAX_VALUE, "repeat"));
      case "fsum" ->
          functions.total("+", iteration.items(call.only()), Scalar.of(Simplified.FALSE));
      case "prod" ->
          functions.total(
              "*",
              iteration.items(call.check(1, 1, "start").get(0)),
              call.get(1, "start", Scalar.integer(1)));
      case "dist" ->
          distance(
              iteration.values(call.check(2, 2).get(0), call.quoted()),
              iteration.values(call.get(1), call.quoted()));
      case "isclose" -> Scalar.of(isClose(call.check(2, 2, "rel_tol", "abs_tol")));
      default -> new Scalar(computed(name, call), WHOLE.contains(name) ? Kind.INTEGER : Kind.OTHER);
    };
  }

  private Expression number(Operand operand) {
    return run.map(operand, each -> Scalar.of(each.scalar())).scalar();
  }

  private Expression computed(String name, CallArguments call) {
    switch (name) {
      case "gcd", "lcm", "hypot" -> call.check(1, Integer.MAX_VALUE);
      case "log", "perm" -> call.check(1, 2);
      case "atan2", "comb", "copysign", "fmod", "pow" -> call.check(2, 2);
      default -> call.check(1, 1);
    }
    List<Expression> all = call.values().stream().map(this::number).toList();
    Expression x = all.get(0);
    Expression y = all.get(all.size() - 1);
    return switch (name) {
      case "acosh" -> logOfSumWithRoot(x, -1);
      case "asinh" -> withSignOf(x, logOfSumWithRoot(abs(x), 1));
      case "atanh" ->
          Simplified.of(
              Op.MULTIPLY,
              Expression.number(0.5),
              Simplified.of(
                  Op.ADD,
                  Simplified.call(MathFunction.LOG1P, x),
                  negated(Simplified.call(MathFunction.LOG1P, negated(x)))));
      case "exp2" -> Simplified.of(Op.POWER, Expression.number(2), x);
      case "isnan" -> Simplified.not(Simplified.of(Op.EQUAL, x, x));
      case "perm" ->
          Simplified.of(
              Op.MULTIPLY,
              Simplified.call(MathFunction.COMB, x, y),
              Simplified.call(MathFunction.FACTORIAL, Simplified.of(Op.MIN, x, y)));
      case "ceil" -> negated(Simplified.call(MathFunction.FLOOR, negated(x)));
      case "copysign" -> withSignOf(y, abs(x));
      case "degrees" -> Simplified.of(Op.MULTIPLY, x, Expression.number(180 / Math.PI));
      case "radians" -> Simplified.of(Op.MULTIPLY, x, Expression.number(Math.PI / 180));
      case "fabs" -> abs(x);
      case "fmod" -> withSignOf(x, Simplified.of(Op.MODULO, abs(x), abs(y)));
      case "gcd" ->
          all.stream().reduce(Simplified.FALSE, (a, b) -> Simplified.call(MathFunction.GCD, a, b));
      case "lcm" -> all.stream().reduce(Simplified.TRUE, PythonModules::leastMultiple);
      case "hypot" -> norm(all);
      case "isinf" -> Simplified.of(Op.EQUAL, abs(x), INFINITY);
      case "isfinite" -> Simplified.of(Op.LESS, abs(x), INFINITY);
      case "isqrt" -> Simplified.call(MathFunction.FLOOR, Simplified.call(MathFunction.SQRT, x));
      case "log" ->
          all.size() == 1
              ? Simplified.call(MathFunction.LOG, x)
              : Simplified.of(
                  Op.DIVIDE,
                  Simplified.call(MathFunction.LOG, x),
                  Simplified.call(MathFunction.LOG, y));
      case "pow" -> Simplified.of(Op.POWER, x, y);
      case "trunc" -> Simplified.of(Op.TRUNCATE, x);
      default -> Simplified.call(MathFunction.named(name), all.toArray(new Expression[0]));
    };
  }

  private static Expression negated(Expression value) {
    return Simplified.of(Op.NEGATE, value);
  }

  private static Expression abs(Expression value) {
    return Simplified.of(Op.ABS, value);
  }

  private static Expression withSignOf(Expression sign, Expression size) {
    return Simplified.choose(Simplified.of(Op.LESS, sign, Simplified.FALSE), negated(size), size);
  }

  /** {@code log(x + sqrt(x * x + offset))}. */
  private static Expression logOfSumWithRoot(Expression x, int offset) {
    Expression square =
        Simplified.of(Op.ADD, Simplified.of(Op.MULTIPLY, x, x), Expression.number(offset));
    return Simplified.call(
        MathFunction.LOG, Simplified.of(Op.ADD, x, Simplified.call(MathFunction.SQRT, square)));
  }

  private static Expression leastMultiple(Expression a, Expression b) {
    Expression divisor =
        Simplified.of(Op.MAX, Simplified.TRUE, Simplified.call(MathFunction.GCD, a, b));
    return Simplified.of(Op.FLOOR_DIVIDE, abs(Simplified.of(Op.MULTIPLY, a, b)), divisor);
  }

  private static Expression norm(List<Expression> parts) {
    List<Expression> squares = new ArrayList<>(List.of(Simplified.FALSE));
    parts.forEach(part -> squares.add(Simplified.of(Op.POWER, part, Expression.number(2))));
    return Simplified.call(MathFunction.SQRT, Simplified.of(Op.ADD, squares));
  }

  private Operand distance(List<Operand> from, List<Operand> to) {
    if (from.size() != to.size()) {
      throw new PythonError("`math.dist` needs two points with equally many coordinates");
    }
    run.spendOnItems(from.size());
    return Scalar.of(
        norm(
            IntStream.range(0, from.size())
                .mapToObj(i -> number(new Operators(run).binary("-", from.get(i), to.get(i))))
                .toList()));
  }

  private Expression isClose(CallArguments call) {
    Expression a = number(call.get(0));
    Expression b = number(call.get(1));
    Expression relative = number(call.get(2, "rel_tol", Scalar.of(Expression.number(1e-9))));
    Expression allowed =
        Simplified.of(
            Op.MAX,
            Simplified.of(Op.MULTIPLY, relative, Simplified.of(Op.MAX, abs(a), abs(b))),
            number(call.get(2, "abs_tol", Scalar.integer(0))));
    return Simplified.or(
        List.of(
            Simplified.of(Op.EQUAL, a, b),
            Simplified.and(
                Simplified.of(Op.LESS, Simplified.of(Op.MAX, abs(a), abs(b)), INFINITY),
                Simplified.of(Op.AT_MOST, abs(Simplified.of(Op.ADD, a, negated(b))), allowed))));
  }

  private Operand selections(CallArguments call, boolean ascending) {
    List<Operand> pool = new Iteration(run).values(call.get(0), call.quoted());
    return run.byValue(
        call.get(1, "", Scalar.integer(pool.size())),
        call.quoted(),
        size -> {
          long length = Unrolling.whole(size);
          if (length < 0) {
            throw new PythonError(call.quoted() + " is given a negative length");
          }
          List<List<Integer>> rows = length > pool.size() ? List.of() : List.of(List.of());
          for (long place = 0; place < length && !rows.isEmpty(); place++) {
            long after = length - place - 1;
            rows =
                extended(
                    rows,
                    pool.size(),
                    (row, next) ->
                        ascending
                            ? (row.isEmpty() || next > row.get(row.size() - 1))
                                && next + after < pool.size()
                            : !row.contains(next));
          }
          return tuples(rows, place -> pool);
        });
  }

  private Operand product(CallArguments call) {
    List<List<Operand>> pools =
        call.values().stream().map(each -> new Iteration(run).values(each, call.quoted())).toList();
    return run.byValue(
        call.keywords().getOrDefault("repeat", Scalar.integer(1)),
        call.quoted(),
        repeat -> {
          long length = Math.min(Unrolling.MAX_STEPS, Unrolling.whole(repeat)) * pools.size();
          List<List<Integer>> rows = List.of(List.of());
          for (int place = 0; place < length && !rows.isEmpty(); place++) {
            rows = extended(rows, pools.get(place % pools.size()).size(), (row, next) -> true);
          }
          return tuples(rows, place -> pools.get(place % pools.size()));
        });
  }

  /** Each row of positions, followed by each position that may follow it. */
  private List<List<Integer>> extended(
      List<List<Integer>> rows, int positions, BiPredicate<List<Integer>, Integer> follows) {
    List<List<Integer>> longer = new ArrayList<>();
    for (List<Integer> row : rows) {
      for (int next = 0; next < positions; next++) {
        run.spendCheaply(4L * row.size());
        if (follows.test(row, next)) {
          run.spendOnItems(1);
          longer.add(Stream.concat(row.stream(), Stream.of(next)).toList());
        }
      }
    }
    return longer;
  }

  private Operand tuples(List<List<Integer>> rows, IntFunction<List<Operand>> pools) {
    List<Operand> tuples = new ArrayList<>();
    for (List<Integer> row : rows) {
      tuples.add(
          run.collectionOf(
              Shape.TUPLE,
              IntStream.range(0, row.size())
                  .mapToObj(place -> pools.apply(place).get(row.get(place)))
                  .toList()));
    }
    return run.collectionOf(Shape.ITERATOR, tuples);
  }
}
