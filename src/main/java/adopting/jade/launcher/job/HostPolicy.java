package adopting.jade.launcher.job;

import java.time.Duration;
import java.util.OptionalInt;

/**
 * How a launcher finds hosts and gives up on them.
 *
 * @param wanted how many from the DF to wait for and use; empty for whichever are there
 * @param usesOwn whether it uses its own container too
 * @param waitLimit how long to wait for hosts
 * @param patience how long a host or a participant may be silent
 * @param linger how long solvers outlive their job, for JADE's Sniffer; if not zero, they also wait
 *     a moment before it
 */
public record HostPolicy(
    OptionalInt wanted, boolean usesOwn, Duration waitLimit, Duration patience, Duration linger) {
  public static final HostPolicy DEFAULT =
      new HostPolicy(
          OptionalInt.empty(), true, Duration.ofSeconds(60), Duration.ofSeconds(10), Duration.ZERO);

  private static final int LEASE_PER_PATIENCE = 3;
  private static final int SHORTEST_LEASE_SECONDS = 5;

  /** For a job that runs on participants alone. */
  HostPolicy withoutRecruiting() {
    return new HostPolicy(OptionalInt.of(0), usesOwn, waitLimit, patience, linger);
  }

  /** How long solvers and participants wait for a launcher that has frozen. */
  public int leaseSeconds() {
    return (int) Math.max(SHORTEST_LEASE_SECONDS, LEASE_PER_PATIENCE * patience.toSeconds());
  }
}
