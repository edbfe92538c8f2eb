package adopting.expression;

import static adopting.expression.Expression.number;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.stream.IntStream;

/** States a weighted sum as a formula, for a writer. */
public final class SumExpressions {
  /** Numbers below this come back from floating point as they were. */
  private static final double MAX_EXACT = 1e13;

  private SumExpressions() {}

  /**
   * A program with the sum's results, unless it would be too large or not exact.
   *
   * @param domains the values of each variable, as they are written
   */
  public static Optional<Program> of(WeightedSum sum, List<List<?>> domains, boolean maximising) {
    LongSummaryStatistics units = sum.finiteUnits(1);
    if (sum.places() > Formula.EXACT_PLACES
        || sum.places() < 0
        || Math.max(sum.most(), Math.max(units.getMax(), -units.getMin())) >= MAX_EXACT) {
      return Optional.empty();
    }
    try {
      List<Expression> terms = new ArrayList<>();
      for (int column = 0; column < domains.size(); column++) {
        addTerms(
            Expression.variable(column), domains.get(column), sum.weights().get(column), terms);
      }
      Expression cost = cost(sum, Expression.of(Op.ADD, terms), maximising);
      return Optional.of(Program.of(cost, new HashMap<>()));
    } catch (ExpressionException e) {
      return Optional.empty();
    }
  }

  /** Adds at least one term, so that the variable keeps its column. */
  private static void addTerms(
      Expression variable, List<?> values, long[] weights, List<Expression> terms) {
    if (weights.length > 1
        && values.get(0) instanceof Integer first
        && IntStream.range(0, weights.length)
            .allMatch(
                i ->
                    values.get(i).equals(first + i)
                        && weights[i] == weights[0] + i * (weights[1] - weights[0]))) {
      long slope = weights[1] - weights[0];
      long zero = slope < 0 ? first + weights.length - 1L : first;
      terms.add(times(slope, plus(variable, (double) -zero)));
      return;
    }
    List<Expression> constants = values.stream().map(SumExpressions::constant).toList();
    if (constants.stream().map(c -> List.of(c.value(), c.text())).distinct().count()
        < weights.length) {
      throw new ExpressionException("a formula cannot tell two values apart");
    }
    int before = terms.size();
    for (int i = 0; i < weights.length; i++) {
      if (weights[i] > 0 || (i == weights.length - 1 && terms.size() == before)) {
        terms.add(times(weights[i], Expression.of(Op.EQUAL, variable, constants.get(i))));
      }
    }
    Expression.checkLimits(terms.size(), 0);
  }

  private static Expression constant(Object value) {
    if (value instanceof Boolean truth) {
      return number(Values.of(truth));
    } else if (value instanceof Number amount && Double.isFinite(amount.doubleValue())) {
      return number(
          amount instanceof Float ? Double.parseDouble(amount.toString()) : amount.doubleValue());
    }
    return Expression.leaf(Op.CONSTANT, Values.EMPTY_TEXT, value.toString());
  }

  private static Expression cost(WeightedSum sum, Expression total, boolean maximising) {
    Optional<WeightedSum.Piece> allowed = sum.allowedRange();
    if (allowed.isPresent()) {
      return within(allowed.get(), sum.most(), total).required(maximising);
    }
    List<Expression> cases = new ArrayList<>();
    for (WeightedSum.Piece piece : sum.pieces()) {
      if (piece.to() < sum.most()) {
        cases.add(Expression.of(Op.AT_MOST, total, number((double) piece.to())));
      }
      cases.add(
          piece.forbids()
              ? number(maximising ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY)
              : line(piece, total, sum.places()));
    }
    return Expression.of(Op.CASE, cases);
  }

  private static Expression within(WeightedSum.Piece range, long most, Expression total) {
    Expression from = number((double) range.from());
    Expression low = Expression.of(Op.AT_MOST, from, total);
    Expression high = Expression.of(Op.AT_MOST, total, number((double) range.to()));
    if (range.from() == 0 || range.to() == most) {
      return range.from() == 0 ? high : low;
    }
    return range.from() == range.to()
        ? Expression.of(Op.EQUAL, total, from)
        : Expression.of(Op.AND, low, high);
  }

  private static Expression line(WeightedSum.Piece piece, Expression total, int places) {
    double base = BigDecimal.valueOf(piece.base(), places).doubleValue();
    double slope = BigDecimal.valueOf(piece.slope(), places).doubleValue();
    return slope == 0
        ? number(base)
        : plus(
            Expression.of(Op.MULTIPLY, number(slope), plus(total, (double) -piece.from())), base);
  }

  private static Expression plus(Expression value, double constant) {
    return constant == 0 ? value : Expression.of(Op.ADD, value, number(constant));
  }

  private static Expression times(long weight, Expression value) {
    return weight == 1 ? value : Expression.of(Op.MULTIPLY, number((double) weight), value);
  }
}
