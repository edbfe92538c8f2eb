package adopting.expression;

import adopting.expression.Piecewise.Kind;
import adopting.expression.Piecewise.Line;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A cost, or a utility, that is a piecewise-linear function of the total of some whole weights. Its
 * arrays are never changed.
 *
 * @param weights for each variable, what each value adds. The least of each variable is 0
 * @param pieces they cover the totals from 0 to the highest, in order
 * @param places results are whole multiples of {@code 10^-places}
 */
public record WeightedSum(List<long[]> weights, List<Piece> pieces, int places) {
  private static final long MAX_UNITS = 1L << 61;

  /**
   * The results for the totals {@code from..to}.
   *
   * @param base the result at {@code from}, or {@link Formula#FORBIDDEN}
   */
  public record Piece(long from, long to, long base, long slope) {
    public boolean forbids() {
      return base == Formula.FORBIDDEN;
    }

    long at(long total) {
      return base + slope * (total - from);
    }
  }

  /**
   * What a sum costs on one side of a limit.
   *
   * @param perUnit the cost of each unit beyond the limit; null to forbid
   */
  public record Limit(BigDecimal value, boolean upper, @Nullable BigDecimal perUnit) {
    private Piecewise cost(Piecewise sum) {
      Piecewise over = sum.plus(Piecewise.constant(Line.constant(value.negate())));
      Piecewise beyond = upper ? over : over.negated();
      Piecewise cost =
          perUnit == null
              ? Piecewise.constant(Line.infinite(1))
              : beyond.times(Piecewise.constant(Line.constant(perUnit)));
      return beyond
          .mapSign(sign -> Line.truth(sign > 0))
          .choose(cost, Piecewise.constant(Line.ZERO));
    }
  }

  /**
   * The cost of exceeding some limits.
   *
   * @param terms for each variable, what each value adds to the sum
   * @throws ArithmeticException if the totals or the costs need more than 61 bits
   */
  public static WeightedSum limited(List<BigDecimal[]> terms, List<Limit> limits) {
    Total total = Total.of(terms).sparser();
    Piecewise cost = Piecewise.of(Line.ZERO, total.most());
    for (Limit limit : limits) {
      cost = cost.plus(limit.cost(Piecewise.of(total.line(), total.most())));
    }
    return of(total, cost);
  }

  /**
   * Costs {@code within} up to the total {@code limit}, and {@code beyond} above it. Both are units
   * that {@link #fits} accepts.
   */
  public static WeightedSum step(
      List<long[]> weights, long limit, long within, long beyond, int places) {
    long most = weights.stream().mapToLong(w -> Arrays.stream(w).max().orElseThrow()).sum();
    return new WeightedSum(weights, split(limit, most, within, beyond, 0), places);
  }

  /**
   * Costs {@code each} for every holder of a value but the first.
   *
   * @param marks for each variable, 1 for the value, or 0 if it has no other
   * @param fixed how many variables have no other value
   * @param each units, or {@link Formula#FORBIDDEN}
   * @throws ArithmeticException if the costs need more than 61 bits
   */
  public static WeightedSum repeats(List<long[]> marks, int fixed, long each, int places) {
    long most = marks.size() - (long) fixed;
    boolean hard = each == Formula.FORBIDDEN;
    if (!hard && !fits(Math.multiplyExact(each, marks.size()))) {
      throw new ArithmeticException("a cost is too large");
    }
    long first = hard ? each : each * Math.max(1, fixed - 1);
    return new WeightedSum(marks, split(1L - fixed, most, 0, first, hard ? 0 : each), places);
  }

  private static List<Piece> split(long limit, long most, long within, long beyond, long slope) {
    List<Piece> pieces = new ArrayList<>();
    if (limit >= 0) {
      pieces.add(new Piece(0, Math.min(limit, most), within, 0));
    }
    if (limit < most) {
      pieces.add(new Piece(Math.max(0, limit + 1), most, beyond, slope));
    }
    return List.copyOf(pieces);
  }

  /** Whether a sum can have this many units as a result. */
  public static boolean fits(long units) {
    return units == Formula.FORBIDDEN || (units > -MAX_UNITS && units < MAX_UNITS);
  }

