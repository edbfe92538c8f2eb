package adopting.compile;

import adopting.engine.core.cost.CostFunction;
import java.math.BigDecimal;
import java.util.function.IntFunction;

/**
 * Costs turned to be minimised and shifted to start at zero, waiting for the problem's scale.
 *
 * @param offset what was taken off every cost, after a utility's change of sign
 * @param span no finite shifted cost is higher
 * @param places the decimal places that the shifted costs need
 * @param atScale the engine's function when one of its units is {@code 10^-scale}
 */
record NormalisedCosts(
    BigDecimal offset, BigDecimal span, int places, IntFunction<CostFunction> atScale) {
  /** The engine's units, at a scale, in one {@code 10^-places}. */
  static long unit(int places, int scale) {
    return BigDecimal.ONE.movePointRight(scale - places).longValueExact();
  }
}
