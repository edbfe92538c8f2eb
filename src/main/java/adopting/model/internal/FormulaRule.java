package adopting.model.internal;

import adopting.expression.ExpressionException;
import adopting.expression.Formula;
import adopting.model.Constraint;
import adopting.model.Cost;
import adopting.model.InvalidProblemException;
import java.math.BigDecimal;

/**
 * A formula that is evaluated when asked, since its table would be too large.
 *
 * @param origin how an error starts, such as the file and line
 */
public record FormulaRule(Formula formula, String origin) implements Constraint.Rule {
  @Override
  public Cost cost(int[] positions) {
    try {
      return toCost(formula, formula.units(positions));
    } catch (ExpressionException e) {
      throw new InvalidProblemException(origin + e.getMessage(), e);
    }
  }

  public static Cost toCost(Formula formula, long units) {
    return units == Formula.FORBIDDEN
        ? Cost.FORBIDDEN
        : Cost.of(BigDecimal.valueOf(units, formula.places()));
  }
}
