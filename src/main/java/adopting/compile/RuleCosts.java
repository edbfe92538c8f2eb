package adopting.compile;

import adopting.expression.Formula;
import adopting.expression.WeightedSum;
import adopting.model.Constraint;
import adopting.model.internal.BoundedRule;
import adopting.model.internal.CostInterval;
import adopting.model.internal.FormulaRule;
import adopting.model.internal.SumRule;
import adopting.model.internal.TableRule;
import adopting.model.internal.WeightedSumRule;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The finite costs of a problem's terms, with each shared rule looked at once. */
final class RuleCosts {
  /** The units that rounded totals may range over. */
  static final long MAX_RANGE = 1L << 58;

  private static final long SHIFTED_RANGE = 1L << 44;

  private final IdentityHashMap<Constraint.Rule, Integer> uses = new IdentityHashMap<>();

  /** Adds a term. One that is no table, sum, formula or bounded lambda only forbids. */
  void add(Constraint.Rule rule) {
    if (rule instanceof SumRule sum) {
      sum.terms().forEach(term -> add(term.rule()));
    } else {
      uses.merge(rule, 1, Integer::sum);
    }
  }

  /**
   * The units that totals should range over at most, where there is a choice. The engine shifts
   * costs in doubles, and adds an offset as large as the range for each term. A few terms need
   * neither.
   */
  BigDecimal workingRange() {
    long terms = Math.max(1, uses.values().stream().mapToLong(Integer::longValue).sum());
    return BigDecimal.valueOf(
        Math.max(MAX_RANGE / terms / terms, Math.min(SHIFTED_RANGE, MAX_RANGE / 2 / terms)));
  }

  /** Whether a rule lists its numbers, so that they can be changed one by one. */
  static boolean isListed(Constraint.Rule rule) {
    return rule instanceof TableRule || rule instanceof WeightedSumRule;
  }

  /** A table or a sum with each of its numbers changed. */
  static Constraint.Rule map(Constraint.Rule listed, UnaryOperator<BigDecimal> change) {
    return listed instanceof TableRule table
        ? table.map(change)
        : new WeightedSumRule(((WeightedSumRule) listed).sum().map(change), null);
  }

  /** The numbers that tables and sums list. */
  Stream<BigDecimal> amounts() {
    return uses.keySet().stream().flatMap(RuleCosts::amounts);
  }

  private static Stream<BigDecimal> amounts(Constraint.Rule rule) {
    if (rule instanceof TableRule table) {
      return table.finiteCosts();
    }
    return rule instanceof WeightedSumRule weighted
        ? weighted.sum().amounts().stream()
        : Stream.empty();
  }

  /** The most decimal places of any cost. */
  int places() {
    return uses.keySet().stream().mapToInt(RuleCosts::places).reduce(0, Math::max);
  }

  static int places(Constraint.Rule rule) {
    if (rule instanceof TableRule table) {
      return table.places();
    } else if (rule instanceof WeightedSumRule weighted) {
      return weighted.sum().places();
    } else if (rule instanceof BoundedRule bounded) {
      return Math.max(bounded.lowest().scale(), bounded.highest().scale());
    }
    return rule instanceof FormulaRule computed ? computed.formula().places() : 0;
  }

  /** The distance from the lowest conceivable total to the highest. */
  BigDecimal span() {
    return total(RuleCosts::range).span();
  }

  /** The sum over all terms of an interval for each. */
  CostInterval total(Function<Constraint.Rule, CostInterval> each) {
    CostInterval total = CostInterval.ZERO;
    for (Map.Entry<Constraint.Rule, Integer> use : uses.entrySet()) {
      CostInterval range = each.apply(use.getKey());
      BigDecimal times = BigDecimal.valueOf(use.getValue());
      total =
          total.plus(new CostInterval(range.low().multiply(times), range.high().multiply(times)));
    }
    return total;
  }

  static CostInterval range(Constraint.Rule rule) {
    if (rule instanceof TableRule table) {
      return table.range();
    } else if (rule instanceof BoundedRule bounded) {
      return new CostInterval(bounded.lowest(), bounded.highest());
    } else if (rule instanceof FormulaRule computed) {
      Formula.Bounds bounds = computed.formula().bounds();
      int places = computed.formula().places();
      return bounds.low() > bounds.high()
          ? CostInterval.ZERO
          : new CostInterval(
              BigDecimal.valueOf(bounds.low(), places), BigDecimal.valueOf(bounds.high(), places));
    }
    return rule instanceof WeightedSumRule ? range(rule, amount -> amount) : CostInterval.ZERO;
  }

  /** The range of a table or a sum, if each of its numbers were changed. */
  static CostInterval range(Constraint.Rule listed, UnaryOperator<BigDecimal> change) {
    if (!(listed instanceof WeightedSumRule weighted)) {
      return CostInterval.of(amounts(listed).map(change));
    }
    Iterator<BigDecimal> amounts = amounts(listed).map(change).iterator();
    List<BigDecimal> ends = new ArrayList<>();
    for (WeightedSum.Piece piece : weighted.sum().pieces()) {
      if (!piece.forbids()) {
        BigDecimal start = amounts.next();
        ends.add(start);
        ends.add(start.add(amounts.next().multiply(BigDecimal.valueOf(piece.to() - piece.from()))));
      }
    }
    return CostInterval.of(ends.stream());
  }
}
