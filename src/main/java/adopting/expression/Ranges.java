package adopting.expression;

import java.util.Arrays;
import java.util.List;

/** Interval analysis: a range that holds every value of a program over a partial tuple. */
final class Ranges {
  private final Range[] ranges;

  private Ranges(int steps) {
    this.ranges = new Range[steps];
  }

  static Range of(Program program, List<Axis> axes, int[] partial) {
    Ranges analysis = new Ranges(program.steps().size());
    for (int at = 0; at <= program.root(); at++) {
      Step step = program.steps().get(at);
      analysis.ranges[at] =
          step.op() == Op.VARIABLE
              ? variable(axes.get((int) step.bits()), partial[(int) step.bits()])
              : analysis.range(step);
    }
    return analysis.ranges[program.root()];
  }

  /** The range over all tuples. */
  static Range ofAll(Program program, List<Axis> axes) {
    int[] open = new int[axes.size()];
    Arrays.fill(open, -1);
    return of(program, axes, open);
  }

  private static Range variable(Axis axis, int position) {
    return position < 0 ? axis.whole() : Range.point(axis.value(position), axis.places());
  }

  private Range range(Step step) {
    int[] operands = step.operands();
    return switch (step.op()) {
      case CONSTANT -> Range.point(step.constant(), step.places());
      case FAIL -> Range.NOTHING;
      case NOT -> ranges[operands[0]].negated();
      case NEGATE, ABS, TRUNCATE -> RangeArithmetic.apply(step.op(), ranges[operands[0]].numbers());
      case AND -> and(operands);
      case OR -> or(operands);
      case CASE -> chosen(operands);
      case DISTINCT -> distinct(operands);
      default -> folded(step.op(), operands);
    };
  }

  private Range folded(Op op, int[] operands) {
    Range result = ranges[operands[0]];
    for (int i = 1; i < operands.length; i++) {
      Range next = ranges[operands[i]];
      result =
          switch (op) {
            case EQUAL, LESS, AT_MOST -> compared(op, result, next);
            case MIN, MAX -> extreme(op, result, next);
            default -> RangeArithmetic.apply(op, result.numbers(), next.numbers()).numbers();
          };
    }
    return result;
  }

  private static Range compared(Op op, Range a, Range b) {
    if (a.infinite() || b.infinite()) {
      return Range.truth(true, true);
    }
    return switch (op) {
      case LESS -> Range.truth(a.high() >= b.low(), a.low() < b.high());
      case AT_MOST -> Range.truth(a.high() > b.low(), a.low() <= b.high());
      default ->
          Range.truth(
              !(a.isPoint() && b.isPoint() && a.low() == b.low()),
              a.low() <= b.high() && b.low() <= a.high());
    };
  }

  private static Range extreme(Op op, Range a, Range b) {
    Range either = a.or(b);
    if (either.infinite()) {
      return either;
    }
    return op == Op.MIN
        ? new Range(either.low(), Math.min(a.high(), b.high()), either.places(), false)
        : new Range(Math.max(a.low(), b.low()), either.high(), either.places(), false);
  }

  private Range and(int[] operands) {
    Range result = Range.NOTHING;
    for (int i = 0; i < operands.length - 1; i++) {
      Range operand = ranges[operands[i]];
      result = operand.contains(0) ? result.or(Range.point(0, 0)) : result;
      if (operand.contains(Values.EMPTY_TEXT)) {
        result = result.or(Range.point(Values.EMPTY_TEXT, 0));
      }
      if (!operand.canBeTrue()) {
        return result;
      }
    }
    return result.or(ranges[operands[operands.length - 1]]);
  }

  private Range or(int[] operands) {
    Range result = Range.NOTHING;
    for (int i = 0; i < operands.length - 1; i++) {
      Range operand = ranges[operands[i]];
      if (operand.canBeTrue()) {
        boolean skipsZero = operand.low() == 0 && operand.places() == 0;
        result =
            result.or(skipsZero ? new Range(1, operand.high(), 0, operand.infinite()) : operand);
      }
      if (!operand.canBeFalse()) {
        return result;
      }
    }
    return result.or(ranges[operands[operands.length - 1]]);
  }

  private Range chosen(int[] operands) {
    Range result = Range.NOTHING;
    for (int i = 0; i + 1 < operands.length; i += 2) {
      Range condition = ranges[operands[i]];
      result = condition.canBeTrue() ? result.or(ranges[operands[i + 1]]) : result;
      if (!condition.canBeFalse()) {
        return result;
      }
    }
    return result.or(ranges[operands[operands.length - 1]]);
  }

  private Range distinct(int[] operands) {
    double[] known = new double[operands.length];
    int count = 0;
    Range all = Range.NOTHING;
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
    return new Range(Math.max(1, different), most, 0, false);
  }
}
