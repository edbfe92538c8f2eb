package adopting.expression;

import adopting.expression.Piecewise.Line;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Recognises a formula that is a piecewise-linear function of one sum. It computes in exact
 * decimals, and gives up wherever the formula's floating point could give another result.
 */
public final class SumRecogniser {
  private final LinearTerms terms;
  private final List<Instruction> instructions;
  private final Map<Integer, Value> known = new HashMap<>();
  private @Nullable Total total;
  private @Nullable Total constantTotal;

  private record Value(Piecewise exact, Accuracy accuracy) {
    Value negated() {
      return new Value(exact.negated(), accuracy);
    }

    Value plus(Value other) {
      return new Value(exact.plus(other.exact), accuracy.plus(other.accuracy));
    }

    Value times(Value other) {
      return new Value(exact.times(other.exact), accuracy.times(other.accuracy));
    }

    Value max(Value other) {
      return new Value(exact.max(other.exact), accuracy.or(other.accuracy));
    }

    /** Whether the sign passes a test. With rounding errors, an exact zero may have any sign. */
    Value hasSign(IntPredicate test) {
      boolean rounded = accuracy.error() > 0;
      if (rounded && !accuracy.roundsExactly(accuracy.places())) {
        throw new ArithmeticException("rounding may change a comparison");
      }
      return new Value(
          exact.mapSign(
              sign -> rounded && sign == 0 ? Line.UNDECIDED : Line.truth(test.test(sign))),
          Accuracy.TRUTH);
    }

    Value choose(Value ifTrue, Value ifFalse) {
      return new Value(
          hasSign(sign -> sign != 0).exact.choose(ifTrue.exact, ifFalse.exact),
          ifTrue.accuracy.or(ifFalse.accuracy));
    }
  }

  private SumRecogniser(Formula formula, int[] sizes) {
    this.terms = new LinearTerms(formula, sizes);
    this.instructions = formula.program().instructions();
  }

  /** The sum that gives the formula's very result for every tuple, if one is found. */
  public static Optional<WeightedSum> recognise(Formula formula, int[] sizes) {
    try {
      return new SumRecogniser(formula, sizes).result(formula);
    } catch (ArithmeticException | ExpressionException notSuchASum) {
      return Optional.empty();
    }
  }

  private Optional<WeightedSum> result(Formula formula) {
    Value result = value(formula.program().root());
    if (total == null && formula.hasLargeConstant()) {
      // A wide formula could not hold such a penalty.
      total = constantTotal;
    }
    Line forbidden = Line.infinite(formula.maximising() ? -1 : 1);
    if (total == null
        || !result.accuracy().roundsExactly(formula.places())
        || !result.exact().pieces().stream()
            .allMatch(piece -> piece.line().isNumber() || piece.line().equals(forbidden))) {
      return Optional.empty();
    }
    return Optional.of(
            WeightedSum.of(total, result.exact().plus(Piecewise.of(Line.ZERO, total.most()))))
        .filter(sum -> sum.places() <= formula.places());
  }

  private Value value(int at) {
    Value value = known.get(at);
    if (value == null) {
      value = terms.isConstant(at) ? constant(at) : terms.isLinear(at) ? sum(at) : computed(at);
      known.put(at, value);
    }
    return value;
  }

  private Value constant(int at) {
    if (instructions.get(at).op() == Op.FAIL) {
      return flat(Line.UNKNOWN, Accuracy.ZERO);
    } else if (instructions.get(at).op() == Op.LARGE) {
      // A formula computes exactly with such numbers.
      return flat(Line.constant(new BigDecimal(instructions.get(at).text())), Accuracy.ZERO);
    }
    double value = terms.values(at)[0];
    return Double.isInfinite(value)
        ? flat(Line.infinite(value > 0 ? 1 : -1), Accuracy.ZERO)
        : flat(terms.constant(at));
  }

  private static Value flat(LinearTerms.Constant constant) {
    return flat(Line.constant(constant.value()), constant.accuracy());
  }

  private static Value flat(Line line, Accuracy accuracy) {
    return new Value(Piecewise.constant(line), accuracy);
  }

