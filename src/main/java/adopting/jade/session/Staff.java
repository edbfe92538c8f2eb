package adopting.jade.session;

import adopting.Grouping;
import adopting.engine.plan.Placement;
import adopting.engine.plan.Plan;
import adopting.run.RunFailure;
import jade.core.AID;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** The hosts and solvers of one job. A solver that stays on its host is kept from plan to plan. */
final class Staff {
  /** Each solver is a thread, and is sent the names of all the others. */
  static final int MOST_SOLVERS = 2000;

  private static final int MOST_UNGROUPED = 256;
  private static final int GROUPS = 16;
  private static final int TAG_LENGTH = 6;

  private record Post(AID host, String label) {}

  private final TeamSpec spec;
  private final String platform;
  private final List<Host> hosts;
  private List<Deployment.Solver> solvers = new ArrayList<>();
  private int hires;

  Staff(TeamSpec spec, String platform, List<Host> hosts) {
    this.spec = spec;
    this.platform = platform;
    this.hosts = new ArrayList<>(hosts);
  }

  boolean hasHosts() {
    return !hosts.isEmpty();
  }

  /** Forgets the solvers of {@code host}, and it too unless it is willing; true if it had any. */
  boolean lose(AID host, boolean willing) {
    hosts.removeIf(known -> !willing && known.agent().equals(host));
    return solvers.removeIf(solver -> solver.isOn(host));
  }

  /** The same solvers for a revised plan, which has the same nodes. */
  Deployment redeploy(Deployment last) {
    return new Deployment(List.copyOf(hosts), last.solvers(), last.solverOf());
  }

  Deployment deploy(Plan plan, Labels labels) {
    Set<Integer> guests = spec.guests().keySet();
    if (hosts.isEmpty() && Placement.countUnits(plan, guests, true) > 0) {
      throw new RunFailure("no host is left");
    }
    Placement placement = Placement.of(plan, rule(plan, guests), guests, hosts.size());
    if (placement.agents() > MOST_SOLVERS) {
      throw new RunFailure(
          placement.agents()
              + " agents are more than the "
              + MOST_SOLVERS
              + " that one job may use; give `agents` a number, or leave it out");
    }
    Map<Post, ArrayDeque<AID>> idle = vacate();
    List<List<Integer>> nodes = nodesByAgent(placement);
    for (int agent = 0; agent < placement.agents(); agent++) {
      int host = placement.hostOf()[agent];
      List<Integer> own = nodes.get(agent);
      if (host == Placement.FIXED) {
        AID guest = Objects.requireNonNull(spec.guests().get(plan.ownerOf()[own.get(0)]));
        solvers.add(new Deployment.Solver(guest, "", Optional.empty(), own));
      } else {
        solvers.add(appoint(hosts.get(host), labels.of(plan, own), own, idle));
      }
    }
    return new Deployment(List.copyOf(hosts), List.copyOf(solvers), placement.agentOf());
  }

  private Placement.Rule rule(Plan plan, Set<Integer> guests) {
    Grouping grouping = spec.options().agents();
    if (grouping instanceof Grouping.Count count) {
      boolean enoughOwners = Placement.countUnits(plan, guests, true) >= count.agents();
      return new Placement.Rule(enoughOwners, count.agents(), count.agents());
    } else if (grouping == Grouping.Rule.AUTO) {
      return new Placement.Rule(true, MOST_UNGROUPED, Math.max(GROUPS, hosts.size()));
    }
    return new Placement.Rule(grouping == Grouping.Rule.OWNER, plan.size(), plan.size());
  }

  private Map<Post, ArrayDeque<AID>> vacate() {
    Map<Post, ArrayDeque<AID>> idle = new HashMap<>();
    for (Deployment.Solver solver : solvers) {
      if (solver.host().isPresent()) {
        Post post = new Post(solver.host().get().agent(), solver.label());
        idle.computeIfAbsent(post, unused -> new ArrayDeque<>()).add(solver.agent());
      }
    }
    solvers = new ArrayList<>();
    return idle;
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

  /** A new solver never takes an old name, which one on a frozen host would still hold. */
  private Deployment.Solver appoint(
      Host host, String label, List<Integer> nodes, Map<Post, ArrayDeque<AID>> idle) {
    ArrayDeque<AID> kept = idle.isEmpty() ? null : idle.get(new Post(host.agent(), label));
    AID agent = kept == null ? null : kept.poll();
    if (agent == null) {
      String job = spec.conversation();
      String tag = job.substring(Math.max(0, job.length() - TAG_LENGTH));
      agent = new AID("solver-" + label + "-" + tag + "-" + hires++ + "@" + platform, AID.ISGUID);
    }
    return new Deployment.Solver(agent, label, Optional.of(host), nodes);
  }
}
