package adopting.compile;

import adopting.engine.core.cost.Costs;
import adopting.engine.core.cost.PiecewiseLinear;
import adopting.engine.core.cost.SumCost;
import adopting.expression.WeightedSum;
import java.math.BigDecimal;
import java.util.List;
import java.util.LongSummaryStatistics;

/** Brings a weighted sum into the engine's units. */
final class NormalisedSums {
  private NormalisedSums() {}

  /** Shifts a sum's costs; {@code sign} is -1 if its numbers are utilities, and otherwise 1. */
  static NormalisedCosts shift(WeightedSum sum, int sign) {
    LongSummaryStatistics finite = sum.finiteUnits(sign);
    long least = finite.getMin();
    // A flat sum costs the engine nothing, even if one of its own units would not fit.
    boolean flat = least == finite.getMax();
    return new NormalisedCosts(
        BigDecimal.valueOf(least, sum.places()),
        BigDecimal.valueOf(finite.getMax() - least, sum.places()),
        sum.places(),
        scale -> atScale(sum, sign, least, flat ? 0 : NormalisedCosts.unit(sum.places(), scale)));
  }

  private static SumCost atScale(WeightedSum sum, int sign, long least, long unit) {
    List<WeightedSum.Piece> pieces = sum.pieces();
    long[] starts = pieces.stream().mapToLong(WeightedSum.Piece::from).toArray();
    long[] bases =
        pieces.stream()
            .mapToLong(
                piece -> piece.forbids() ? Costs.INFINITE : (sign * piece.base() - least) * unit)
            .toArray();
    long[] slopes = pieces.stream().mapToLong(piece -> sign * piece.slope() * unit).toArray();
    return new SumCost(sum.weights(), new PiecewiseLinear(starts, bases, slopes, sum.most()));
  }
}
