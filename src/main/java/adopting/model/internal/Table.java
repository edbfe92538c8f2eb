package adopting.model.internal;

import adopting.model.Constraint;
import adopting.model.Cost;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Listed costs, as whole multiples of {@code 10^-places}. Its arrays are never changed.
 *
 * @param rows the listed tuples, sorted and laid end to end; null when every tuple is listed
 * @param units the cost of each listed tuple, or {@link #FORBIDDEN}
 * @param otherwise the cost of a tuple that is not listed
 */
public record Table(int[] sizes, int @Nullable [] rows, long[] units, long otherwise, int places)
    implements Constraint.Rule {
  public static final long FORBIDDEN = Long.MAX_VALUE;

  @Override
  public Cost cost(int[] positions) {
    return toCost(unitsAt(positions));
  }

  public long unitsAt(int[] positions) {
    int row = rows == null ? Tuples.rank(positions, 0, sizes) : Tuples.find(rows, positions);
    return row < 0 ? otherwise : units[row];
  }

  public Cost toCost(long amount) {
    return amount == FORBIDDEN ? Cost.FORBIDDEN : Cost.of(BigDecimal.valueOf(amount, places));
  }

  /** Visits, in order, the tuples that do not cost {@code otherwise}. The array is reused. */
  public void forEachException(BiConsumer<int[], Cost> visitor) {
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

  /** How many tuples {@link #forEachException} visits. */
  public long exceptions() {
    return Arrays.stream(units).filter(amount -> amount != otherwise).count();
  }
}
