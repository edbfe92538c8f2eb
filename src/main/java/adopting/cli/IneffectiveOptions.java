package adopting.cli;

import adopting.Algorithm;
import adopting.Backend;
import adopting.Options;
import adopting.Order;
import adopting.engine.plan.Variant;
import adopting.run.SolveOption;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** Warns of the options that were given but cannot change any of a command's runs. */
final class IneffectiveOptions {
  private IneffectiveOptions() {}

  static void warn(Arguments arguments, List<Options> runs, Terminal terminal) {
    for (SolveOption option : SolveOption.values()) {
      if (arguments.has(option.longName())
          && runs.stream().allMatch(run -> reason(option, run).isPresent())) {
        String reason = reason(option, runs.get(0)).orElseThrow();
        terminal.warn("--" + option.longName() + " has no effect " + reason);
      }
    }
  }

  /** Why an option cannot change a run; empty if it can. */
  private static Optional<String> reason(SolveOption option, Options run) {
    boolean onJade = run.runtime() == Backend.JADE;
    boolean tuned = run.algorithm() == Algorithm.TUNED;
    boolean tables = tuned && !run.tableLimit().equals(OptionalInt.of(0));
    String withTables = "with bound tables; add --table-limit 0, or name another --algorithm";
    return switch (option) {
      case LATENCY -> unless(!onJade, "without --runtime simulator");
      case CONTAINERS, AGENTS, WIRE -> unless(onJade, "without --runtime jade");
      case TABLE_LIMIT -> unless(tuned, "without --algorithm tuned");
      case NOGOOD_LIMIT ->
          tuned
              ? unless(!run.isPrivate(), "with --private")
              : Optional.of("without --algorithm tuned");
      case PLAIN_NOGOODS -> unless(!tables, withTables);
      case COMBINE ->
          tables
              ? Optional.of(withTables)
              : unless(combinationMatters(run), "with --algorithm " + run.algorithm().label());
      case SEED ->
          unless(tables || isRandom(run), "without a random --order or a range of --latency");
      default -> Optional.empty();
    };
  }

  private static Optional<String> unless(boolean effective, String reason) {
    return effective ? Optional.empty() : Optional.of(reason);
  }

  /** The two methods differ only where a node has several subtrees that send several nogoods. */
  private static boolean combinationMatters(Options run) {
    Variant variant = Variant.valueOf(run.algorithm().name());
    return variant.tree() != Variant.Tree.CHAIN && variant.audience() != Variant.Audience.PARENT;
  }

  private static boolean isRandom(Options run) {
    return run.order() == Order.RANDOM
        || run.order() == Order.MIN_FILL
        || (run.runtime() == Backend.SIMULATOR && run.lowestLatency() < run.highestLatency());
  }
}
