package adopting.expression;

import adopting.expression.Piecewise.Kind;
import adopting.expression.Piecewise.Line;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/**
 * A sum of decimal terms as {@code least + step * total}, where the total adds whole weights that
 * have no common divisor, and each variable's least weight is 0.
 *
 * @param most the highest total
 */
record Total(List<long[]> weights, BigDecimal least, BigDecimal step, long most) {
  private static final long MAX_TOTAL = 1L << 61;

  /**
   * Normalises what each value of each variable adds.
   *
   * @throws ArithmeticException if the totals need more than 61 bits
   */
  static Total of(List<BigDecimal[]> terms) {
    int places = terms.stream().flatMap(Arrays::stream).mapToInt(BigDecimal::scale).max().orElse(0);
    List<long[]> weights = new ArrayList<>();
    BigDecimal least = BigDecimal.ZERO;
    long divisor = 0;
    for (BigDecimal[] term : terms) {
      BigDecimal lowest = Arrays.stream(term).min(BigDecimal::compareTo).orElseThrow();
      least = least.add(lowest);
      long[] byValue = new long[term.length];
      for (int value = 0; value < term.length; value++) {
        byValue[value] = term[value].subtract(lowest).movePointRight(places).longValueExact();
        divisor = gcd(byValue[value], divisor);
      }
      weights.add(byValue);
    }
    long most = divide(weights, Math.max(1, divisor));
    return new Total(weights, least, new BigDecimal(BigInteger.valueOf(divisor), places), most);
  }

  /** Divides in place, lets equal arrays be one, and returns the highest total. */
  private static long divide(List<long[]> weights, long divisor) {
    Map<LongBuffer, long[]> shared = new HashMap<>();
    long most = 0;
    for (int i = 0; i < weights.size(); i++) {
      long[] byValue = weights.get(i);
      Arrays.setAll(byValue, value -> byValue[value] / divisor);
      most = Math.addExact(most, Arrays.stream(byValue).max().orElseThrow());
      weights.set(i, shared.computeIfAbsent(LongBuffer.wrap(byValue), key -> byValue));
    }
    if (most >= MAX_TOTAL) {
      throw new ArithmeticException("the totals are too large");
    }
    return most;
  }

  private static long gcd(long a, long b) {
    return b == 0 ? a : gcd(b, a % b);
  }

  /** The same sum, with a total that counts from the other end. */
  Total reversed() {
    IdentityHashMap<long[], long[]> shared = new IdentityHashMap<>();
    List<long[]> opposite =
        weights.stream().map(w -> shared.computeIfAbsent(w, Total::opposite)).toList();
    return new Total(opposite, line().at(most), step.negate(), most);
  }

  private static long[] opposite(long[] byValue) {
    long highest = Arrays.stream(byValue).max().orElseThrow();
    return Arrays.stream(byValue).map(weight -> highest - weight).toArray();
  }

  /** This or its reverse, whichever gives fewer values a weight. */
  Total sparser() {
    Total reversed = reversed();
    return reversed.weighted() < weighted() ? reversed : this;
  }

  private long weighted() {
    return weights.stream().flatMapToLong(Arrays::stream).filter(weight -> weight > 0).count();
  }

  boolean hasWeightsOf(Total other) {
    return Arrays.deepEquals(weights.toArray(), other.weights.toArray());
  }

  /** The sum as a function of the total. */
  Line line() {
    return new Line(Kind.NUMBER, least, step);
  }
}
