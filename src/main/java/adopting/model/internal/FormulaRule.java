package adopting.model.internal;

import adopting.expression.ExpressionException;
import adopting.expression.Formula;
import adopting.model.Constraint;
import adopting.model.Cost;
import adopting.model.InvalidProblemException;

/**
 * A formula that is evaluated when asked, since its table would be too large.
 *
 * @param origin how an error starts, such as the file and line
 */
public record FormulaRule(Formula formula, String origin) implements Constraint.Rule {
  @Override
  public Cost cost(int[] positions) {
    try {
      return TableRule.toCost(formula.units(positions), formula.places());
    } catch (ExpressionException e) {
      throw new InvalidProblemException(origin + e.getMessage(), e);
    }
  }
}
