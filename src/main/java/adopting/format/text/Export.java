package adopting.format.text;

import adopting.expression.Formula;
import adopting.expression.Program;
import adopting.expression.SumExpressions;
import adopting.expression.syntax.FunctionalPrinter;
import adopting.model.Constraint;
import adopting.model.Cost;
import adopting.model.InvalidProblemException;
import adopting.model.Objective;
import adopting.model.Problem;
import adopting.model.Variable;
import adopting.model.internal.ConstraintTerms;
import adopting.model.internal.Domain;
import adopting.model.internal.FormulaRule;
import adopting.model.internal.TableRows;
import adopting.model.internal.TableRule;
import adopting.model.internal.Tuples;
import adopting.model.internal.WeightedSumRule;
import adopting.text.Printable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Reduces a problem to the tables and formulas that a writer needs, and collects notes on what the
 * file cannot keep.
 */
public final class Export {
  private static final long MAX_TABULATED = 1 << 22;

  private final Problem problem;
  private final String format;
  private final List<String> notes = new ArrayList<>();
  private final IdentityHashMap<TableRule, TableRule> compacted = new IdentityHashMap<>();
  private final Set<String> names = new HashSet<>();
  private long tuplesLeft = Limit.TUPLES.max();
  private boolean anySplit;

  /** A constraint, or a term of one, as it will be written. */
  public sealed interface Piece {
    /** Gives the name, scope and owner. */
    Constraint constraint();
  }

  public record Listed(Constraint constraint, TableRule table) implements Piece {}

  /** A formula; {@code hard} if it only allows and forbids. */
  public record Printed(Constraint constraint, String expression, boolean hard) implements Piece {}

  public Export(Problem problem, String format) {
    this.problem = problem;
    this.format = format;
    problem.constraints().forEach(constraint -> names.add(constraint.name()));
  }

  public List<String> notes() {
    return notes.stream().map(Printable::of).toList();
  }

  public void note(String change) {
    notes.add(change);
  }

  public InvalidProblemException cannotHold(String what) {
    return new InvalidProblemException(Printable.of(format + " cannot hold " + what));
  }

  /** All constraints, split into named terms. */
  public List<Constraint> terms() {
    return problem.constraints().stream()
        .flatMap(whole -> named(whole, ConstraintTerms.of(whole, problem.objective())).stream())
        .toList();
  }

  /**
   * One constraint as tables, but for the sums and wide formulas that {@code printer} can write.
   */
  public List<Piece> pieces(
      Constraint constraint,
      ExportedDomains domains,
      BiFunction<Program, List<Variable<?>>, Optional<String>> printer) {
    Function<Constraint, Optional<Piece>> printed =
        term ->
            programs(term, domains)
                .flatMap(
                    program ->
                        printer.apply(program, term.scope()).stream()
                            .filter(
                                text ->
                                    term.rule() instanceof FormulaRule
                                        || text.length() <= Limit.EXPRESSION_LENGTH.max())
                            .<Piece>map(
                                text ->
                                    new Printed(
                                        term, text, FunctionalPrinter.isPredicate(program))))
                .findFirst();
    List<Constraint> terms =
        ConstraintTerms.of(
            constraint,
            (scope, different) -> {
              if (different.isWide() && comparesPlainly(scope)) {
                FormulaRule formula = different.asFormula(maximising());
                if (printed.apply(Constraint.ofRule(scope, formula)).isPresent()) {
                  return formula;
                }
              }
              return different.asData(maximising());
            });
    return named(constraint, terms).stream()
        .map(term -> printed.apply(term).orElseGet(() -> listed(term)))
        .toList();
  }

  /** Whether the variables are distinct, and a formula finds the same values equal as Java does. */
  private static boolean comparesPlainly(List<Variable<?>> scope) {
    return Set.copyOf(scope).size() == scope.size()
        && scope.stream()
            .allMatch(
                v -> hasOnly(v, value -> value instanceof Integer || value instanceof String));
  }

  private static boolean hasOnly(Variable<?> variable, Predicate<Object> test) {
    return Domain.of(variable.values()).isRange() || variable.values().stream().allMatch(test);
  }

  /** The ways to state a term as a formula, best first. */
  private Stream<Program> programs(Constraint term, ExportedDomains domains) {
    List<Variable<?>> scope = term.scope();
    if (term.rule() instanceof FormulaRule computed
        && scope.stream().allMatch(domains::keepsValues)) {
      return Stream.of(computed.formula().program());
    }
    if (!(term.rule() instanceof WeightedSumRule weighted) || scope.isEmpty()) {
      return Stream.empty();
    }
    Stream<Program> source =
        Stream.ofNullable(weighted.source())
            .filter(formula -> scope.stream().allMatch(domains::keepsValues))
            .map(Formula::program);
    List<List<?>> values =
        scope.stream().<List<?>>map(v -> domains.values(domains.numberOf(v))).toList();
    Stream<Program> fromWeights =
        Stream.of(weighted.sum())
            .flatMap(sum -> SumExpressions.of(sum, values, maximising()).stream());
    // The source may compute with words such as `on`, which are written as plain strings.
    return scope.stream().allMatch(v -> hasOnly(v, Number.class::isInstance))
        ? Stream.concat(source, fromWeights)
        : Stream.concat(fromWeights, source);
  }

  private boolean maximising() {
    return problem.objective() == Objective.MAXIMIZE;
  }

  private List<Constraint> named(Constraint whole, List<Constraint> unnamed) {
    List<Constraint> terms = new ArrayList<>(unnamed);
    if (terms.size() > 1 && !anySplit) {
      anySplit = true;
      note(
          "sums and allDifferent are written as one constraint for each term, starting with "
              + Place.quote(whole.name()));
    }
    for (int i = 0; i < terms.size(); i++) {
      String name = terms.size() == 1 ? whole.name() : Names.unique(whole.name() + "_" + i, names);
      Constraint term = withVariable(terms.get(i)).named(name);
      terms.set(i, whole.owner().map(term::ownedBy).orElse(term));
    }
    return terms;
  }

  /** Gives a constant a variable, since other tools refuse an empty scope. */
  private Constraint withVariable(Constraint term) {
    return term.scope().isEmpty() && !problem.variables().isEmpty()
        ? Constraint.table(problem.variables().subList(0, 1))
            .otherwise(term.rule().cost(new int[0]))
        : term;
  }

  /** A term as a table. */
  public Listed listed(Constraint term) {
    if (term.rule() instanceof TableRule table) {
      return new Listed(term, compacted.computeIfAbsent(table, TableRule::withCommonestAsDefault));
    }
    int[] sizes = Tuples.sizes(term.scope());
    long tuples = Tuples.count(sizes);
    if (tuples > Math.min(MAX_TABULATED, tuplesLeft)) {
      throw cannotHold(
          "constraint %s as a formula, and over %s variables its table is too large"
              .formatted(Place.quote(term.name()), sizes.length));
    }
    tuplesLeft -= tuples;
    return new Listed(term, TableRows.tabulate(sizes, term.rule()).withCommonestAsDefault());
  }

  /** A cost as text. A forbidden one is {@code infinity}, negated when maximising. */
  public String costText(Cost cost, String infinity) {
    return cost.isForbidden() ? (maximising() ? "-" : "") + infinity : cost.toString();
  }
}
