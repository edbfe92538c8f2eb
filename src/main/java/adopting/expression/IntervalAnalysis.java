package adopting.expression;

import java.util.Arrays;
import java.util.List;

/** Interval analysis: a range that holds every value of a program over a partial tuple. */
final class IntervalAnalysis {
  private final Interval[] ranges;

  private IntervalAnalysis(int instructions) {
    this.ranges = new Interval[instructions];
  }

  static Interval of(Program program, List<Axis> axes, int[] partial) {
    IntervalAnalysis analysis = new IntervalAnalysis(program.instructions().size());
    for (int at = 0; at <= program.root(); at++) {
      Instruction instruction = program.instructions().get(at);
      analysis.ranges[at] =
          instruction.op() == Op.VARIABLE
              ? variable(axes.get((int) instruction.bits()), partial[(int) instruction.bits()])
              : analysis.range(instruction);
    }
    return analysis.ranges[program.root()];
  }

  /** The range over all tuples. */
  static Interval ofAll(Program program, List<Axis> axes) {
    int[] open = new int[axes.size()];
    Arrays.fill(open, -1);
    return of(program, axes, open);
  }

  private static Interval variable(Axis axis, int position) {
    return position < 0 ? axis.whole() : Interval.point(axis.value(position), axis.places());
  }

  private Interval range(Instruction instruction) {
    int[] operands = instruction.operands();
    return switch (instruction.op()) {
      case CONSTANT -> Interval.point(instruction.constant(), instruction.places());
      case FAIL -> Interval.EMPTY;
      case LARGE -> Interval.anyNumber(0);
      case CALL ->
          MathFunction.named(instruction.text())
              .range(
                  ranges[operands[0]].numbers(), ranges[operands[operands.length - 1]].numbers());
      case NOT -> ranges[operands[0]].negated();
      case NEGATE, ABS, TRUNCATE ->
          IntervalArithmetic.apply(instruction.op(), ranges[operands[0]].numbers());
      case AND -> and(operands);
      case OR -> or(operands);
      case CASE -> chosen(operands);
      case DISTINCT -> distinct(operands);
      default -> folded(instruction.op(), operands);
    };
  }

  private Interval folded(Op op, int[] operands) {
    Interval result = ranges[operands[0]];
    for (int i = 1; i < operands.length; i++) {
      Interval next = ranges[operands[i]];
      result =
          switch (op) {
            case EQUAL, LESS, AT_MOST -> compared(op, result, next);
            case MIN, MAX -> extreme(op, result, next);
            default -> IntervalArithmetic.apply(op, result.numbers(), next.numbers()).numbers();
          };
    }
    return result;
  }

  private static Interval compared(Op op, Interval a, Interval b) {
    if (a.infinite() || b.infinite()) {
      return Interval.truth(true, true);
    }
    return switch (op) {
      case LESS -> Interval.truth(a.high() >= b.low(), a.low() < b.high());
      case AT_MOST -> Interval.truth(a.high() > b.low(), a.low() <= b.high());
      default ->
          Interval.truth(
              !(a.isPoint() && b.isPoint() && a.low() == b.low()),
              a.low() <= b.high() && b.low() <= a.high());
    };
  }

  private static Interval extreme(Op op, Interval a, Interval b) {
    Interval either = a.or(b);
    if (either.infinite()) {
      return either;
    }
    return op == Op.MIN
        ? new Interval(either.low(), Math.min(a.high(), b.high()), either.places(), false)
        : new Interval(Math.max(a.low(), b.low()), either.high(), either.places(), false);
  }

  private Interval and(int[] operands) {
    Interval result = Interval.EMPTY;
    for (int i = 0; i < operands.length - 1; i++) {
      Interval operand = ranges[operands[i]];
      result = operand.contains(0) ? result.or(Interval.point(0, 0)) : result;
      if (operand.contains(Values.EMPTY_TEXT)) {
        result = result.or(Interval.point(Values.EMPTY_TEXT, 0));
      }
      if (!operand.canBeTrue()) {
        return result;
      }
    }
    return result.or(ranges[operands[operands.length - 1]]);
  }

  private Interval or(int[] operands) {
    Interval result = Interval.EMPTY;
    for (int i = 0; i < operands.length - 1; i++) {
      Interval operand = ranges[operands[i]];
      if (operand.canBeTrue()) {
        boolean skipsZero = operand.low() == 0 && operand.places() == 0;
        result =
            result.or(skipsZero ? new Interval(1, operand.high(), 0, operand.infinite()) : operand);
      }
      if (!operand.canBeFalse()) {
        return result;
      }
    }
    return result.or(ranges[operands[operands.length - 1]]);
  }

  private Interval chosen(int[] operands) {
    Interval result = Interval.EMPTY;
    for (int i = 0; i + 1 < operands.length; i += 2) {
      Interval condition = ranges[operands[i]];
      result = condition.canBeTrue() ? result.or(ranges[operands[i + 1]]) : result;
      if (!condition.canBeFalse()) {
        return result;
      }
    }
    return result.or(ranges[operands[operands.length - 1]]);
  }

  private Interval distinct(int[] operands) {
    double[] known = new double[operands.length];
    int count = 0;
    Interval all = Interval.EMPTY;
    for (int operand : operands) {
      all = all.or(ranges[operand]);
      if (ranges[operand].isPoint()) {
        known[count++] = ranges[operand].low();
      }
    }
    int different = Values.countDistinct(known, count);
    double most = different + operands.length - count;
    if (all.places() == 0 && !all.infinite() && !all.isEmpty()) {
      most = Math.min(most, all.high() - all.low() + 1);
    }
    return new Interval(Math.max(1, different), most, 0, false);
  }
}
