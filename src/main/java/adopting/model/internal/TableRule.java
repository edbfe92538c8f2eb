package adopting.model.internal;

import adopting.expression.Formula;
import adopting.model.Constraint;
import adopting.model.Cost;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Listed costs, as whole multiples of {@code 10^-places}. Its arrays are never changed.
 *
 * @param rows the listed tuples, sorted and laid end to end; null when every tuple is listed
 * @param units the cost of each listed tuple, or {@link #FORBIDDEN}
 * @param otherwise the cost of a tuple that is not listed
 * @param decimals empty unless the costs need more than 18 digits between them; units are then
 *     positions in this list
 */
public record TableRule(
    int[] sizes,
    int @Nullable [] rows,
    long[] units,
    long otherwise,
    int places,
    List<BigDecimal> decimals)
    implements Constraint.Rule {
  public static final long FORBIDDEN = Formula.FORBIDDEN;

  /** Takes a tuple with its cost. */
  @FunctionalInterface
  public interface Visitor<E extends Exception> {
    void accept(int[] tuple, Cost cost) throws E;
  }

  @Override
  public Cost cost(int[] positions) {
    return toCost(unitsAt(positions));
  }

  public long unitsAt(int[] positions) {
    int row = rows == null ? Tuples.rank(positions, 0, sizes) : Tuples.find(rows, positions);
    return row < 0 ? otherwise : units[row];
  }

  public Cost toCost(long amount) {
    return amount == FORBIDDEN || decimals.isEmpty()
        ? toCost(amount, places)
        : Cost.of(decimals.get((int) amount));
  }

  /** The costs that are not forbidden, with repeats. */
  public Stream<BigDecimal> finiteCosts() {
    return finite().mapToObj(amount -> toCost(amount).value());
  }

  private LongStream finite() {
    return LongStream.concat(
            Arrays.stream(units), rows == null ? LongStream.empty() : LongStream.of(otherwise))
        .filter(amount -> amount != FORBIDDEN);
  }

  /** The same table with each finite cost changed. */
  public TableRule map(UnaryOperator<BigDecimal> change) {
    TableCosts changed = new TableCosts(units.length + 1);
    for (int row = 0; row <= units.length; row++) {
      Cost cost = toCost(row < units.length ? units[row] : rows == null ? units[0] : otherwise);
      changed.add(cost.isForbidden() ? cost : Cost.of(change.apply(cost.value())));
    }
    return changed.table(
        sizes, rows, Arrays.copyOf(changed.units(), units.length), changed.units()[units.length]);
  }

  /** The same costs, with other rows counting as exceptions if the table is dense. */
  public TableRule withDefault(long amount) {
    return new TableRule(sizes, rows, units, amount, places, decimals);
  }

  /** The cost of {@code amount} multiples of {@code 10^-places}. */
  public static Cost toCost(long amount, int places) {
    return amount == FORBIDDEN ? Cost.FORBIDDEN : Cost.of(BigDecimal.valueOf(amount, places));
  }

  /** The cost of a tuple that is not listed. */
  public Cost defaultCost() {
    return toCost(otherwise);
  }

  /** Visits, in order, the tuples that do not cost {@code otherwise}. The array is reused. */
  public <E extends Exception> void forEachException(Visitor<E> visitor) throws E {
    int[] tuple = new int[sizes.length];
    for (int row = 0; row < units.length; row++) {
      if (rows != null) {
        System.arraycopy(rows, row * tuple.length, tuple, 0, tuple.length);
      }
      if (units[row] != otherwise) {
        visitor.accept(tuple, toCost(units[row]));
      }
      Tuples.advance(tuple, sizes);
    }
  }

  /** The range of the finite costs; zero alone if all are forbidden. */
  public CostInterval range() {
    if (!decimals.isEmpty()) {
      return CostInterval.of(finiteCosts());
    }
    long least = rows == null ? FORBIDDEN : otherwise;
    long most = least == FORBIDDEN ? Long.MIN_VALUE : least;
    for (long amount : units) {
      least = Math.min(least, amount);
      most = amount == FORBIDDEN ? most : Math.max(most, amount);
    }
    return least == FORBIDDEN
        ? CostInterval.ZERO
        : new CostInterval(BigDecimal.valueOf(least, places), BigDecimal.valueOf(most, places));
  }

  public boolean forbidsAny() {
    return (rows != null && otherwise == FORBIDDEN)
        || Arrays.stream(units).anyMatch(amount -> amount == FORBIDDEN);
  }

  /**
   * The same costs with fewer rows to write. A dense table takes its majority cost as the default,
   * if it has one (Boyer and Moore's vote).
   */
  public TableRule withCommonestAsDefault() {
    long commonest = otherwise;
    int lead = 0;
    for (int row = 0; rows == null && row < units.length; row++) {
      commonest = lead == 0 ? units[row] : commonest;
      lead += units[row] == commonest ? 1 : -1;
    }
    return withDefault(commonest);
  }

  /** How many tuples {@link #forEachException} visits. */
  public long exceptions() {
    return Arrays.stream(units).filter(amount -> amount != otherwise).count();
  }
}
