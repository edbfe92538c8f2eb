package adopting.jade.transport.protocol;

import adopting.Options;
import adopting.engine.plan.Settings;
import adopting.engine.plan.Share;
import adopting.jade.ontology.Solve;
import adopting.run.SolveOption;
import java.util.List;
import java.util.Optional;

/**
 * The ways in which one party lets a search reveal its costs.
 *
 * @param masked as masked terms of sums
 * @param nogoods as unmasked valued nogoods
 * @param open as unmasked tables and cost vectors
 * @param tableLimit the most entries in one table, or {@link #NO_LIMIT}
 */
public record Disclosure(boolean masked, boolean nogoods, boolean open, int tableLimit) {
  public static final int NO_LIMIT = Integer.MAX_VALUE;

  /** What a party with these options allows. */
  public static Disclosure of(List<Solve.Option> given) {
    Options options = ClientOptions.ofParty(given);
    boolean chose =
        given.stream().anyMatch(option -> option.name().equals(SolveOption.PRIVATE.longName()));
    int limit = options.tableLimit().orElse(NO_LIMIT);
    boolean open = !options.isPrivate() && limit > 0 && (chose || options.tableLimit().isPresent());
    return new Disclosure(limit > 0, !options.isPrivate(), open, limit);
  }

  /** What both allow. */
  public Disclosure and(Disclosure other) {
    return new Disclosure(
        masked && other.masked,
        nogoods && other.nogoods,
        open && other.open,
        Math.min(tableLimit, other.tableLimit));
  }

  /** Why the party may not run this share; empty if it may. */
  public Optional<String> objectionTo(Share share) {
    int asked = share.settings().tableLimit();
    if (asked == Settings.AUTOMATIC || asked > tableLimit) {
      return Optional.of("it has not agreed to tables of " + asked + " entries");
    } else if (share.isMasked() || open) {
      return Optional.empty();
    } else if (asked > 0 || share.sweeps().isPresent()) {
      return Optional.of("it has not agreed to tables of " + asked + " entries without masks");
    }
    return nogoods
        ? Optional.empty()
        : Optional.of("it has not agreed to send nogoods without masks");
  }
}
