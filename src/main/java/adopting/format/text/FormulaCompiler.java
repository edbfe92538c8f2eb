package adopting.format.text;

import adopting.compile.CostRounding;
import adopting.expression.Axis;
import adopting.expression.Expression;
import adopting.expression.ExpressionException;
import adopting.expression.Formula;
import adopting.expression.FormulaValues;
import adopting.expression.Op;
import adopting.expression.Program;
import adopting.expression.StringCodes;
import adopting.expression.SumRecogniser;
import adopting.expression.Summands;
import adopting.model.Assignment;
import adopting.model.Constraint;
import adopting.model.Cost;
import adopting.model.Objective;
import adopting.model.Variable;
import adopting.model.internal.AllDifferent;
import adopting.model.internal.Domain;
import adopting.model.internal.FormulaRule;
import adopting.model.internal.SumRule;
import adopting.model.internal.TableRows;
import adopting.model.internal.TableRule;
import adopting.model.internal.Tuples;
import adopting.model.internal.WeightedSumRule;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;

/**
 * Turns one problem's expressions into constraints: a weighted sum if it is one, a table if it has
 * few tuples, and otherwise a formula that is evaluated on demand.
 */
public final class FormulaCompiler {
  private static final long UNSPLIT_TUPLES = 256;
  private static final long TABLE_TUPLES = 1 << 16;
  private static final long TINY_TUPLES = 100;
  private static final long TINY_STEPS = 4096;
  private static final int MAX_CACHED_TABLES = 10_000;

  private final DeclaredVariables variables;
  private final StringCodes strings;
  private final boolean maximising;
  private final LimitCounter limits;
  private final IdentityHashMap<List<?>, Axis> axes = new IdentityHashMap<>();
  private final Map<TableKey, TableRule> tables = new HashMap<>();
  private final Map<TableKey, Optional<WeightedSumRule>> sums = new HashMap<>();
  private final IdentityHashMap<List<?>, List<?>> comparedValues = new IdentityHashMap<>();
  private long weighingStepsLeft = 1 << 25;
  // Once either is used up only tiny formulas are tabulated, which keeps reading time linear.
  private long tuplesLeft = 1 << 22;
  private long stepsLeft = 1 << 26;

  private final IdentityHashMap<TableRule, Double> tableErrors = new IdentityHashMap<>();
  private double roundingError;

  private record TableKey(Program program, List<Axis> axes) {}

  /** An expression as a program, with the column that each variable's number was given. */
  private record Flattened(Program program, Map<Integer, Integer> columns, Expression source) {
    static Flattened of(Expression expression) {
      Map<Integer, Integer> columns = new LinkedHashMap<>();
      return new Flattened(Program.of(expression, columns), columns, expression);
    }

    int size() {
      return source.size();
    }
  }

  public FormulaCompiler(
      DeclaredVariables variables, StringCodes strings, Objective objective, LimitCounter limits) {
    this.variables = variables;
    this.strings = strings;
    this.maximising = objective == Objective.MAXIMIZE;
    this.limits = limits;
  }

  /** The most by which the constraints so far may together differ from their expressions. */
  public BigDecimal roundingError() {
    return CostRounding.stated(BigDecimal.valueOf(roundingError));
  }

  /** The constraint with this name that forbids whatever fails a condition. */
  public Constraint requirement(String name, Expression condition, Place place) {
    return constraint(name, condition.required(maximising), place);
  }

  /** The constraint with this name and cost. Its scope is what the expression reads. */
  public Constraint constraint(String name, Expression cost, Place place) {
    limits.add(Limit.EXPRESSION_STEPS, cost.size(), place);
    Flattened whole = Flattened.of(cost);
    List<Variable<?>> scope = scope(whole);
    String title = "constraint " + Place.quote(name) + ": ";
    try {
      return Constraint.ofRule(scope, split(cost, whole, title, place)).named(name);
    } catch (ExpressionException e) {
      throw place.error(title + e.getMessage(), e);
    }
  }

