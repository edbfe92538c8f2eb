package adopting.jade.launcher.enrolment;

import adopting.Options;
import adopting.jade.ontology.Solve;
import adopting.jade.transport.protocol.ClientOptions;
import adopting.jade.transport.protocol.Disclosure;
import adopting.jade.transport.protocol.PartyMessage;
import adopting.model.InvalidProblemException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The declarations of an open problem. One that disagrees with those before it is refused alone,
 * and a variable whose owner is absent goes to a party that stands in.
 */
final class OpenDeclarations {
  /** What the parties that mention something have said of it. They all agree. */
  private static final class Agreed<T> {
    private final Map<String, Map<String, T>> byName = new HashMap<>();

    Optional<Map.Entry<String, T>> earlier(String name) {
      return byName.getOrDefault(name, Map.of()).entrySet().stream().findFirst();
    }

    void add(String name, String party, T said) {
      byName.computeIfAbsent(name, any -> new LinkedHashMap<>()).put(party, said);
    }

    void remove(String name, String party) {
      byName.computeIfPresent(
          name,
          (any, said) -> {
            said.remove(party);
            return said.isEmpty() ? null : said;
          });
    }
  }

  private final Map<String, PartyMessage.Declaration> accepted = new LinkedHashMap<>();
  private final Agreed<PartyMessage.DeclaredVariable> variables = new Agreed<>();
  private final Agreed<String> options = new Agreed<>();
  private final Map<String, Disclosure> disclosures = new LinkedHashMap<>();

  /**
   * The declarations, with each variable that its owner does not declare given to the first by name
   * of the parties that do.
   */
  static SortedMap<String, PartyMessage.Declaration> withStandIns(
      SortedMap<String, PartyMessage.Declaration> declarations) {
    Map<String, String> owners = new HashMap<>();
    declarations.forEach(
        (party, declaration) -> {
          for (PartyMessage.DeclaredVariable variable : declaration.variables()) {
            owners.merge(
                variable.name(),
                party,
                (first, next) -> variable.owner().equals(next) ? next : first);
          }
        });
    SortedMap<String, PartyMessage.Declaration> owned = new TreeMap<>();
    declarations.forEach((party, declaration) -> owned.put(party, declaration.withOwners(owners)));
    return owned;
  }

  /**
   * Takes a party's declaration in the place of its last.
   *
   * @throws IllegalArgumentException if it is wrong, or disagrees with another party's
   */
  void add(String party, PartyMessage.Declaration declaration, Options defaults) {
    remove(party);
    JointProblem alone =
        new JointProblem(
            withStandIns(new TreeMap<>(Map.of(party, declaration))), List.of(), Optional.empty());
    ClientOptions.over(defaults, alone.options(defaults));
    accepted.entrySet().stream()
        .findFirst()
        .filter(other -> other.getValue().objective() != declaration.objective())
        .ifPresent(
            other ->
                refuse(
                    other.getKey()
                        + " and "
                        + party
                        + " disagree on whether to minimise or maximise"));
    for (Solve.Option option : declaration.options()) {
      options
          .earlier(option.name())
          .ifPresent(
              other ->
                  JointOptions.merge(
                      option.name(),
                      other.getValue(),
                      option.value(),
                      other.getKey() + " and " + party));
    }
    for (PartyMessage.DeclaredVariable variable : declaration.variables()) {
      variables
          .earlier(variable.name())
          .ifPresent(other -> check(other.getKey() + " and " + party, other.getValue(), variable));
    }
    Disclosure disclosure = Disclosure.of(declaration.options());
    checkDisclosure(party, disclosure);
    accepted.put(party, declaration);
    disclosures.put(party, disclosure);
    declaration.options().forEach(option -> options.add(option.name(), party, option.value()));
    declaration.variables().forEach(variable -> variables.add(variable.name(), party, variable));
  }

  private void checkDisclosure(String party, Disclosure own) {
    if (!own.masked() || !own.nogoods()) {
      disclosures.forEach(
          (other, its) -> {
            if (!own.and(its).masked() && !own.and(its).nogoods()) {
              refuse(
                  other
                      + " and "
                      + party
                      + " disagree: one insists on `private`, and one on a table-limit of 0");
            }
          });
    }
  }

  void remove(String party) {
    disclosures.remove(party);
    PartyMessage.Declaration last = accepted.remove(party);
    if (last != null) {
      last.options().forEach(option -> options.remove(option.name(), party));
      last.variables().forEach(variable -> variables.remove(variable.name(), party));
    }
  }

  private static void check(
      String parties, PartyMessage.DeclaredVariable one, PartyMessage.DeclaredVariable other) {
    if (!one.owner().equals(other.owner())) {
      refuse(
          "%s disagree on who owns the variable `%s`: %s or %s; name its one owner with ownedBy(...)"
              .formatted(parties, one.name(), one.owner(), other.owner()));
    } else if (!one.equals(other)) {
      refuse(
          "%s give the variable `%s` other values; both must list the same, in the same order"
              .formatted(parties, one.name()));
    }
  }

  private static void refuse(String cause) {
    throw new InvalidProblemException(cause);
  }
}
