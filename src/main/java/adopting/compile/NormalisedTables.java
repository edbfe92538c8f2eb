package adopting.compile;

import adopting.engine.core.cost.CostFunction;
import adopting.engine.core.cost.Costs;
import adopting.engine.core.cost.DenseTable;
import adopting.engine.core.cost.SparseTable;
import adopting.model.internal.CostInterval;
import adopting.model.internal.TableRule;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.function.LongUnaryOperator;

/** Brings a table into the engine's units. */
final class NormalisedTables {
  private NormalisedTables() {}

  /** Shifts a table; {@code sign} is -1 if its numbers are utilities, and otherwise 1. */
  static NormalisedCosts shift(TableRule table, int sign) {
    CostInterval range = table.range().signed(sign);
    return new NormalisedCosts(
        range.low(),
        range.span(),
        table.places(),
        scale -> atScale(table, sign, range.low(), scale));
  }

  private static LongUnaryOperator shifted(TableRule table, int sign, BigDecimal least, int scale) {
    if (!table.decimals().isEmpty()) {
      BigDecimal direction = BigDecimal.valueOf(sign);
      return position ->
          table
              .toCost(position)
              .value()
              .multiply(direction)
              .subtract(least)
              .movePointRight(scale)
              .longValueExact();
    }
    long factor = NormalisedCosts.unit(table.places(), scale);
    long lowest = least.movePointRight(table.places()).longValueExact();
    return units -> (sign * units - lowest) * factor;
  }

  private static CostFunction atScale(TableRule table, int sign, BigDecimal least, int scale) {
    LongUnaryOperator finite = shifted(table, sign, least, scale);
    LongUnaryOperator convert =
        units -> units == TableRule.FORBIDDEN ? Costs.INFINITE : finite.applyAsLong(units);
    long[] costs = new long[table.units().length];
    Arrays.setAll(costs, row -> convert.applyAsLong(table.units()[row]));
    int[] rows = table.rows();
    return rows == null
        ? new DenseTable(table.sizes(), costs)
        : new SparseTable(table.sizes(), rows, costs, convert.applyAsLong(table.otherwise()));
  }
}
