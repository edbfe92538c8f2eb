package adopting.engine.core.cost;

import java.util.Arrays;
import java.util.List;

/**
 * A constraint of any width whose cost depends only on a weighted sum, such as a capacity, a cover
 * or an at-most-one.
 *
 * @param weights for each variable of the scope, what each value adds to the total; none negative
 */
public record SumCost(List<long[]> weights, PiecewiseLinear ofTotal) implements CostFunction {
  public SumCost {
    long most = 0;
    for (long[] byValue : weights) {
      Arrays.stream(byValue).forEach(Costs::check);
      most =
          Costs.add(most, Arrays.stream(byValue).max().orElseThrow(IllegalArgumentException::new));
    }
    if (most > ofTotal.most() || most == Costs.INFINITE) {
      throw new IllegalArgumentException("a sum needs a cost for each of its totals");
    }
  }

  @Override
  public long cost(int[] tuple) {
    long total = 0;
    for (int i = 0; i < tuple.length; i++) {
      total += weights.get(i)[tuple[i]];
    }
    return ofTotal.cost(total);
  }

  @Override
  public long lowerBound(int[] partial) {
    long low = 0;
    long high = 0;
    for (int i = 0; i < partial.length; i++) {
      long[] byValue = weights.get(i);
      long least = byValue[Math.max(0, partial[i])];
      long most = least;
      for (int value = 1; partial[i] == UNASSIGNED && value < byValue.length; value++) {
        least = Math.min(least, byValue[value]);
        most = Math.max(most, byValue[value]);
      }
      low += least;
      high += most;
    }
    return ofTotal.least(low, high);
  }

  @Override
  public long ceiling() {
    return ofTotal.ceiling();
  }

  @Override
  public boolean mayForbid() {
    return Arrays.stream(ofTotal.bases()).anyMatch(base -> base == Costs.INFINITE);
  }
}
