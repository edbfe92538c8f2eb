package adopting;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.Optional;

/**
 * The state of a running solve. The optimum lies between the bound and the cost, both in the
 * problem's own sign and units, and neither ever gets worse.
 *
 * @param elapsed the time since the solve began
 * @param bound what no assignment can beat; empty once it is proven that none is allowed
 * @param cost the cost of the best allowed assignment so far, if there is one
 * @param messages the messages between variables so far
 */
public record Progress(
    Duration elapsed, Optional<BigDecimal> bound, Optional<BigDecimal> cost, long messages) {
  /**
   * Returns the distance from cost to bound, in per cent of the cost and rounded up. It is empty
   * while either is unknown, and while the cost is 0 and the bound is not.
   */
  public Optional<BigDecimal> gap() {
    if (bound.isEmpty() || cost.isEmpty()) {
      return Optional.empty();
    }
    BigDecimal distance = cost.get().subtract(bound.get()).abs();
    if (distance.signum() == 0) {
      return Optional.of(BigDecimal.ZERO);
    }
    if (cost.get().signum() == 0) {
      return Optional.empty();
    }
    MathContext upwards = new MathContext(12, RoundingMode.UP);
    return Optional.of(distance.movePointRight(2).divide(cost.get().abs(), upwards));
  }
}
