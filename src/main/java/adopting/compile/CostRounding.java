package adopting.compile;

import adopting.expression.Formula;
import adopting.model.Constraint;
import adopting.model.Problem;
import adopting.model.internal.CostInterval;
import adopting.model.internal.FormulaRule;
import adopting.model.internal.SumRule;
import adopting.model.internal.TableRows;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.UnaryOperator;

/** Rounds the costs of a problem that is plain data, if its totals cannot be added exactly. */
public final class CostRounding {
  /** A cost with more places than this, and more digits than a double holds, is a printed float. */
  private static final int MAX_TYPED_PLACES = 12;

  private static final MathContext ERROR_DIGITS = new MathContext(2, RoundingMode.UP);

  /** Rounding can widen the range a little, so the first choice of places may not fit. */
  private static final int ATTEMPTS = 3;

  private final int places;
  private final IdentityHashMap<Constraint.Rule, Rounded> known = new IdentityHashMap<>();

  private record Rounded(Constraint.Rule rule, BigDecimal error) {}

  private CostRounding(int places) {
    this.places = places;
  }

  /**
   * The problem itself if it is exact and compiles as it is. Otherwise it keeps the places that fit
   * the engine's working range, and nine if they fit at all.
   */
  public static Problem fit(Problem problem) {
    RuleCosts costs = costsOf(problem);
    BigDecimal span = costs.span();
    int usual = Math.min(costs.places(), Formula.ROUNDED_PLACES);
    boolean keep = usual == costs.places() || isExact(problem, costs);
    if (keep
        && (CompiledProblem.fits(span, costs.places())
            || CompiledProblem.fits(leastSpan(costs), costs.places()))) {
      return problem;
    }
    // Penalties are shrunk only where they would leave the other costs fewer than the usual places.
    BigDecimal range = BigDecimal.valueOf(RuleCosts.MAX_RANGE);
    BigDecimal needed = mostPlaces(span, range) >= usual ? span : leastSpan(costs);
    int most =
        Math.max(
            mostPlaces(needed, costs.workingRange()), Math.min(usual, mostPlaces(needed, range)));
    if (most >= costs.places()) {
      return problem;
    }
    for (int places = most; places > most - ATTEMPTS; places--) {
      Problem rounded = round(problem, places);
      RuleCosts after = costsOf(rounded);
      if (CompiledProblem.fits(after.span(), after.places())
          || CompiledProblem.fits(leastSpan(after), after.places())) {
        return rounded;
      }
    }
    return problem;
  }

  /** The problem with decimals, but no whole digits, dropped until its range is {@code units}. */
  public static Problem within(Problem problem, BigDecimal units) {
    RuleCosts costs = costsOf(problem);
    BigDecimal span = costs.total(rule -> CostInterval.ZERO.or(RuleCosts.range(rule))).span();
    int places = costs.places();
    while (places > 0 && span.movePointRight(places).compareTo(units) > 0) {
      places--;
    }
    boolean helps = places < costs.places() && span.compareTo(units) <= 0;
    return helps ? round(problem, places) : problem;
  }

  /** An error as it is reported: rounded up to two digits. */
  public static BigDecimal stated(BigDecimal error) {
    return error.round(ERROR_DIGITS);
  }

  private static RuleCosts costsOf(Problem problem) {
    RuleCosts costs = new RuleCosts();
    problem.constraints().forEach(constraint -> costs.add(constraint.rule()));
    return costs;
  }

  private static BigDecimal leastSpan(RuleCosts costs) {
    return PenaltySplit.best(costs)
        .map(split -> split.span(costs.places()).min(costs.span()))
        .orElseGet(costs::span);
  }

  /** Whether the costs are what their author typed, and no doubles. */
  private static boolean isExact(Problem problem, RuleCosts costs) {
    return problem.roundingError().signum() == 0
        && costs
            .amounts()
            .noneMatch(
                cost ->
                    cost.precision() > Formula.DOUBLE_DIGITS && cost.scale() > MAX_TYPED_PLACES);
  }

  private static int mostPlaces(BigDecimal span, BigDecimal units) {
    int places = TableRows.MAX_PLACES;
    while (span.movePointRight(places).compareTo(units) > 0) {
      places--;
    }
    return places;
  }

  private static Problem round(Problem problem, int places) {
    CostRounding rounding = new CostRounding(places);
    Problem.Builder rounded = problem.toBuilder();
    BigDecimal error = problem.roundingError();
    for (Constraint constraint : problem.constraints()) {
      Rounded result = rounding.round(constraint.rule());
      Constraint changed = Constraint.ofRule(constraint.scope(), result.rule());
      rounded.replace(constraint.name(), constraint.owner().map(changed::ownedBy).orElse(changed));
      error = error.add(result.error());
    }
    return rounded.roundingError(stated(error)).build();
  }

  private Rounded round(Constraint.Rule rule) {
    if (!(rule instanceof SumRule sum)) {
      return known.computeIfAbsent(rule, this::roundTerm);
    }
    List<SumRule.Term> terms = new ArrayList<>();
    BigDecimal error = BigDecimal.ZERO;
    for (SumRule.Term term : sum.terms()) {
      Rounded rounded = round(term.rule());
      terms.add(new SumRule.Term(term.columns(), rounded.rule()));
      error = error.add(rounded.error());
    }
    return new Rounded(new SumRule(terms), error);
  }

  private Rounded roundTerm(Constraint.Rule rule) {
    if (places >= 0 && RuleCosts.places(rule) <= places) {
      return new Rounded(rule, BigDecimal.ZERO);
    } else if (RuleCosts.isListed(rule)) {
      UnaryOperator<BigDecimal> round = cost -> cost.setScale(places, RoundingMode.HALF_EVEN);
      CostInterval change = RuleCosts.range(rule, cost -> round.apply(cost).subtract(cost));
      return new Rounded(RuleCosts.map(rule, round), change.high().max(change.low().negate()));
    } else if (rule instanceof FormulaRule computed && computed.formula().places() > 0) {
      int kept = Math.max(0, places);
      return new Rounded(
          new FormulaRule(computed.formula().withPlaces(kept), computed.origin()),
          BigDecimal.valueOf(5, kept + 1));
    }
    return new Rounded(rule, BigDecimal.ZERO);
  }
}
