package adopting.compile;

import adopting.engine.core.cost.Costs;
import adopting.engine.core.cost.LambdaCost;
import adopting.model.Constraint;
import adopting.model.Cost;
import adopting.model.InvalidProblemException;
import adopting.model.internal.BoundedRule;
import java.math.BigDecimal;

/** A user's code with too many tuples to tabulate, held to the range promised for it. */
record WideLambda(
    String name, Constraint.Rule rule, BigDecimal lowest, BigDecimal highest, int sign) {
  private static final BigDecimal USUAL_HIGHEST = BigDecimal.valueOf(1_000_000_000);

  /** Wraps {@code rule}, which is the constraint's own over its distinct variables. */
  static WideLambda of(Constraint constraint, Constraint.Rule rule, int sign) {
    return constraint.rule() instanceof BoundedRule promise
        ? new WideLambda(constraint.name(), rule, promise.lowest(), promise.highest(), sign)
        : new WideLambda(constraint.name(), rule, BigDecimal.ZERO, USUAL_HIGHEST, sign);
  }

  NormalisedCosts shifted() {
    BigDecimal span = highest.subtract(lowest);
    return new NormalisedCosts(
        sign > 0 ? lowest : highest.negate(),
        span,
        places(),
        scale ->
            new LambdaCost(
                tuple -> units(rule.cost(tuple), scale),
                span.movePointRight(scale).longValueExact(),
                true));
  }

  private int places() {
    return Math.max(0, Math.max(lowest.scale(), highest.scale()));
  }

  private long units(Cost cost, int scale) {
    if (cost.isForbidden()) {
      return Costs.INFINITE;
    }
    BigDecimal value = cost.value();
    if (value.compareTo(lowest) < 0 || value.compareTo(highest) > 0 || value.scale() > places()) {
      throw new InvalidProblemException(
          "constraint `"
              + name
              + "` gave "
              + cost
              + ", but is too wide to tabulate and was taken"
              + " to lie in "
              + lowest
              + ".."
              + highest
              + " with "
              + places()
              + " decimal places; state its range with between(...)");
    }
    BigDecimal shifted = sign > 0 ? value.subtract(lowest) : highest.subtract(value);
    return shifted.movePointRight(scale).longValueExact();
  }
}
