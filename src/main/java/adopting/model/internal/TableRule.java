package adopting.model.internal;

import adopting.expression.Formula;
import adopting.model.Constraint;
import adopting.model.Cost;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LongSummaryStatistics;
import org.jspecify.annotations.Nullable;

/**
 * Listed costs, as whole multiples of {@code 10^-places}. Its arrays are never changed.
 *
 * @param rows the listed tuples, sorted and laid end to end; null when every tuple is listed
 * @param units the cost of each listed tuple, or {@link #FORBIDDEN}
 * @param otherwise the cost of a tuple that is not listed
 */
public record TableRule(
    int[] sizes, int @Nullable [] rows, long[] units, long otherwise, int places)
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
    return toCost(amount, places);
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

  /** The range of the finite units times {@code sign}; zero alone if all are forbidden. */
  public LongSummaryStatistics finiteUnits(int sign) {
    LongSummaryStatistics finite = new LongSummaryStatistics();
    for (long amount : units) {
      if (amount != FORBIDDEN) {
        finite.accept(sign * amount);
      }
    }
    if (rows != null && otherwise != FORBIDDEN) {
      finite.accept(sign * otherwise);
    }
    if (finite.getCount() == 0) {
      finite.accept(0);
    }
    return finite;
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
    return new TableRule(sizes, rows, units, commonest, places);
  }

  /** How many tuples {@link #forEachException} visits. */
  public long exceptions() {
    return Arrays.stream(units).filter(amount -> amount != otherwise).count();
  }
}