  /** Splits a formula into terms, unless it is small or is better kept as one weighted sum. */
  private Constraint.Rule split(Expression cost, Flattened whole, String title, Place place) {
    int[] sizes = Tuples.sizes(scope(whole));
    boolean small = Tuples.count(sizes) <= UNSPLIT_TUPLES;
    List<Expression> summands =
        small && !WeightedSumRule.suits(sizes)
            ? List.of(cost)
            : Summands.of(cost, number -> axis(variables.get(number)));
    if (summands.size() == 1) {
      return rule(whole, title, place);
    }
    List<Flattened> terms = new ArrayList<>();
    for (Expression summand : summands) {
      limits.add(Limit.EXPRESSION_STEPS, summand.size(), place);
      terms.add(Flattened.of(summand));
    }
    // The two ends of a range, or penalties on both sides of it, read the same sum.
    boolean narrower = terms.stream().allMatch(term -> term.columns().size() < sizes.length);
    Optional<WeightedSumRule> one = narrower ? Optional.empty() : weightedSum(whole);
    if (one.isPresent()) {
      return one.get();
    }
    return small && terms.stream().allMatch(term -> weightedSum(term).isEmpty())
        ? tableOrFormula(whole, title, place)
        : sum(whole, terms, title, place);
  }

  private SumRule sum(Flattened whole, List<Flattened> summands, String title, Place place) {
    List<SumRule.Term> terms = new ArrayList<>();
    for (Flattened flat : summands) {
      int[] columns =
          flat.columns().keySet().stream()
              .mapToInt(v -> whole.columns().getOrDefault(v, -1))
              .toArray();
      terms.add(new SumRule.Term(columns, rule(flat, title, place)));
    }
    return new SumRule(terms);
  }

  private List<Variable<?>> scope(Flattened flat) {
    return flat.columns().keySet().stream().<Variable<?>>map(variables::get).toList();
  }

  public Axis axis(Variable<?> variable) {
    return axes.computeIfAbsent(
        variable.values(),
        values ->
            Domain.of(values).isRange()
                ? Axis.range((Integer) values.get(0), (Integer) values.get(values.size() - 1))
                : Axis.of(values, strings));
  }

  private TableKey key(Flattened flat) {
    return new TableKey(flat.program(), scope(flat).stream().map(this::axis).toList());
  }

  private Constraint.Rule rule(Flattened flat, String title, Place place) {
    return allDifferent(flat)
        .or(() -> weightedSum(flat))
        .orElseGet(() -> tableOrFormula(flat, title, place));
  }

  private Optional<Constraint.Rule> allDifferent(Flattened flat) {
    if (!Summands.isWideAllDifferent(flat.source(), number -> axis(variables.get(number)))
        || flat.program().instructions().stream()
            .anyMatch(
                step ->
                    step.op() == Op.CONSTANT
                        && step.constant()
                            == (maximising
                                ? Double.POSITIVE_INFINITY
                                : Double.NEGATIVE_INFINITY))) {
      return Optional.empty();
    }
    List<Variable<?>> compared = new ArrayList<>();
    for (Variable<?> variable : scope(flat)) {
      List<?> codes = comparedValues.computeIfAbsent(variable.values(), values -> codes(variable));
      if (codes.size() < variable.values().size()) {
        return Optional.empty();
      }
      compared.add(Variable.of(variable.name(), codes));
    }
    return Optional.of(new AllDifferent(compared));
  }

  /** The distinct values as a formula compares them, for which {@code True} equals 1. */
  private List<?> codes(Variable<?> variable) {
    if (Domain.of(variable.values()).isRange()) {
      return variable.values();
    }
    Axis axis = axis(variable);
    Set<Object> codes = new LinkedHashSet<>();
    for (int position = 0; position < axis.size(); position++) {
      double code = axis.value(position);
      codes.add(code == (int) code ? (Object) (int) code : (Object) code);
    }
    return Domain.of(codes);
  }

