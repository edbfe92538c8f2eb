package adopting.jade.launcher.enrolment;

import adopting.Solution;
import adopting.Status;
import adopting.compile.CompiledProblem;
import adopting.jade.transport.protocol.PartyMessage;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The variables that one round leaves out of its search. Each party gets a copy of its own, with
 * one value, of each that it declares, so only the other variables still link the parties.
 *
 * @param positions the value that each keeps, by its name
 */
record Pins(Map<String, Integer> positions) {
  static final Pins NONE = new Pins(Map.of());

  boolean isEmpty() {
    return positions.isEmpty();
  }

  SortedMap<String, PartyMessage.Declaration> restrict(
      SortedMap<String, PartyMessage.Declaration> declarations) {
    if (isEmpty()) {
      return declarations;
    }
    String prefix = unusedPrefix(declarations);
    SortedMap<String, PartyMessage.Declaration> restricted = new TreeMap<>();
    declarations.forEach(
        (party, declaration) -> {
          List<PartyMessage.DeclaredVariable> variables = new ArrayList<>();
          for (PartyMessage.DeclaredVariable variable : declaration.variables()) {
            String copy = prefix + restricted.size() + "_" + variables.size();
            variables.add(
                positions.containsKey(variable.name())
                    ? new PartyMessage.DeclaredVariable(copy, party, 1, variable.digest())
                    : variable);
          }
          restricted.put(party, declaration.withVariables(variables));
        });
    return restricted;
  }

  List<HeldValue> ofFreeVariables(List<HeldValue> held) {
    return held.stream().filter(value -> !positions.containsKey(value.variable())).toList();
  }

  /** For each variable of {@code declaration}, the position that it keeps, or -1. */
  int[] among(PartyMessage.Declaration declaration) {
    return declaration.variables().stream()
        .mapToInt(variable -> positions.getOrDefault(variable.name(), -1))
        .toArray();
  }

  /** What {@code found} means without the pins, where only the trivial bound still holds. */
  Solution lift(Solution found, CompiledProblem problem) {
    if (isEmpty() || found.assignment().isEmpty()) {
      return found;
    }
    return new Solution(
        Status.FEASIBLE,
        found.objective(),
        found.cost(),
        Optional.of(problem.decimal(0)),
        found.assignment(),
        found.algorithm(),
        found.runtime(),
        found.metrics(),
        Optional.empty(),
        Optional.empty());
  }

  private static String unusedPrefix(SortedMap<String, PartyMessage.Declaration> declarations) {
    StringBuilder prefix = new StringBuilder("pinned");
    for (PartyMessage.Declaration declaration : declarations.values()) {
      for (PartyMessage.DeclaredVariable variable : declaration.variables()) {
        while (variable.name().startsWith(prefix.toString())) {
          prefix.append('_');
        }
      }
    }
    return prefix.toString();
  }
}
