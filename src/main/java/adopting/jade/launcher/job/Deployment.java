package adopting.jade.launcher.job;

import adopting.jade.transport.Route;
import adopting.jade.transport.protocol.RoutingTable;
import adopting.run.RunStatistics;
import jade.core.AID;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Who runs what, and where, in one epoch.
 *
 * @param solverOf each node's position in {@code solvers}
 */
record Deployment(List<Host> hosts, List<PlacedSolver> solvers, int[] solverOf) {
  /** The gateway that stands for all hosts in the launcher's JVM. */
  static final int LOCAL_GATEWAY = 0;

  /** An agent and its nodes. A participant's own agent has no host. */
  record PlacedSolver(AID agent, String label, Optional<Host> host, List<Integer> nodes) {
    boolean isOn(AID hostAgent) {
      return host.isPresent() && host.get().agent().equals(hostAgent);
    }

    PlacedSolver with(List<Integer> more) {
      return new PlacedSolver(
          agent, label, host, Stream.concat(nodes.stream(), more.stream()).sorted().toList());
    }

    /** For an error message. */
    String describe() {
      return host.isPresent()
          ? "agent " + agent.getLocalName() + " in " + host.get().container()
          : "participant " + agent.getName();
    }
  }

  RoutingTable routing() {
    List<String> gateways = new ArrayList<>(List.of(""));
    List<String> names = new ArrayList<>();
    int[] gatewayOf = new int[solvers.size()];
    for (PlacedSolver solver : solvers) {
      gatewayOf[names.size()] =
          solver.host().isPresent()
              ? gateway(solver.host().get(), gateways)
              : RoutingTable.NO_GATEWAY;
      names.add(solver.agent().getName());
    }
    return RoutingTable.of(names, gatewayOf, gateways, solverOf);
  }

  /** Solvers in the launcher's JVM share a gateway, and so send to each other directly. */
  private int gateway(Host host, List<String> gateways) {
    String name = host.agent().getName();
    if (host.local()
        && (gateways.get(LOCAL_GATEWAY).isEmpty() || hosts.stream().allMatch(Host::local))) {
      gateways.set(LOCAL_GATEWAY, name);
    } else if (!gateways.contains(name)) {
      gateways.add(name);
    }
    return gateways.indexOf(name);
  }

  List<FailureDetector.Target> targets(Collection<AID> participants) {
    List<FailureDetector.Target> targets = new ArrayList<>();
    for (Host host : hosts) {
      List<String> names = new ArrayList<>();
      for (PlacedSolver solver : solvers) {
        if (solver.isOn(host.agent())) {
          names.add(solver.agent().getLocalName());
        }
      }
      targets.add(new FailureDetector.Target(host.route(), names, !names.isEmpty()));
    }
    for (AID participant : participants) {
      targets.add(new FailureDetector.Target(Route.to(participant), List.of(), true));
    }
    return targets;
  }

  List<RunStatistics.Home> homes(Function<AID, String> containerOf) {
    List<RunStatistics.Home> bySolver = new ArrayList<>();
    for (PlacedSolver solver : solvers) {
      AID monitored = solver.host().isPresent() ? solver.host().get().agent() : solver.agent();
      bySolver.add(
          new RunStatistics.Home(solver.agent().getLocalName(), containerOf.apply(monitored)));
    }
    List<RunStatistics.Home> homes = new ArrayList<>();
    for (int solver : solverOf) {
      homes.add(bySolver.get(solver));
    }
    return homes;
  }
}
