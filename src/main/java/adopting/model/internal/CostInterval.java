package adopting.model.internal;

import java.math.BigDecimal;
import java.util.stream.Stream;

/** The lowest and the highest of some finite costs. */
public record CostInterval(BigDecimal low, BigDecimal high) {
  public static final CostInterval ZERO = new CostInterval(BigDecimal.ZERO, BigDecimal.ZERO);

  /** Zero alone if there are none. */
  public static CostInterval of(Stream<BigDecimal> costs) {
    return costs.map(cost -> new CostInterval(cost, cost)).reduce(CostInterval::or).orElse(ZERO);
  }

  public CostInterval or(CostInterval other) {
    return new CostInterval(low.min(other.low), high.max(other.high));
  }

  public CostInterval plus(CostInterval other) {
    return new CostInterval(low.add(other.low), high.add(other.high));
  }

  /** This for a positive sign, and otherwise its negation. */
  public CostInterval signed(int sign) {
    return sign > 0 ? this : new CostInterval(high.negate(), low.negate());
  }

  public BigDecimal span() {
    return high.subtract(low);
  }
}
