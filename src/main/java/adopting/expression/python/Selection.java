package adopting.expression.python;

import adopting.expression.Expression;
import adopting.expression.Op;
import adopting.expression.Simplified;
import adopting.expression.python.Operand.Choice;
import adopting.expression.python.Operand.Kind;
import adopting.expression.python.Operand.Scalar;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Joins the values that something has under several conditions into one operand. */
final class Selection {
  private Selection() {}

  /** The first value whose condition holds. One always does, so the last is not tested. */
  static Operand of(List<Expression> conditions, List<Operand> values, boolean exclusive) {
    List<Expression> open = new ArrayList<>();
    List<Operand> possible = new ArrayList<>();
    for (int i = 0;
        i < values.size() && (open.isEmpty() || !open.get(open.size() - 1).isTrue());
        i++) {
      if (!conditions.get(i).isFalse() || (i == values.size() - 1 && open.isEmpty())) {
        open.add(conditions.get(i));
        possible.add(values.get(i));
      }
    }
    if (open.get(0).op() == Op.FAIL) {
      return Scalar.of(open.get(0));
    } else if (possible.stream().allMatch(Operand::isFailure)
        || possible.stream().allMatch(value -> isSame(value, possible.get(0)))) {
      return possible.get(0);
    } else if (!possible.stream().allMatch(Scalar.class::isInstance)) {
      return new Choice(open, possible, exclusive);
    }
    return new Scalar(
        cases(open, possible.stream().map(Operand::scalar).toList()), kindOf(possible));
  }

  static Operand of(Expression condition, Operand ifTrue, Operand ifFalse) {
    return of(List.of(condition, Simplified.TRUE), List.of(ifTrue, ifFalse), false);
  }

  /**
   * The same, for something that was {@code before}. If each branch only added to it, the result
   * stays a sum. Otherwise {@code if c: total += 1} in a loop would double the total's size each
   * time.
   */
  static Operand updated(
      @Nullable Operand before, List<Expression> conditions, List<Operand> values) {
    if (!(before instanceof Scalar base) || values.size() == 1) {
      return of(conditions, values, false);
    }
    List<List<Expression>> added = new ArrayList<>();
    for (Operand value : values) {
      Optional<List<Expression>> terms =
          value instanceof Scalar sum
              ? Simplified.addedTo(base.value(), sum.value())
              : Optional.empty();
      if (terms.isEmpty()) {
        return of(conditions, values, false);
      }
      added.add(terms.get());
    }
    // Term by term, so that floating point rounds as it does in Python.
    List<Expression> terms = new ArrayList<>(List.of(base.value()));
    int most = added.stream().mapToInt(List::size).max().orElse(0);
    for (int term = 0; term < most; term++) {
      List<Operand> byBranch = new ArrayList<>();
      for (List<Expression> branch : added) {
        byBranch.add(Scalar.of(term < branch.size() ? branch.get(term) : Simplified.FALSE));
      }
      terms.add(of(conditions, byBranch, false).scalar());
    }
    return most == 0 ? base : new Scalar(Expression.of(Op.ADD, terms), kindOf(values));
  }

  /** What all of these are known to be. A failure has every kind. */
  static Kind kindOf(List<Operand> values) {
    for (Kind kind : List.of(Kind.INTEGER, Kind.TEXT)) {
      if (values.stream().allMatch(value -> value.is(kind) || value.isFailure())) {
        return kind;
      }
    }
    return Kind.OTHER;
  }

  // Choices can share their parts, so comparing them by content could take exponential time.
  @SuppressWarnings("ReferenceEquality")
  private static boolean isSame(Operand a, Operand b) {
    return a == b || (a instanceof Scalar && a.equals(b));
  }

  private static Expression cases(List<Expression> conditions, List<Expression> values) {
    Expression first = conditions.get(0);
    if (values.size() == 2 && (first.op() == Op.LESS || first.op() == Op.AT_MOST)) {
      // A running minimum or maximum, which would otherwise double in size with each item.
      Expression lower = first.operands().get(0);
      Expression higher = first.operands().get(1);
      if (lower.hasFormOf(values.get(0)) && higher.hasFormOf(values.get(1))) {
        return Expression.of(Op.MIN, values);
      } else if (lower.hasFormOf(values.get(1)) && higher.hasFormOf(values.get(0))) {
        return Expression.of(Op.MAX, values);
      }
    }
    List<Expression> cases = new ArrayList<>();
    for (int i = 0; i < values.size() - 1; i++) {
      cases.add(conditions.get(i));
      cases.add(values.get(i));
    }
    cases.add(values.get(values.size() - 1));
    return Expression.of(Op.CASE, cases);
  }
}
