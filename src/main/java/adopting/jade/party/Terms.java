package adopting.jade.party;

import adopting.Options;
import adopting.jade.ontology.Solve;
import adopting.jade.service.ClientOptions;
import adopting.run.SolveOption;
import jade.core.AID;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * On what terms an agent takes part.
 *
 * @param problem the name under which the parties meet
 * @param parties their local names, in lower case as JADE compares them, and sorted
 * @param launcher empty to look in the DF
 * @param patience how long to wait for the launcher, and then for the other parties
 */
public record Terms(
    String problem,
    List<String> parties,
    List<Solve.Option> options,
    Optional<AID> launcher,
    Duration patience) {

  /** Checks the options, and puts the parties' names in their one form. */
  public Terms {
    parties = normalised(parties);
    options = List.copyOf(options);
    parse(options);
  }

  static List<String> normalised(Collection<String> names) {
    return names.stream().map(Terms::normalised).distinct().sorted().toList();
  }

  static String normalised(String name) {
    return name.toLowerCase(Locale.ROOT);
  }

  /** The largest table that a party with these options is willing to send. */
  static int tableLimit(List<Solve.Option> options) {
    return parse(options).tableLimit().orElse(0);
  }

  static Options parse(List<Solve.Option> options) {
    return SolveOption.parse(
        ClientOptions.byName(options, ClientOptions.SEARCH), Options.defaults());
  }
}
