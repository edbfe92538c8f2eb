package adopting.expression;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;

/**
 * The values of a variable, as a formula sees them.
 *
 * @param listed each value's bits as a double; empty when they are the integers from {@code low}
 * @param low the bits of the lowest value
 * @param high the bits of the highest value
 * @param places the most decimal places of a value
 */
public record Axis(long[] listed, long low, long high, int places) {
  public Axis {
    double lowest = Double.longBitsToDouble(low);
    double highest = Double.longBitsToDouble(high);
    boolean sound = Double.isFinite(lowest) && Double.isFinite(highest) && lowest <= highest;
    for (long bits : listed) {
      double value = Double.longBitsToDouble(bits);
      sound &= value >= lowest && value <= highest;
    }
    if (!sound || places < 0) {
      throw new IllegalArgumentException("an axis must have finite values between its ends");
    }
  }

  public static Axis range(int first, int last) {
    return new Axis(new long[0], Double.doubleToLongBits(first), Double.doubleToLongBits(last), 0);
  }

  /** The axis of some numbers, booleans and strings. */
  public static Axis of(List<?> values, StringCodes strings) {
    double[] codes = new double[values.size()];
    int places = 0;
    for (int i = 0; i < codes.length; i++) {
      Object value = values.get(i);
      if (value instanceof Number number) {
        codes[i] = Expression.number(number.doubleValue()).value();
        places = Math.max(places, number instanceof BigDecimal exact ? exact.scale() : 0);
      } else {
        codes[i] =
            value instanceof Boolean truth ? Values.of(truth) : strings.code(value.toString());
      }
    }
    return of(codes, places);
  }

  public static Axis of(double[] values, int places) {
    return new Axis(
        Arrays.stream(values).mapToLong(Double::doubleToLongBits).toArray(),
        Double.doubleToLongBits(Arrays.stream(values).min().orElseThrow()),
        Double.doubleToLongBits(Arrays.stream(values).max().orElseThrow()),
        places);
  }

  public int size() {
    return listed.length > 0
        ? listed.length
        : (int) (Double.longBitsToDouble(high) - Double.longBitsToDouble(low)) + 1;
  }

  public double value(int position) {
    return listed.length == 0
        ? Double.longBitsToDouble(low) + position
        : Double.longBitsToDouble(listed[position]);
  }

  public boolean hasText() {
    return Values.isText(Double.longBitsToDouble(high));
  }

  public boolean hasOnlyText() {
    return Values.isText(Double.longBitsToDouble(low));
  }

  Interval whole() {
    return new Interval(Double.longBitsToDouble(low), Double.longBitsToDouble(high), places, false);
  }
}
