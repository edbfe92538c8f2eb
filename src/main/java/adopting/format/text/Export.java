package adopting.format.text;

import adopting.expression.Formula;
import adopting.model.Constraint;
import adopting.model.Cost;
import adopting.model.InvalidProblemException;
import adopting.model.Objective;
import adopting.model.Problem;
import adopting.model.Variable;
import adopting.model.internal.ConstraintTerms;
import adopting.model.internal.FormulaRule;
import adopting.model.internal.TableRows;
import adopting.model.internal.TableRule;
import adopting.model.internal.Tuples;
import adopting.text.Printable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;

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

  public record Printed(Constraint constraint, String expression) implements Piece {}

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

  /** All constraints as tables. */
  public List<Listed> tables() {
    List<Listed> tables = new ArrayList<>();
    for (Constraint constraint : problem.constraints()) {
      terms(constraint).forEach(term -> tables.add(listed(term)));
    }
    return tables;
  }

  /** One constraint as tables, but for the wide formulas that {@code printer} can write. */
  public List<Piece> pieces(
      Constraint constraint, BiFunction<Formula, List<Variable<?>>, Optional<String>> printer) {
    List<Piece> pieces = new ArrayList<>();
    for (Constraint term : terms(constraint)) {
      Optional<String> text =
          term.rule() instanceof FormulaRule computed
              ? printer.apply(computed.formula(), term.scope())
              : Optional.empty();
      pieces.add(text.isPresent() ? new Printed(term, text.get()) : listed(term));
    }
    return pieces;
  }

  private List<Constraint> terms(Constraint whole) {
    List<Constraint> terms = new ArrayList<>(ConstraintTerms.of(whole, problem.objective()));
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

  private Listed listed(Constraint term) {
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
    return cost.isForbidden()
        ? (problem.objective() == Objective.MAXIMIZE ? "-" : "") + infinity
        : cost.toString();
  }
}
