package adopting.format.text;

import adopting.model.Variable;
import adopting.model.internal.Domain;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/** Reads ranges, and finds values, in the formats whose domains are written out. */
public final class Domains {
  private Domains() {}

  /** The integers of a range such as {@code 1..10}, if the text is one. */
  public static Optional<Domain<Integer>> range(String text, Place place) {
    int dots = text.indexOf("..");
    BigDecimal low = dots < 0 ? null : Numbers.decimal(text.substring(0, dots).strip());
    BigDecimal high = dots < 0 ? null : Numbers.decimal(text.substring(dots + 2).strip());
    if (low == null || high == null) {
      return Optional.empty();
    }
    if (low.compareTo(high) > 0) {
      throw place.error("the range " + Place.quote(text) + " is empty; put the lower end first");
    }
    Limit.DOMAIN_SIZE.check((long) (high.subtract(low).doubleValue() + 1), place);
    if (Numbers.value(low) instanceof Integer first
        && Numbers.value(high) instanceof Integer last) {
      return Optional.of(Domain.range(first, last));
    }
    throw place.error("the ends of the range " + Place.quote(text) + " must be 32-bit integers");
  }

  public static boolean looksLikeRange(String text) {
    return text.contains("..");
  }

  /** Says that a variable lacks a value, and offers the nearest that it has. */
  public static String notAValue(String word, Variable<?> variable) {
    String suggestion = Names.suggestion(word, variable.values());
    return Place.quote(word) + " is not a value of " + Place.quote(variable) + suggestion;
  }

  /** The position of the number that a word spells, or -1. */
  public static int positionOfNumber(List<?> domain, String word) {
    BigDecimal number = Numbers.decimal(word);
    return number == null ? -1 : domain.indexOf(Numbers.value(number));
  }

  /** The position of the string, number or boolean that a word spells, or -1. */
  public static int positionOf(List<?> domain, String word) {
    int position = domain.indexOf(word);
    if (position < 0) {
      position = positionOfNumber(domain, word);
    }
    if (position < 0 && (word.equalsIgnoreCase("true") || word.equalsIgnoreCase("false"))) {
      position = domain.indexOf(Boolean.valueOf(word));
    }
    return position;
  }
}