  /** Every piece of {@code cost} must be a number, or an infinity that forbids. */
  static WeightedSum of(Total total, Piecewise cost) {
    List<BigDecimal> amounts = new ArrayList<>();
    for (Piecewise.Piece piece : cost.pieces()) {
      if (piece.line().isNumber()) {
        amounts.addAll(List.of(piece.line().at(piece.from()), slope(piece)));
      }
    }
    int places = placesOf(amounts);
    List<Piece> pieces = new ArrayList<>();
    for (Piecewise.Piece piece : cost.pieces()) {
      Line line = piece.line();
      long base =
          line.kind() == Kind.INFINITE ? Formula.FORBIDDEN : units(line.at(piece.from()), places);
      long rise = line.kind() == Kind.INFINITE ? 0 : units(line.at(piece.to()), places) - base;
      pieces.add(
          new Piece(piece.from(), piece.to(), base, rise / Math.max(1, piece.to() - piece.from())));
    }
    return new WeightedSum(List.copyOf(total.weights()), List.copyOf(pieces), places);
  }

  /** Negative only where a number is too large to count in ones. */
  private static int placesOf(List<BigDecimal> amounts) {
    int places =
        amounts.stream()
            .filter(a -> a.signum() != 0)
            .mapToInt(a -> a.stripTrailingZeros().scale())
            .max()
            .orElse(0);
    return amounts.stream().anyMatch(LargeNumbers::isLarge) ? places : Math.max(0, places);
  }

  /** The result at the start of each piece that is allowed, and then that piece's slope. */
  public List<BigDecimal> amounts() {
    List<BigDecimal> amounts = new ArrayList<>();
    for (Piece piece : pieces) {
      if (!piece.forbids()) {
        amounts.add(BigDecimal.valueOf(piece.base(), places));
        amounts.add(BigDecimal.valueOf(piece.slope(), places));
      }
    }
    return amounts;
  }

  /**
   * The same sum with each of its {@link #amounts} changed.
   *
   * @throws ArithmeticException if the results need more than 61 bits
   */
  public WeightedSum map(UnaryOperator<BigDecimal> change) {
    List<BigDecimal> changed = amounts().stream().map(change).toList();
    int kept = placesOf(changed);
    Iterator<BigDecimal> next = changed.iterator();
    List<Piece> result = new ArrayList<>();
    for (Piece piece : pieces) {
      result.add(
          piece.forbids()
              ? piece
              : new Piece(
                  piece.from(), piece.to(), units(next.next(), kept), units(next.next(), kept)));
    }
    return new WeightedSum(weights, List.copyOf(result), kept);
  }

  private static BigDecimal slope(Piecewise.Piece piece) {
    return piece.from() == piece.to() ? BigDecimal.ZERO : piece.line().slope();
  }

  private static long units(BigDecimal value, int places) {
    long units = value.movePointRight(places).longValueExact();
    if (Math.absExact(units) >= MAX_UNITS) {
      throw new ArithmeticException("a cost is too large");
    }
    return units;
  }

  /** The result as a multiple of {@code 10^-places}, or {@link Formula#FORBIDDEN}. */
  public long units(int[] tuple) {
    long total = 0;
    for (int i = 0; i < tuple.length; i++) {
      total += weights.get(i)[tuple[i]];
    }
    int k = 0;
    while (pieces.get(k).to() < total) {
      k++;
    }
    return pieces.get(k).at(total);
  }

  /** The totals that cost nothing, if they are one range and all others are forbidden. */
  public Optional<Piece> allowedRange() {
    List<Piece> allowed = pieces.stream().filter(piece -> !piece.forbids()).toList();
    return allowed.size() == 1 && allowed.get(0).base() == 0 && allowed.get(0).slope() == 0
        ? Optional.of(allowed.get(0))
        : Optional.empty();
  }

  /** The highest total. */
  public long most() {
    return pieces.get(pieces.size() - 1).to();
  }

  /** The range of the finite units times {@code sign}; zero alone if all are forbidden. */
  public LongSummaryStatistics finiteUnits(int sign) {
    LongSummaryStatistics finite = new LongSummaryStatistics();
    for (Piece piece : pieces) {
      if (!piece.forbids()) {
        finite.accept(sign * piece.base());
        finite.accept(sign * piece.at(piece.to()));
      }
    }
    if (finite.getCount() == 0) {
      finite.accept(0);
    }
    return finite;
  }
}
