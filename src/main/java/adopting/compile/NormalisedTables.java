package adopting.compile;

import adopting.engine.core.cost.CostFunction;
import adopting.engine.core.cost.Costs;
import adopting.engine.core.cost.DenseTable;
import adopting.engine.core.cost.SparseTable;
import adopting.model.internal.TableRule;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LongSummaryStatistics;
import java.util.function.LongUnaryOperator;

/** Brings a table into the engine's units. */
final class NormalisedTables {
  private NormalisedTables() {}

  /** Shifts a table; {@code sign} is -1 if its numbers are utilities, and otherwise 1. */
  static NormalisedCosts shift(TableRule table, int sign) {
    LongSummaryStatistics finite = table.finiteUnits(sign);
    long least = finite.getMin();
    BigDecimal offset = BigDecimal.valueOf(least, table.places());
    BigDecimal span = BigDecimal.valueOf(finite.getMax(), table.places()).subtract(offset);
    return new NormalisedCosts(
        offset, span, table.places(), scale -> atScale(table, sign, least, scale));
  }

  private static CostFunction atScale(TableRule table, int sign, long least, int scale) {
    long factor = NormalisedCosts.unit(table.places(), scale);
    LongUnaryOperator convert =
        units -> units == TableRule.FORBIDDEN ? Costs.INFINITE : (sign * units - least) * factor;
    long[] costs = new long[table.units().length];
    Arrays.setAll(costs, row -> convert.applyAsLong(table.units()[row]));
    int[] rows = table.rows();
    return rows == null
        ? new DenseTable(table.sizes(), costs)
        : new SparseTable(table.sizes(), rows, costs, convert.applyAsLong(table.otherwise()));
  }
}
