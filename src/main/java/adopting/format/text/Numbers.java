package adopting.format.text;

import adopting.expression.Formula;
import adopting.model.Cost;
import adopting.model.Objective;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads numbers the same way in every locale. */
public final class Numbers {
  private static final int MAX_LENGTH = 100;

  private static final Set<String> INFINITIES = Set.of("inf", ".inf", "infinity");

  private static final int NOISE_STEPS = 8;

  private Numbers() {}

  /** The number that {@code text} spells in ASCII, or null. */
  public static @Nullable BigDecimal decimal(String text) {
    if (text.isEmpty() || text.length() > MAX_LENGTH) {
      return null;
    }
    boolean digitsOnly = true;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < '0' || c > '9') {
        digitsOnly = false;
        if ("+-.eE".indexOf(c) < 0) {
          return null;
        }
      }
    }
    if (digitsOnly && text.length() <= Formula.DOUBLE_DIGITS) {
      return BigDecimal.valueOf(Long.parseLong(text));
    }
    try {
      BigDecimal number = new BigDecimal(text);
      // An exponent such as 1e999999999 would take gigabytes to write out.
      return Math.abs((long) number.scale()) <= 4 * MAX_LENGTH ? number : null;
    } catch (NumberFormatException e) {
      return null;
    }
  }

  /** A number as a domain holds it: an Integer or a Long if it is whole and fits. */
  public static Number value(BigDecimal number) {
    BigDecimal shortest = Cost.of(number).value();
    if (shortest.scale() > 0 || shortest.precision() > 18) {
      return shortest;
    }
    long whole = shortest.longValue();
    if (whole == (int) whole) {
      return (int) whole;
    }
    return whole;
  }

  /**
   * A printed float that is a few steps from a short decimal, as 0.30000000000000004 is, means
   * that.
   */
  private static BigDecimal withoutNoise(BigDecimal number) {
    if (number.precision() <= Formula.DOUBLE_DIGITS || number.scale() <= Formula.ROUNDED_PLACES) {
      return number;
    }
    BigDecimal near = number.round(new MathContext(Formula.ROUNDED_PLACES));
    double step = Math.ulp(number.doubleValue());
    return near.subtract(number).abs().doubleValue() <= NOISE_STEPS * step ? near : number;
  }

  /** A cost: a decimal, or the infinity that is worst for the objective. */
  public static Cost cost(String text, Objective objective, Place place) {
    BigDecimal number = decimal(text);
    if (number != null) {
      return Cost.of(withoutNoise(number));
    }
    boolean negative = text.startsWith("-");
    String unsigned = negative || text.startsWith("+") ? text.substring(1) : text;
    if (!INFINITIES.contains(unsigned.toLowerCase(Locale.ROOT))) {
      throw place.error("expected a cost but found " + Place.quote(text) + hint(text));
    }
    if (negative != (objective == Objective.MAXIMIZE)) {
      throw place.error(
          "%s would be infinitely good when %s; to forbid, change its sign"
              .formatted(Place.quote(text), negative ? "minimising" : "maximising"));
    }
    return Cost.FORBIDDEN;
  }

  /** Advice for a number in another country's notation, or nothing. */
  static String hint(String text) {
    return decimal(text.replace(",", "").replace('−', '-')) == null
        ? ""
        : "; write numbers like -1234.5, with a point and no separators";
  }
}
