package adopting.compile;

import adopting.model.internal.CostInterval;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;

/**
 * Splits every cost into a whole number of huge penalties and a rest. If the rests together stay
 * below one penalty, totals are ordered by their penalties first, and any smaller penalty that
 * still outweighs the rests gives the same order. The engine can then add 10^20 and 0.5 exactly.
 *
 * @param counts the range of the number of penalties in a total, or in any part of one
 * @param rests the range of what is left of it
 */
record PenaltySplit(BigDecimal penalty, CostInterval counts, CostInterval rests) {
  /** Costs count as penalties if there is none in this many powers of ten below them. */
  private static final int GAP_DIGITS = 2;

  /** Several penalties may differ in this many leading digits. */
  private static final int LEADING_DIGITS = 4;

  private static final int MAX_GAPS = 3;

  /** The split that leaves the engine the smallest range of totals, if there is any. */
  static Optional<PenaltySplit> best(RuleCosts costs) {
    return candidates(costs).stream()
        .map(penalty -> of(penalty, costs))
        .filter(split -> split.rests.span().compareTo(split.penalty) < 0)
        .min(Comparator.comparing(split -> split.span(costs.places())));
  }

  private static SortedSet<BigDecimal> candidates(RuleCosts costs) {
    NavigableMap<Integer, BigDecimal> leastByDigits = new TreeMap<>();
    int[] commonZeros = {Integer.MAX_VALUE};
    costs
        .amounts()
        .filter(amount -> amount.signum() != 0)
        .forEach(
            amount -> {
              leastByDigits.merge(
                  amount.precision() - amount.scale(), amount.abs(), BigDecimal::min);
              commonZeros[0] = Math.min(commonZeros[0], -amount.stripTrailingZeros().scale());
            });
    SortedSet<BigDecimal> candidates = new TreeSet<>();
    if (!leastByDigits.isEmpty() && commonZeros[0] > 0) {
      candidates.add(BigDecimal.ONE.movePointRight(commonZeros[0]));
    }
    int gaps = 0;
    for (int digits : leastByDigits.tailMap(LEADING_DIGITS, true).descendingKeySet()) {
      Integer below = leastByDigits.lowerKey(digits);
      if ((below == null || digits - below > GAP_DIGITS) && gaps++ < MAX_GAPS) {
        candidates.add(
            leastByDigits.ceilingEntry(digits).getValue().setScale(0, RoundingMode.HALF_EVEN));
        for (int lead = 0; lead <= LEADING_DIGITS; lead++) {
          candidates.add(BigDecimal.ONE.movePointRight(digits - lead));
        }
      }
    }
    return candidates;
  }

  private static PenaltySplit of(BigDecimal penalty, RuleCosts costs) {
    UnaryOperator<BigDecimal> count = cost -> count(cost, penalty);
    UnaryOperator<BigDecimal> rest = cost -> cost.subtract(count(cost, penalty).multiply(penalty));
    return new PenaltySplit(
        penalty,
        costs.total(
            rule -> RuleCosts.isListed(rule) ? RuleCosts.range(rule, count) : CostInterval.ZERO),
        costs.total(
            rule ->
                CostInterval.ZERO.or(
                    RuleCosts.isListed(rule)
                        ? RuleCosts.range(rule, rest)
                        : RuleCosts.range(rule))));
  }

  private static BigDecimal count(BigDecimal cost, BigDecimal penalty) {
    return cost.divide(penalty, 0, RoundingMode.HALF_EVEN);
  }

  /** The least range of totals that the engine needs, if costs have this many places. */
  BigDecimal span(int places) {
    return counts.span().add(BigDecimal.ONE).multiply(leastWeight(places));
  }

  private BigDecimal leastWeight(int places) {
    return rests.span().setScale(places, RoundingMode.UP).add(BigDecimal.ONE.movePointLeft(places));
  }

  /** Gives a penalty its weight: well above the rests if there is room, so that it stands out. */
  Weighted weighted(int places, BigDecimal workingRange) {
    BigDecimal room = workingRange.movePointLeft(places).divide(span(places), 0, RoundingMode.DOWN);
    BigDecimal factor = room.min(BigDecimal.valueOf(1 << 20)).max(BigDecimal.ONE);
    return new Weighted(
        penalty, leastWeight(places).multiply(factor).min(penalty), rests.low(), places);
  }

  /** The exchange between a problem's costs and those in which a penalty costs {@code weight}. */
  record Weighted(BigDecimal penalty, BigDecimal weight, BigDecimal leastRest, int places) {
    BigDecimal shrink(BigDecimal cost) {
      return cost.subtract(count(cost, penalty).multiply(penalty.subtract(weight)));
    }

    /** A limit that the same totals beat. It may lie between two numbers of penalties. */
    BigDecimal shrinkLimit(BigDecimal limit) {
      BigDecimal count = limit.subtract(leastRest).divide(penalty, 0, RoundingMode.FLOOR);
      BigDecimal beyondRests = leastRest.add(weight).subtract(BigDecimal.valueOf(5, places + 1));
      return limit.subtract(count.multiply(penalty)).min(beyondRests).add(count.multiply(weight));
    }

    /** The total that a shrunk one stands for. It never decreases, so a bound stays a bound. */
    BigDecimal restore(BigDecimal total) {
      BigDecimal count = total.subtract(leastRest).divide(weight, 0, RoundingMode.FLOOR);
      return total.add(count.multiply(penalty.subtract(weight)));
    }
  }
}
