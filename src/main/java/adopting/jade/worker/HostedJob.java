package adopting.jade.worker;

import adopting.jade.compat.Agents;
import jade.core.Agent;
import jade.wrapper.StaleProxyException;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The solvers that a host runs for one job. */
final class HostedJob {
  private final JobLease lease;
  private final SolverArguments arguments;
  private final Map<String, Agent> solvers = new HashMap<>();
  private final ArrayDeque<String> toStart = new ArrayDeque<>();

  HostedJob(JobLease lease, SolverArguments arguments) {
    this.lease = lease;
    this.arguments = arguments;
  }

  JobLease lease() {
    return lease;
  }

  int size() {
    return solvers.size() + toStart.size();
  }

  boolean isReady() {
    return toStart.isEmpty();
  }

  boolean runs(String localName) {
    return solvers.containsKey(localName);
  }

  /** Ends the solvers that are not named, and notes those that must be started. */
  void keepOnly(List<String> names) {
    Set<String> wanted = new HashSet<>(names);
    for (String name : List.copyOf(solvers.keySet())) {
      if (!wanted.remove(name)) {
        Agents.delete(solvers.remove(name));
      }
    }
    toStart.clear();
    toStart.addAll(wanted);
  }

  /** Starts {@code solver} under the next name that is waiting. */
  void startNext(Agent host, Agent solver) throws StaleProxyException {
    String name = toStart.remove();
    Agents.start(host.getContainerController(), name, solver, arguments);
    solvers.put(name, solver);
  }

  /** The name of a solver that somebody else has killed. */
  Optional<String> killedSolver() {
    for (Map.Entry<String, Agent> solver : solvers.entrySet()) {
      if (solver.getValue().getState() == Agent.AP_DELETED) {
        return Optional.of(solver.getKey());
      }
    }
    return Optional.empty();
  }
}
