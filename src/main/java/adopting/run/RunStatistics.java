package adopting.run;

import adopting.engine.core.NodeCounters;
import java.util.List;
import java.util.OptionalLong;

/**
 * What a search cost, and where it ran.
 *
 * @param nodes one tally for each node, as far as they are known
 * @param homes where each node ran; empty on the simulator
 * @param launcherMessages messages to and from the launcher, which the tallies leave out
 * @param simulatedMillis the simulator's clock
 */
public record RunStatistics(
    List<NodeCounters> nodes,
    List<Home> homes,
    long launcherMessages,
    int recoveries,
    OptionalLong simulatedMillis) {
  /** The agent and the container of a node. */
  public record Home(String agent, String container) {}
}