  private Value computed(int at) {
    Op op = instructions.get(at).op();
    int[] operands = instructions.get(at).operands();
    return switch (op) {
      case ADD -> added(operands);
      case NEGATE -> value(operands[0]).negated();
      case MULTIPLY -> value(operands[0]).times(value(operands[1]));
      case DIVIDE -> value(operands[0]).times(flat(terms.inverse(constantOperand(operands[1]))));
      case POWER -> squared(operands);
      case ABS -> value(operands[0]).max(value(operands[0]).negated());
      case TRUNCATE -> whole(value(operands[0]));
      case MAX -> Arrays.stream(operands).mapToObj(this::value).reduce(Value::max).orElseThrow();
      case MIN ->
          Arrays.stream(operands)
              .mapToObj(o -> value(o).negated())
              .reduce(Value::max)
              .orElseThrow()
              .negated();
      case EQUAL -> difference(operands).hasSign(sign -> sign == 0);
      case LESS -> difference(operands).hasSign(sign -> sign < 0);
      case AT_MOST -> difference(operands).hasSign(sign -> sign <= 0);
      case NOT -> value(operands[0]).hasSign(sign -> sign == 0);
      case AND, OR -> connected(op == Op.AND, operands);
      case CASE -> chosen(operands);
      default -> throw new ArithmeticException(op + " is not piecewise linear");
    };
  }

  private int constantOperand(int at) {
    if (!terms.isConstant(at)) {
      throw new ArithmeticException("a divisor or an exponent varies");
    }
    return at;
  }

  private Value squared(int[] operands) {
    Value base = whole(value(operands[0]));
    if (terms.values(constantOperand(operands[1]))[0] != 2) {
      throw new ArithmeticException("a power is not a square");
    }
    return base.times(base);
  }

  private static Value whole(Value value) {
    if (value.accuracy().places() > 0 || value.accuracy().error() > 0) {
      throw new ArithmeticException("a value may not be whole");
    }
    return value;
  }

  /** The bound on the error of a sum holds for any order, with one more rounding for each term. */
  private Value added(int[] operands) {
    int[] varying =
        Arrays.stream(operands).filter(o -> terms.isLinear(o) && !terms.isConstant(o)).toArray();
    Value result = sum(varying);
    for (int operand : operands) {
      if (!terms.isLinear(operand) || terms.isConstant(operand)) {
        result = result.plus(value(operand));
      }
    }
    Accuracy accuracy = result.accuracy();
    double reordering =
        accuracy.error() == 0 ? 0 : operands.length * Math.ulp(accuracy.magnitude());
    return new Value(result.exact(), accuracy.plus(new Accuracy(0, 0, reordering)));
  }

  private Value difference(int[] sides) {
    if (Arrays.stream(sides).anyMatch(side -> terms.isConstant(side) || !terms.isLinear(side))) {
      return value(sides[0]).plus(value(sides[1]).negated());
    }
    LinearTerms.Sum sum = terms.new Sum();
    Accuracy left = sum.add(sides[0], BigDecimal.ONE);
    Accuracy right = sum.add(sides[1], BigDecimal.ONE.negate());
    return new Value(function(sum.total()), left.plus(right));
  }

  /** Conditions that each read one variable are counted. */
  private Value connected(boolean all, int[] operands) {
    if (Arrays.stream(operands).allMatch(terms::isUnaryTruth)) {
      int needed = all ? operands.length : 1;
      Value missing = flat(Line.constant(BigDecimal.valueOf(-needed)), new Accuracy(needed, 0, 0));
      return sum(operands).plus(missing).hasSign(sign -> sign >= 0);
    }
    Value result = value(operands[0]);
    for (int i = 1; i < operands.length; i++) {
      Value next = value(operands[i]);
      result = all ? result.choose(next, result) : result.choose(result, next);
    }
    return result;
  }

  private Value chosen(int[] operands) {
    Value result = value(operands[operands.length - 1]);
    for (int i = operands.length - 3; i >= 0; i -= 2) {
      result = value(operands[i]).choose(value(operands[i + 1]), result);
    }
    return result;
  }

  private Value sum(int... operands) {
    if (operands.length == 0) {
      return flat(Line.ZERO, Accuracy.ZERO);
    }
    LinearTerms.Sum sum = terms.new Sum();
    Accuracy accuracy = sum.addAll(operands, BigDecimal.ONE);
    return new Value(function(sum.total()), accuracy);
  }

  /** A sum as a function of the formula's one total, which is that of the first sum that varies. */
  private Piecewise function(Total sum) {
    if (sum.most() == 0) {
      constantTotal = sum;
      return Piecewise.constant(sum.line());
    } else if (total == null) {
      total = sum.sparser();
    }
    Total aligned = sum.hasWeightsOf(total) ? sum : sum.reversed();
    if (!aligned.hasWeightsOf(total)) {
      throw new ArithmeticException("there are two different sums");
    }
    return Piecewise.of(aligned.line(), total.most());
  }
}
