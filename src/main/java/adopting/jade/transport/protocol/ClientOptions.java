package adopting.jade.transport.protocol;

import adopting.Options;
import adopting.jade.ontology.Solve;
import adopting.run.SolveOption;
import adopting.text.Excerpt;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/** Checks the options that another agent sets. The launcher's own limits are ceilings for them. */
public final class ClientOptions {

  private static final int DEFAULT_TABLE_CEILING = 1 << 22;
  private static final int DEFAULT_NOGOOD_CEILING = 1 << 20;

  private ClientOptions() {}

  /**
   * The values by name.
   *
   * @throws IllegalArgumentException if a name is not {@code allowed}, or is given twice
   */
  public static Map<String, String> byName(List<Solve.Option> options, List<String> allowed) {
    Map<String, String> values = new LinkedHashMap<>();
    for (Solve.Option option : options) {
      if (!allowed.contains(option.name())) {
        throw new IllegalArgumentException(
            Excerpt.of(option.name())
                + " is not an option that can be set here; those are "
                + String.join(", ", allowed));
      }
      if (option.value().length() > Byte.MAX_VALUE) {
        throw new IllegalArgumentException("the value of " + option.name() + " is too long");
      }
      if (values.put(option.name(), option.value()) != null) {
        throw new IllegalArgumentException("option " + option.name() + " is given twice");
      }
    }
    return values;
  }

  /**
   * The launcher's options with a client's values, and with the shorter of their time limits.
   *
   * @throws IllegalArgumentException if a value is wrong or above its ceiling
   */
  public static Options over(Options launcher, Map<String, String> values) {
    Options asked = SolveOption.parse(values, launcher);
    check(
        SolveOption.TABLE_LIMIT,
        asked.tableLimit(),
        launcher.tableLimit().orElse(DEFAULT_TABLE_CEILING));
    check(
        SolveOption.NOGOOD_LIMIT,
        asked.nogoodLimit(),
        launcher.nogoodLimit().orElse(DEFAULT_NOGOOD_CEILING));
    return launcher
        .timeout()
        .filter(longest -> longest.compareTo(asked.timeout().orElse(longest)) < 0)
        .map(longest -> asked.toBuilder().timeout(longest).build())
        .orElse(asked);
  }

  /** A participant's options over the defaults. */
  public static Options ofParty(List<Solve.Option> options) {
    return SolveOption.parse(
        byName(options, SolveOption.longNames(SolveOption.Caller.PARTICIPANT)), Options.defaults());
  }

  private static void check(SolveOption option, OptionalInt asked, int ceiling) {
    if (asked.orElse(0) > ceiling) {
      throw new IllegalArgumentException(
          "this launcher allows a " + option.longName() + " up to " + ceiling);
    }
  }
}
