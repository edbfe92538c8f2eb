package adopting.jade.launcher.enrolment;

import adopting.Options;
import adopting.Solution;
import adopting.compile.ChangeCosts;
import adopting.compile.CompiledProblem;
import adopting.jade.transport.protocol.PartyMessage;
import adopting.jade.transport.protocol.WireMetrics;
import adopting.model.Assignment;
import adopting.model.Constraint;
import adopting.model.InvalidProblemException;
import adopting.model.Objective;
import adopting.model.Problem;
import adopting.model.Variable;
import adopting.text.Excerpt;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.IntStream;

/**
 * The parties' declarations joined into one problem. It has only the positions of values and the
 * scopes of constraints: the values and the costs stay with the parties.
 */
final class JointProblem {
  private static final int MOST_VALUES = 1 << 20;
  private static final int MOST_DIGITS = 100;

  private final SortedMap<String, PartyMessage.Declaration> declarations;
  private final Problem.Builder model = Problem.builder();
  private final Map<String, PartyMessage.DeclaredVariable> owned = new HashMap<>();
  private final Map<String, Variable<Integer>> variables = new HashMap<>();
  private final Map<String, Constraint> constraints = new HashMap<>();
  private final Map<String, Integer> firstFactors = new HashMap<>();
  private final ChangeCosts changeCosts;
  private final boolean breaksTies;
  private final CompiledProblem compiled;

  /**
   * Joins {@code declarations}, which are keyed by party. A factor whose serial is unchanged keeps
   * the constraint object that it had {@code before}, which is how the driver sees that it has not
   * changed.
   *
   * @throws IllegalArgumentException if they do not fit together; the message names the parties
   */
  JointProblem(
      SortedMap<String, PartyMessage.Declaration> declarations,
      List<HeldValue> held,
      Optional<JointProblem> before) {
    this.declarations = declarations;
    model.objective(objective());
    declarations.forEach(this::addOwnVariables);
    declarations.forEach(this::checkReferences);
    Map<String, Constraint> known = before.map(last -> last.constraints).orElse(Map.of());
    declarations.forEach((party, declaration) -> addFactors(party, declaration, known));
    int scale = 0;
    BigDecimal offset = BigDecimal.ZERO;
    for (PartyMessage.Declaration declaration : declarations.values()) {
      scale = Math.max(scale, declaration.scale());
      offset = offset.add(decimal(declaration.offset()));
    }
    changeCosts = before.map(last -> last.changeCosts).orElseGet(ChangeCosts::new);
    breaksTies = held.stream().anyMatch(HeldValue::isTie);
    List<ChangeCosts.Change> changes = held.stream().map(this::change).toList();
    compiled =
        CompiledProblem.of(changeCosts.addTo(model.build(), changes))
            .plusOffset(offset)
            .atScale(scale);
  }

  CompiledProblem compiled() {
    return compiled;
  }

  PartyMessage.StartRound startRound(String party, int round, String job, int[] pinned) {
    return new PartyMessage.StartRound(
        round,
        declarationOf(party).revision(),
        Optional.of(job).filter(any -> compiled.parties().contains(party)),
        compiled.scale(),
        firstFactors.getOrDefault(party, 0),
        declarations.size(),
        breaksTies,
        pinned);
  }

  /** What {@code party} is told: of the assignment, only the variables that it declared. */
  PartyMessage.RoundResult roundResult(
      String party, int round, long answer, Solution solution, int[] pinned) {
    PartyMessage.Declaration declaration = declarationOf(party);
    return new PartyMessage.RoundResult(
        round,
        declaration.revision(),
        answer,
        solution.status(),
        solution.cost().map(BigDecimal::toPlainString),
        solution.bound().map(BigDecimal::toPlainString),
        solution.assignment().map(assignment -> positions(declaration, assignment, pinned)),
        solution.algorithm(),
        WireMetrics.of(solution.metrics()));
  }

  Map<String, String> options(Options defaults) {
    return JointOptions.of(declarations, compiled.instance(), defaults);
  }

