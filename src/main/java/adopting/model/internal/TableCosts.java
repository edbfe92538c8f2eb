package adopting.model.internal;

import adopting.model.Cost;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Collects the costs of a {@link TableRule}: as whole units while they fit, and then as decimals.
 */
final class TableCosts {
  private long[] units;
  private int count;
  private int places;
  private final List<BigDecimal> decimals = new ArrayList<>();
  private final Map<BigDecimal, Integer> positions = new HashMap<>();

  /** The largest of the units in size. */
  private long largest;

  TableCosts(int expected) {
    this.units = new long[expected];
  }

  /** The units so far, at the start of a longer array. Adding a cost may change them all. */
  long[] units() {
    return units;
  }

  void add(Cost cost) {
    long amount = cost.isForbidden() ? TableRule.FORBIDDEN : toUnits(cost.value());
    if (count == units.length) {
      units = Arrays.copyOf(units, count + count / 2 + 8);
    }
    units[count++] = amount;
  }

  /** The units of a cost that is no row. */
  long unitsOf(Cost cost) {
    add(cost);
    return units[--count];
  }

  TableRule table(int[] sizes, int @Nullable [] rows, long[] listed, long otherwise) {
    return new TableRule(sizes, rows, listed, otherwise, places, List.copyOf(decimals));
  }

  private long toUnits(BigDecimal value) {
    if (decimals.isEmpty()) {
      try {
        return fitted(value);
      } catch (ArithmeticException tooManyDigits) {
        for (int row = 0; row < count; row++) {
          if (units[row] != TableRule.FORBIDDEN) {
            units[row] = position(TableRule.toCost(units[row], places).value());
          }
        }
      }
    }
    places = Math.max(places, value.scale());
    return position(value);
  }

  private int position(BigDecimal value) {
    int position = positions.computeIfAbsent(value, first -> decimals.size());
    if (position == decimals.size()) {
      decimals.add(value);
    }
    return position;
  }

  private long fitted(BigDecimal value) {
    if (value.scale() > TableRows.MAX_PLACES) {
      throw new ArithmeticException("too many places");
    }
    while (places < value.scale()) {
      largest = Math.multiplyExact(largest, 10);
      for (int row = 0; row < count; row++) {
        units[row] *= units[row] == TableRule.FORBIDDEN ? 1 : 10;
      }
      places++;
    }
    long amount = (places == 0 ? value : value.movePointRight(places)).longValueExact();
    // Throws for Long.MAX_VALUE, which means forbidden, and for MIN_VALUE, which has no negation.
    largest = Math.max(largest, Math.incrementExact(Math.absExact(amount)) - 1);
    return amount;
  }
}
