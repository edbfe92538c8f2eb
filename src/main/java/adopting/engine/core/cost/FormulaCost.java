package adopting.engine.core.cost;

import adopting.expression.ExpressionException;
import adopting.expression.Formula;

/**
 * Costs computed from a formula too wide to tabulate.
 *
 * @param best a result of the formula that no tuple betters, which therefore costs zero
 * @param unit the engine's units in one of the formula's
 * @param origin how an error starts, such as the file and line
 */
public record FormulaCost(Formula formula, long best, long unit, String origin)
    implements CostFunction {
  public FormulaCost {
    Formula.Bounds bounds = formula.bounds();
    long span = Math.max(0, bounds.high() - bounds.low());
    if (best != best(formula) || unit < 1 || span > (Costs.INFINITE - 1) / unit) {
      throw new IllegalArgumentException("the costs of a formula are out of range");
    }
  }

  /** The result that is to cost zero. */
  public static long best(Formula formula) {
    Formula.Bounds bounds = formula.bounds();
    return bounds.low() > bounds.high() ? 0 : formula.maximising() ? bounds.high() : bounds.low();
  }

  @Override
  public long cost(int[] tuple) {
    try {
      long result = formula.units(tuple);
      return result == Formula.FORBIDDEN ? Costs.INFINITE : shifted(result);
    } catch (ExpressionException e) {
      throw new IllegalStateException(origin + e.getMessage(), e);
    }
  }

  @Override
  public long lowerBound(int[] partial) {
    Formula.Bounds bounds = formula.bounds(partial);
    if (bounds.low() > bounds.high()) {
      return bounds.mayForbid() ? Costs.INFINITE : 0;
    }
    return Math.max(0, shifted(formula.maximising() ? bounds.high() : bounds.low()));
  }

  private long shifted(long result) {
    return (formula.maximising() ? best - result : result - best) * unit;
  }

  @Override
  public long ceiling() {
    Formula.Bounds bounds = formula.bounds();
    return Math.max(0, bounds.high() - bounds.low()) * unit;
  }

  @Override
  public boolean mayForbid() {
    return formula.bounds().mayForbid();
  }
}