  private Objective objective() {
    String first = declarations.firstKey();
    Objective objective = declarationOf(first).objective();
    declarations.forEach(
        (party, declaration) -> {
          if (declaration.objective() != objective) {
            throw new InvalidProblemException(
                first + " and " + party + " disagree on whether to minimise or maximise");
          }
        });
    return objective;
  }

  private void addOwnVariables(String party, PartyMessage.Declaration declaration) {
    for (PartyMessage.DeclaredVariable variable : declaration.variables()) {
      if (!variable.owner().equals(party)) {
        continue;
      }
      PartyMessage.DeclaredVariable duplicate = owned.put(variable.name(), variable);
      if (duplicate != null) {
        throw new InvalidProblemException(
            "both %s and %s own the variable `%s`; name its one owner with ownedBy(...)"
                .formatted(duplicate.owner(), party, variable.name()));
      }
      if (variable.size() > MOST_VALUES) {
        throw new InvalidProblemException(
            party + "'s variable `" + variable.name() + "` has over " + MOST_VALUES + " values");
      }
      Variable<Integer> positions =
          Variable.range(variable.name(), 0, variable.size() - 1).ownedBy(party);
      variables.put(variable.name(), model.variable(positions));
    }
  }

  private void checkReferences(String party, PartyMessage.Declaration declaration) {
    for (PartyMessage.DeclaredVariable variable : declaration.variables()) {
      PartyMessage.DeclaredVariable original = owned.get(variable.name());
      String reference =
          "%s refers to the variable `%s` of %s"
              .formatted(party, variable.name(), variable.owner());
      if (!declarations.containsKey(variable.owner())) {
        throw new InvalidProblemException(reference + ", who is not one of the parties");
      }
      if (original == null || !original.owner().equals(variable.owner())) {
        throw new InvalidProblemException(reference + ", who has none of that name");
      }
      if (!original.equals(variable)) {
        throw new InvalidProblemException(
            reference + " with other values; both must list the same, in the same order");
      }
    }
  }

  private void addFactors(
      String party, PartyMessage.Declaration declaration, Map<String, Constraint> known) {
    firstFactors.put(party, constraints.size());
    for (PartyMessage.Scope declared : declaration.scopes()) {
      List<Variable<Integer>> scope = new ArrayList<>();
      for (int position : declared.variables()) {
        if (position < 0 || position >= declaration.variables().size()) {
          throw new InvalidProblemException(party + " declared a scope without its variable");
        }
        scope.add(jointVariable(declaration.variables().get(position)));
      }
      String name = party + "#" + declared.serial();
      Constraint constraint = known.get(name);
      Constraint anew =
          CompiledProblem.withheld(scope, decimal(declaration.span())).named(name).ownedBy(party);
      if (constraint == null
          || !constraint.scope().equals(scope)
          || !constraint.rule().equals(anew.rule())) {
        constraint = anew;
      }
      model.add(constraint);
      constraints.put(name, constraint);
    }
  }

  private ChangeCosts.Change change(HeldValue held) {
    return new ChangeCosts.Change(
        Objects.requireNonNull(variables.get(held.variable())), held.position(), held.cost());
  }

  private int[] positions(
      PartyMessage.Declaration declaration, Assignment assignment, int[] pinned) {
    return IntStream.range(0, pinned.length)
        .map(
            i ->
                pinned[i] >= 0
                    ? pinned[i]
                    : assignment.get(jointVariable(declaration.variables().get(i))))
        .toArray();
  }

  private Variable<Integer> jointVariable(PartyMessage.DeclaredVariable variable) {
    return Objects.requireNonNull(variables.get(variable.name()));
  }

  private PartyMessage.Declaration declarationOf(String party) {
    return Objects.requireNonNull(declarations.get(party));
  }

  /** Refuses an exponent, which could make one addition take hours. */
  static BigDecimal decimal(String plain) {
    if (plain.length() > MOST_DIGITS || plain.toUpperCase(Locale.ROOT).contains("E")) {
      throw new InvalidProblemException("the cost " + Excerpt.of(plain) + " has too many digits");
    }
    return new BigDecimal(plain);
  }
}
