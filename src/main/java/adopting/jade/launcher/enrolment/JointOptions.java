package adopting.jade.launcher.enrolment;

import adopting.Algorithm;
import adopting.Options;
import adopting.engine.core.cost.Instance;
import adopting.engine.plan.MaskedPlanner;
import adopting.jade.ontology.Solve;
import adopting.jade.transport.protocol.ClientOptions;
import adopting.jade.transport.protocol.Disclosure;
import adopting.jade.transport.protocol.PartyMessage;
import adopting.model.InvalidProblemException;
import adopting.run.SolveOption;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;

/** The options of a search, from those of its parties. It reveals no more than each allows. */
final class JointOptions {
  private static final String TABLE_LIMIT = SolveOption.TABLE_LIMIT.longName();
  private static final String PRIVATE = SolveOption.PRIVATE.longName();
  private static final String TIMEOUT = SolveOption.TIMEOUT.longName();

  /** Between two parties a sum hides nothing, and nogoods tell less than whole cost vectors. */
  private static final int FEWEST_MASKED_PARTIES = 3;

  private JointOptions() {}

  /**
   * The options to set over the launcher's {@code defaults}.
   *
   * @throws IllegalArgumentException if the parties disagree; the message names them
   */
  static Map<String, String> of(
      SortedMap<String, PartyMessage.Declaration> declarations,
      Instance instance,
      Options defaults) {
    Map<String, String> agreed = merged(declarations);
    agreed.remove(TABLE_LIMIT);
    agreed.put(PRIVATE, "false");
    Options rest = ClientOptions.over(defaults, agreed);
    Disclosure allowed = allowedByAll(declarations);
    boolean canMask =
        allowed.masked() && rest.algorithm() == Algorithm.TUNED && rest.tableLimit().orElse(1) > 0;
    boolean masksHelp =
        declarations.size() >= FEWEST_MASKED_PARTIES && MaskedPlanner.canProve(instance);
    boolean masked = !allowed.open() && canMask && (masksHelp || !allowed.nogoods());
    if (!masked && !allowed.nogoods()) {
      throw new InvalidProblemException(
          "a party insists on `private`, which needs the tuned algorithm and a table-limit above 0 from the launcher and from all parties");
    } else if (!masked && !allowed.open()) {
      agreed.put(TABLE_LIMIT, "0");
    } else if (allowed.tableLimit() != Disclosure.NO_LIMIT) {
      agreed.put(TABLE_LIMIT, Integer.toString(allowed.tableLimit()));
    }
    agreed.put(PRIVATE, Boolean.toString(masked));
    return agreed;
  }

  private static Disclosure allowedByAll(SortedMap<String, PartyMessage.Declaration> declarations) {
    return declarations.values().stream()
        .map(declaration -> Disclosure.of(declaration.options()))
        .reduce(Disclosure::and)
        .orElseThrow();
  }

  private static Map<String, String> merged(
      SortedMap<String, PartyMessage.Declaration> declarations) {
    Map<String, String> agreed = new HashMap<>();
    Map<String, String> proposers = new HashMap<>();
    declarations.forEach(
        (party, declaration) -> {
          for (Solve.Option option : declaration.options()) {
            String name = option.name();
            String parties = proposers.computeIfAbsent(name, any -> party) + " and " + party;
            agreed.merge(name, option.value(), (one, other) -> merge(name, one, other, parties));
          }
        });
    return agreed;
  }

  /** The shorter time limit; otherwise the values must be equal, unless they limit disclosure. */
  static String merge(String option, String one, String other, String parties) {
    if (option.equals(TIMEOUT)) {
      return timeout(one).compareTo(timeout(other)) <= 0 ? one : other;
    }
    if (!one.equals(other) && !option.equals(TABLE_LIMIT) && !option.equals(PRIVATE)) {
      throw new InvalidProblemException(
          parties + " disagree on the option " + option + ": `" + one + "` and `" + other + "`");
    }
    return one;
  }

  private static Duration timeout(String text) {
    return ClientOptions.ofParty(List.of(new Solve.Option(TIMEOUT, text))).timeout().orElseThrow();
  }
}