  private Optional<WeightedSumRule> weightedSum(Flattened flat) {
    int[] sizes = Tuples.sizes(scope(flat));
    if (!WeightedSumRule.suits(sizes)) {
      return Optional.empty();
    }
    if (sums.size() == MAX_CACHED_TABLES) {
      sums.clear();
    }
    return sums.computeIfAbsent(
        key(flat),
        key -> {
          Formula formula = Formula.of(key.program(), key.axes(), maximising);
          return mayWeigh(sizes, flat.size())
              ? SumRecogniser.recognise(formula, sizes)
                  .map(sum -> new WeightedSumRule(sum, formula))
              : Optional.empty();
        });
  }

  /** A sum has a weight for each value, and a range of values takes no room in the file. */
  private boolean mayWeigh(int[] sizes, int size) {
    long largest = Arrays.stream(sizes).max().orElse(0);
    if (largest > TINY_TUPLES) {
      if (largest * size > weighingStepsLeft) {
        return false;
      }
      weighingStepsLeft -= largest * size;
    }
    return true;
  }

  private Constraint.Rule tableOrFormula(Flattened flat, String title, Place place) {
    List<Variable<?>> scope = scope(flat);
    TableKey key = key(flat);
    TableRule known = tables.get(key);
    if (known != null) {
      roundingError += tableErrors.getOrDefault(known, 0.0);
      return known;
    }
    Formula formula = Formula.of(key.program(), key.axes(), maximising).withMostPlaces();
    int[] sizes = Tuples.sizes(scope);
    FormulaValues values = new FormulaValues(formula);
    Constraint.Rule checked = tuple -> evaluate(values, scope, tuple);
    boolean bounded = formula.isBounded();
    if (mayTabulate(Tuples.count(sizes), flat.source().work(), bounded)) {
      TableRule table = place.locating(() -> TableRows.tabulate(sizes, checked));
      if (tables.size() == MAX_CACHED_TABLES) {
        tables.clear();
        tableErrors.clear();
      }
      tables.put(key, table);
      tableErrors.put(table, values.error());
      roundingError += values.error();
      return table;
    }
    checkSamples(checked, sizes, TINY_STEPS / flat.size());
    if (formula.hasLargeConstant()) {
      throw new ExpressionException(
          "it is too wide to tabulate, so its numbers must stay below 2^53; to forbid, write `inf`");
    } else if (!bounded) {
      throw new ExpressionException(
          "it is too wide to tabulate, and its value cannot be bounded; put it inside min(max(..., lowest), highest)");
    }
    roundingError += formula.isRounded() ? 0.5 * Math.pow(10, -formula.places()) : 0;
    return new FormulaRule(formula, place.describe(title));
  }

  private boolean mayTabulate(long tuples, int size, boolean bounded) {
    if (tuples <= TINY_TUPLES && tuples * size <= TINY_STEPS) {
      return true;
    }
    if ((bounded && tuples > TABLE_TUPLES) || tuples > tuplesLeft || tuples * size > stepsLeft) {
      return false;
    }
    tuplesLeft -= tuples;
    stepsLeft -= tuples * size;
    return true;
  }

  /** Evaluates some tuples of a wide formula, so that most errors show before the search starts. */
  private static void checkSamples(Constraint.Rule rule, int[] sizes, long samples) {
    Random random = new Random(0);
    int[] tuple = new int[sizes.length];
    for (long sample = 0; sample <= Math.min(samples, TINY_TUPLES); sample++) {
      rule.cost(tuple);
      Arrays.setAll(tuple, column -> random.nextInt(sizes[column]));
    }
  }

  private static Cost evaluate(FormulaValues values, List<Variable<?>> scope, int[] tuple) {
    try {
      BigDecimal value = values.at(tuple);
      return value == null ? Cost.FORBIDDEN : Cost.of(value);
    } catch (ExpressionException e) {
      String where = scope.isEmpty() ? "" : ", at " + Assignment.ofPositions(scope, tuple);
      throw new ExpressionException(e.getMessage() + where);
    }
  }
}
