package adopting.jade.launcher.job;

import adopting.Grouping;
import adopting.engine.plan.Placement;
import adopting.engine.plan.Plan;
import adopting.run.RunFailure;
import jade.core.AID;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * Places a job's nodes on solvers, and its solvers on hosts. A solver that stays on its host is
 * reused for the next plan.
 */
final class SolverAllocator {
  /** Each solver is a thread, and is sent the names of all the others. */
  static final int MOST_SOLVERS = 2000;

  private static final int TAG_LENGTH = 6;

  private record ReuseKey(AID host, String label) {}

  private final JobSpec spec;
  private final String platform;
  private final List<Host> hosts;
  private List<Deployment.PlacedSolver> solvers = new ArrayList<>();
  private int created;

  SolverAllocator(JobSpec spec, String platform, List<Host> hosts) {
    this.spec = spec;
    this.platform = platform;
    this.hosts = new ArrayList<>(hosts);
  }

  boolean hasHosts() {
    return !hosts.isEmpty();
  }

  /**
   * Forgets the solvers of {@code host}, and the host too unless it is still available. Returns
   * whether it had any.
   */
  boolean removeHost(AID host, boolean available) {
    hosts.removeIf(known -> !available && known.agent().equals(host));
    return solvers.removeIf(solver -> solver.isOn(host));
  }

  /** The same solvers for a revised plan, which has the same nodes. */
  Deployment redeploy(Deployment last) {
    return new Deployment(List.copyOf(hosts), last.solvers(), last.solverOf());
  }

  Deployment deploy(Plan plan, SolverLabels labels) {
    Set<Integer> participants = spec.participants().keySet();
    if (hosts.isEmpty() && Placement.countUnits(plan, participants, true) > 0) {
      throw new RunFailure("no host is left");
    }
    Placement placement = Placement.of(plan, rule(plan, participants), participants, hosts.size());
    if (placement.agents() > MOST_SOLVERS) {
      throw new RunFailure(
          placement.agents()
              + " agents are more than the "
              + MOST_SOLVERS
              + " that one job may use; give `agents` a number, or leave it out");
    }
    Map<ReuseKey, ArrayDeque<AID>> reusable = takeForReuse();
    List<List<Integer>> nodes = nodesByAgent(placement);
    for (int agent = 0; agent < placement.agents(); agent++) {
      int host = placement.hostOf()[agent];
      List<Integer> own = nodes.get(agent);
      if (host == Placement.FIXED) {
        AID participant =
            Objects.requireNonNull(spec.participants().get(plan.ownerOf()[own.get(0)]));
        solvers.add(new Deployment.PlacedSolver(participant, "", Optional.empty(), own));
      } else {
        solvers.add(reuseOrCreate(hosts.get(host), labels.of(plan, own), own, reusable));
      }
    }
    return new Deployment(List.copyOf(hosts), List.copyOf(solvers), placement.agentOf());
  }

  /**
   * Leaves the surviving solvers their nodes. A lost solver starts anew on the host with the fewest
   * nodes or, if a new placement would have fewer solvers, its nodes join those that are left.
   */
  Deployment replaceLost(Deployment last, Plan plan, SolverLabels labels) {
    Set<Integer> participants = spec.participants().keySet();
    Placement.Rule rule = rule(plan, participants);
    int surplus =
        last.solvers().size() - Placement.of(plan, rule, participants, hosts.size()).agents();
    Set<Deployment.PlacedSolver> survivors = new HashSet<>(solvers);
    for (Deployment.PlacedSolver lost : last.solvers()) {
      if (!survivors.contains(lost)) {
        Host host = Collections.min(hosts, Comparator.comparingInt(this::nodesOn));
        if (surplus > 0 && nodesOn(host) > 0) {
          surplus--;
          spread(lost.nodes(), plan, rule);
        } else {
          solvers.add(reuseOrCreate(host, labels.of(plan, lost.nodes()), lost.nodes(), Map.of()));
        }
      }
    }
    int[] solverOf = new int[plan.size()];
    for (int solver = 0; solver < solvers.size(); solver++) {
      for (int node : solvers.get(solver).nodes()) {
        solverOf[node] = solver;
      }
    }
    return new Deployment(List.copyOf(hosts), List.copyOf(solvers), solverOf);
  }

  /** Agents that take turns wait for the busiest, so one survivor should not get all the nodes. */
  private void spread(List<Integer> nodes, Plan plan, Placement.Rule rule) {
    List<List<Integer>> parts =
        Placement.spread(plan, rule, nodes, hosts.stream().mapToInt(this::nodesOn).toArray());
    for (int part = 0; part < parts.size(); part++) {
      AID host = hosts.get(part).agent();
      Deployment.PlacedSolver there =
          solvers.stream().filter(solver -> solver.isOn(host)).findFirst().orElseThrow();
      solvers.set(solvers.indexOf(there), there.with(parts.get(part)));
    }
  }

  private int nodesOn(Host host) {
    return solvers.stream()
        .filter(solver -> solver.isOn(host.agent()))
        .mapToInt(solver -> solver.nodes().size())
        .sum();
  }

  private Placement.Rule rule(Plan plan, Set<Integer> participants) {
    Grouping grouping = spec.options().agents();
    if (grouping instanceof Grouping.Count count) {
      boolean enoughOwners = Placement.countUnits(plan, participants, true) >= count.agents();
      return new Placement.Rule(enoughOwners, count.agents(), count.agents());
    } else if (grouping == Grouping.Rule.AUTO) {
      return Placement.Rule.automatic(plan, hosts.size());
    }
    return new Placement.Rule(grouping == Grouping.Rule.OWNER, plan.size(), plan.size());
  }

  private Map<ReuseKey, ArrayDeque<AID>> takeForReuse() {
    Map<ReuseKey, ArrayDeque<AID>> reusable = new HashMap<>();
    for (Deployment.PlacedSolver solver : solvers) {
      if (solver.host().isPresent()) {
        ReuseKey key = new ReuseKey(solver.host().get().agent(), solver.label());
        reusable.computeIfAbsent(key, unused -> new ArrayDeque<>()).add(solver.agent());
      }
    }
    solvers = new ArrayList<>();
    return reusable;
  }

  private static List<List<Integer>> nodesByAgent(Placement placement) {
    List<List<Integer>> nodes = new ArrayList<>();
    for (int agent = 0; agent < placement.agents(); agent++) {
      nodes.add(new ArrayList<>());
    }
    for (int node = 0; node < placement.agentOf().length; node++) {
      nodes.get(placement.agentOf()[node]).add(node);
    }
    return nodes;
  }

  /** A new solver gets a new name, since a solver on a frozen host may still hold an old one. */
  private Deployment.PlacedSolver reuseOrCreate(
      Host host, String label, List<Integer> nodes, Map<ReuseKey, ArrayDeque<AID>> reusable) {
    ArrayDeque<AID> kept =
        reusable.isEmpty() ? null : reusable.get(new ReuseKey(host.agent(), label));
    AID agent = kept == null ? null : kept.poll();
    if (agent == null) {
      String job = spec.conversation();
      String tag = job.substring(Math.max(0, job.length() - TAG_LENGTH));
      agent = new AID("solver-" + label + "-" + tag + "-" + created++ + "@" + platform, AID.ISGUID);
    }
    return new Deployment.PlacedSolver(agent, label, Optional.of(host), nodes);
  }
}
