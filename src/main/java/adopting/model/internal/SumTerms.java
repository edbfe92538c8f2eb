package adopting.model.internal;

import adopting.expression.WeightedSum;
import adopting.model.Constraint;
import adopting.model.InvalidProblemException;
import adopting.model.Variable;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Collects what each value of some variables adds to a sum. */
public final class SumTerms {
  private final Map<Variable<?>, BigDecimal[]> terms = new LinkedHashMap<>();

  /** Puts a variable in the scope, even if none of its values is given a weight. */
  public void include(Variable<?> variable) {
    weights(variable);
  }

  /** Adds to the weight of the value at this position. */
  public void add(Variable<?> variable, int position, BigDecimal weight) {
    BigDecimal[] weights = weights(variable);
    weights[position] = weights[position].add(weight);
  }

  private BigDecimal[] weights(Variable<?> variable) {
    return terms.computeIfAbsent(
        variable,
        key -> {
          BigDecimal[] zeros = new BigDecimal[key.values().size()];
          Arrays.fill(zeros, BigDecimal.ZERO);
          return zeros;
        });
  }

  /** The constraint that holds the sum to some limits. */
  public Constraint limited(WeightedSum.Limit... limits) {
    try {
      WeightedSum sum = WeightedSum.limited(List.copyOf(terms.values()), List.of(limits));
      return Constraint.ofRule(List.copyOf(terms.keySet()), new WeightedSumRule(sum, null));
    } catch (ArithmeticException e) {
      throw new InvalidProblemException(
          "a sum or its cost needs more than 18 digits to be exact; use smaller or rounder numbers",
          e);
    }
  }
}
