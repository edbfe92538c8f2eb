package adopting.compile;

import adopting.engine.core.cost.Costs;
import adopting.engine.core.cost.FormulaCost;
import adopting.engine.core.cost.Withheld;
import adopting.expression.Formula;
import adopting.expression.WeightedSum;
import adopting.model.Constraint;
import adopting.model.Cost;
import adopting.model.InvalidProblemException;
import adopting.model.Objective;
import adopting.model.Variable;
import adopting.model.internal.BoundedRule;
import adopting.model.internal.ConstraintTerms;
import adopting.model.internal.FormulaRule;
import adopting.model.internal.TableRows;
import adopting.model.internal.TableRule;
import adopting.model.internal.Tuples;
import adopting.model.internal.WeightedSumRule;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;

/** Decides how each constraint of one problem reaches the engine: as tables, as sums, or lazily. */
final class ConstraintCompiler {
  /** A lambda cannot travel, so it is worth a larger table than what has a lazy form. */
  private static final long LAMBDA_TUPLES = 1 << 20;

  private static final long DATA_TUPLES = 1 << 12;

  /** Tables this small take no more room than a lazy form. */
  private static final long FREE_TUPLES = 64;

  private final Objective objective;
  private final int sign;
  private final IdentityHashMap<TableRule, NormalisedCosts> sharedTables = new IdentityHashMap<>();
  private final IdentityHashMap<WeightedSum, NormalisedCosts> sharedSums = new IdentityHashMap<>();
  private long tuplesLeft = 1 << 22;
  private long weightsLeft = 1 << 25;

  ConstraintCompiler(Objective objective) {
    this.objective = objective;
    this.sign = objective == Objective.MAXIMIZE ? -1 : 1;
  }

  List<CompiledTerm> split(Constraint constraint) {
    if (constraint.rule() instanceof PrivateRule withheld) {
      BigDecimal most = BigDecimal.valueOf(Costs.INFINITE - 1);
      NormalisedCosts unknown =
          new NormalisedCosts(
              BigDecimal.ZERO,
              BigDecimal.ZERO,
              0,
              scale -> new Withheld(withheld.span().movePointRight(scale).min(most).longValue()));
      return List.of(
          new CompiledTerm(constraint.scope().stream().distinct().toList(), withheld, unknown));
    }
    if (constraint.rule() instanceof TieRule tie) {
      int size = constraint.scope().get(0).values().size();
      return List.of(new CompiledTerm(constraint.scope(), tie, tie.costs(size)));
    }
    List<CompiledTerm> parts = new ArrayList<>(1);
    for (Constraint term :
        ConstraintTerms.of(
            constraint,
            (scope, different) -> different.withAtMostOnes(sign < 0, this::affordsWeights))) {
      parts.add(compile(constraint, term));
    }
    return parts;
  }

  private CompiledTerm compile(Constraint whole, Constraint term) {
    Constraint.Rule rule = term.rule();
    boolean data =
        rule instanceof TableRule || rule instanceof WeightedSumRule || rule instanceof FormulaRule;
    return data ? compile(term.scope(), rule) : lambda(whole, term);
  }

  /** Compiles a table, a sum or a formula. */
  CompiledTerm compile(List<Variable<?>> scope, Constraint.Rule rule) {
    NormalisedCosts costs;
    if (rule instanceof TableRule table) {
      costs = sharedTables.computeIfAbsent(table, this::shift);
    } else if (rule instanceof WeightedSumRule weighted) {
      costs =
          sharedSums.computeIfAbsent(weighted.sum(), sum -> shift(weighted, Tuples.sizes(scope)));
    } else {
      costs = shift((FormulaRule) rule);
    }
    return new CompiledTerm(scope, rule, costs);
  }

  private NormalisedCosts shift(WeightedSumRule weighted, int[] sizes) {
    boolean narrow = sizes.length < WeightedSumRule.MIN_VARIABLES;
    return Tuples.count(sizes) <= FREE_TUPLES || (narrow && affords(sizes))
        ? NormalisedTables.shift(TableRows.tabulate(sizes, weighted), sign)
        : NormalisedSums.shift(weighted.sum(), sign);
  }

  private NormalisedCosts shift(FormulaRule computed) {
    Formula formula = computed.formula();
    Formula.Bounds bounds = formula.bounds();
    int places = formula.places();
    if (formula.maximising() != (objective == Objective.MAXIMIZE)) {
      throw new InvalidProblemException(
          computed.origin() + "this formula was read for the opposite objective");
    }
    long best = FormulaCost.best(formula);
    return new NormalisedCosts(
        BigDecimal.valueOf(sign * best, places),
        BigDecimal.valueOf(Math.max(0, bounds.high() - bounds.low()), places),
        places,
        scale ->
            new FormulaCost(formula, best, NormalisedCosts.unit(places, scale), computed.origin()));
  }

  private NormalisedCosts shift(TableRule table) {
    Optional<WeightedSum> count = CountTables.recognise(table);
    if (count.isPresent()) {
      return NormalisedSums.shift(count.get(), sign);
    }
    boolean expand = table.rows() != null && affords(table.sizes());
    return NormalisedTables.shift(expand ? TableRows.tabulate(table.sizes(), table) : table, sign);
  }

  /** Whether to tabulate what could stay lazy. The budget keeps memory linear in the input. */
  private boolean affords(int[] sizes) {
    long tuples = Tuples.count(sizes);
    if (tuples <= FREE_TUPLES) {
      return true;
    }
    if (tuples > Math.min(DATA_TUPLES, tuplesLeft)) {
      return false;
    }
    tuplesLeft -= tuples;
    return true;
  }

  /** The at-most-ones of an all-different have a weight for every two values of each variable. */
  private boolean affordsWeights(long weights) {
    boolean affords = weights <= weightsLeft;
    weightsLeft -= affords ? weights : 0;
    return affords;
  }

  private CompiledTerm lambda(Constraint constraint, Constraint term) {
    Constraint.Rule rule = tuple -> call(constraint, term.rule(), tuple);
    int[] sizes = Tuples.sizes(term.scope());
    if (Tuples.count(sizes) > LAMBDA_TUPLES) {
      WideLambda wide = WideLambda.of(constraint, rule, sign);
      return new CompiledTerm(
          term.scope(), new BoundedRule(rule, wide.lowest(), wide.highest()), wide.shifted());
    }
    TableRule table = TableRows.tabulate(sizes, rule);
    return new CompiledTerm(term.scope(), table, shift(table));
  }

  private static Cost call(Constraint constraint, Constraint.Rule rule, int[] tuple) {
    try {
      return rule.cost(tuple);
    } catch (InvalidProblemException e) {
      throw new InvalidProblemException(
          "constraint `" + constraint.name() + "`: " + e.getMessage(), e);
    } catch (RuntimeException e) {
      throw new IllegalStateException("constraint `" + constraint.name() + "` threw " + e, e);
    }
  }
}
