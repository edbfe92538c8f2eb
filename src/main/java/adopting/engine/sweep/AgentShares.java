package adopting.engine.sweep;

import adopting.engine.core.cost.CostFunction;
import adopting.engine.core.cost.Costs;
import adopting.engine.core.cost.Factor;
import adopting.engine.core.cost.Penalties;
import adopting.engine.plan.Share;
import adopting.engine.plan.SweepPlan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;

/**
 * The shares of one agent's nodes, and where every other node is. An agent is known by its first
 * node.
 */
public final class AgentShares {
  private final List<Share> shares;
  private final int[] agentOf;
  private final int[] agents;

  /** {@code groupOf} gives equal numbers to the nodes of one agent. */
  public AgentShares(List<Share> shares, int nodes, IntUnaryOperator groupOf) {
    this.shares = shares;
    agentOf = new int[nodes];
    Map<Integer, Integer> firstNodes = new LinkedHashMap<>();
    for (int node = 0; node < nodes; node++) {
      Integer first = firstNodes.putIfAbsent(groupOf.applyAsInt(node), node);
      agentOf[node] = first == null ? node : first;
    }
    agents = firstNodes.values().stream().mapToInt(Integer::intValue).toArray();
  }

  public List<Share> shares() {
    return shares;
  }

  public int self() {
    return agentOf[shares.get(0).node()];
  }

  public int agentOf(int node) {
    return agentOf[node];
  }

  /** All the agents, in increasing order. */
  public int[] agents() {
    return agents;
  }

  /**
   * The agent's constraints as the plan gave them, but with costs from {@code penalty} on
   * forbidden.
   */
  public LocalProblem problem(Tabulator tabulator, long penalty) {
    IdentityHashMap<CostFunction, CostFunction> hardened = new IdentityHashMap<>();
    TreeMap<Integer, boolean[]> live = new TreeMap<>();
    List<Factor> factors = new ArrayList<>();
    Map<Integer, TreeSet<Integer>> exported = new TreeMap<>();
    for (Share share : shares) {
      live.computeIfAbsent(share.node(), node -> allLive(share.size()));
      SweepPlan plan = share.sweeps().orElseThrow();
      for (int later : plan.links()) {
        exported.computeIfAbsent(agentOf[later], agent -> new TreeSet<>()).add(share.node());
      }
      for (Factor factor : plan.factorsOf(share)) {
        CostFunction function =
            penalty == Costs.INFINITE
                ? factor.function()
                : hardened.computeIfAbsent(
                    factor.function(), soft -> Penalties.forbid(soft, penalty));
        factors.add(new Factor(factor.id(), factor.scope(), factor.owner(), function));
        for (int node : factor.scope()) {
          live.computeIfAbsent(node, unused -> allLive(share.sizeOf(node)));
          exported.computeIfAbsent(agentOf[node], agent -> new TreeSet<>());
        }
      }
    }
    exported.remove(self());
    LocalProblem problem = new LocalProblem(self(), this::agentOf, live, factors, tabulator);
    problem.connect(
        toArray(exported.keySet()), agent -> toArray(Objects.requireNonNull(exported.get(agent))));
    return problem;
  }

  private static int[] toArray(Set<Integer> numbers) {
    return numbers.stream().mapToInt(Integer::intValue).toArray();
  }

  private static boolean[] allLive(int size) {
    boolean[] live = new boolean[size];
    Arrays.fill(live, true);
    return live;
  }
}
