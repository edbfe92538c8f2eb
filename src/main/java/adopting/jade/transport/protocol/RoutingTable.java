package adopting.jade.transport.protocol;

import java.util.Arrays;
import java.util.List;

/**
 * The solvers of one epoch, and where each node is.
 *
 * @param solvers their full names
 * @param gatewayOf for each solver, its position in {@code gateways}, or {@link #NO_GATEWAY}
 * @param gateways the full names of the hosts that take in frames for their solvers
 * @param runStarts the first node of each run of nodes that share a solver, increasing from 0
 * @param runSolvers the solver of each run
 */
public record RoutingTable(
    List<String> solvers,
    int[] gatewayOf,
    List<String> gateways,
    int[] runStarts,
    int[] runSolvers) {
  public static final int NO_GATEWAY = -1;

  /** A table in which {@code solverOf} gives the solver of every node. */
  public static RoutingTable of(
      List<String> solvers, int[] gatewayOf, List<String> gateways, int[] solverOf) {
    int[] starts = new int[solverOf.length];
    int[] runners = new int[solverOf.length];
    int runs = 0;
    for (int node = 0; node < solverOf.length; node++) {
      if (node == 0 || solverOf[node] != solverOf[node - 1]) {
        starts[runs] = node;
        runners[runs++] = solverOf[node];
      }
    }
    return new RoutingTable(
        solvers, gatewayOf, gateways, Arrays.copyOf(starts, runs), Arrays.copyOf(runners, runs));
  }

  public int solverOf(int node) {
    int found = Arrays.binarySearch(runStarts, node);
    return runSolvers[found >= 0 ? found : -found - 2];
  }
}
