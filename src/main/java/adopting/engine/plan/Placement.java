package adopting.engine.plan;

import adopting.engine.core.cost.Instance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Where the nodes of a plan run.
 *
 * @param agentOf the agent of each node
 * @param hostOf the host of each agent, or {@link #FIXED} for a party's own agent
 */
public record Placement(int[] agentOf, int[] hostOf) {
  public static final int FIXED = -1;

  /** The masked terms of more could overflow a sum. */
  private static final int MOST_PARTIES = 4095;

  /**
   * How to make agents of nodes.
   *
   * @param byOwner whether an owner's nodes stay together
   * @param threshold up to this many owners, or nodes without one, get an agent each
   * @param agents how many agents they share beyond that
   */
  public record Rule(boolean byOwner, int threshold, int agents) {
    private static final int MOST_UNGROUPED = 256;
    private static final int GROUPS = 16;

    /**
     * An agent for each owner, or each node if there are no owners, unless they are many. Sweeps
     * pay for a batch between all neighbouring agents, so where no owner asks for more they get one
     * agent a host, and at least two. Without owners, masks hide agents from each other, so they
     * need many.
     */
    public static Rule automatic(Plan plan, int hosts) {
      boolean owned = Arrays.stream(plan.ownerOf()).anyMatch(owner -> owner != Instance.NOBODY);
      if (plan.isMasked() ? !owned : plan.sweeps().isEmpty()) {
        return new Rule(true, MOST_UNGROUPED, Math.max(GROUPS, hosts));
      }
      int few = Math.max(2, hosts);
      return new Rule(true, owned ? MOST_UNGROUPED : few, few);
    }
  }

  /** Places all nodes but those of {@code fixedParties} on hosts, of which there must be one. */
  public static Placement of(Plan plan, Rule rule, Set<Integer> fixedParties, int hosts) {
    PlacementUnits agents = units(plan, rule.byOwner(), fixedParties);
    if (agents.count() > rule.threshold()) {
      agents = agents.merged(GraphPartitioner.split(plan, agents, rule.agents()));
    }
    int[] agentOf = agents.unitOf().clone();
    Map<Integer, Integer> fixedAgents = new HashMap<>();
    for (int node = 0; node < agentOf.length; node++) {
      if (agentOf[node] == PlacementUnits.NONE) {
        fixedAgents.putIfAbsent(plan.ownerOf()[node], agents.count() + fixedAgents.size());
        agentOf[node] = fixedAgents.getOrDefault(plan.ownerOf()[node], PlacementUnits.NONE);
      }
    }
    int[] hostOf =
        Arrays.copyOf(
            GraphPartitioner.split(plan, agents, hosts), agents.count() + fixedAgents.size());
    Arrays.fill(hostOf, agents.count(), hostOf.length, FIXED);
    return new Placement(agentOf, hostOf);
  }

  /**
   * Deals {@code nodes} to hosts that already have so many, in runs that even the counts out.
   *
   * @return the nodes that each host gets
   */
  public static List<List<Integer>> spread(
      Plan plan, Rule rule, List<Integer> nodes, int[] counts) {
    int[] unitOf = units(plan, rule.byOwner(), Set.of()).unitOf();
    Map<Integer, List<Integer>> units = new TreeMap<>();
    nodes.forEach(node -> units.computeIfAbsent(unitOf[node], unit -> new ArrayList<>()).add(node));
    double even = (double) (Arrays.stream(counts).sum() + nodes.size()) / counts.length;
    List<List<Integer>> parts =
        Stream.<List<Integer>>generate(ArrayList::new).limit(counts.length).toList();
    IntUnaryOperator load = host -> counts[host] + parts.get(host).size();
    int host = 0;
    for (List<Integer> unit : units.values()) {
      if (load.applyAsInt(host) + unit.size() > even) {
        host =
            IntStream.range(0, counts.length)
                .boxed()
                .min(Comparator.comparingInt(load::applyAsInt))
                .orElseThrow();
      }
      parts.get(host).addAll(unit);
    }
    return parts;
  }

  /**
   * For each node, who keeps its costs apart from the rest: its agent or, under masks, its owner at
   * that agent.
   */
  public static int[] parties(Plan plan, int[] agentOf) {
    if (!plan.isMasked()) {
      return agentOf;
    }
    Map<List<Integer>, Integer> numbers = new HashMap<>();
    int[] partyOf = new int[agentOf.length];
    for (int node = 0; node < partyOf.length; node++) {
      int next = numbers.size();
      partyOf[node] =
          numbers.computeIfAbsent(List.of(agentOf[node], plan.ownerOf()[node]), any -> next);
    }
    return numbers.size() > MOST_PARTIES ? agentOf : partyOf;
  }

  /** How many agents a rule could make at most. */
  public static int countUnits(Plan plan, Set<Integer> fixedParties, boolean byOwner) {
    return units(plan, byOwner, fixedParties).count();
  }

  private static PlacementUnits units(Plan plan, boolean byOwner, Set<Integer> fixedParties) {
    int[] unitOf = new int[plan.size()];
    Map<Integer, Integer> ofOwner = new HashMap<>();
    int count = 0;
    for (int node = 0; node < unitOf.length; node++) {
      int owner = plan.ownerOf()[node];
      if (fixedParties.contains(owner)) {
        unitOf[node] = PlacementUnits.NONE;
      } else {
        boolean joins = byOwner && owner != Instance.NOBODY;
        Integer earlier = joins ? ofOwner.putIfAbsent(owner, count) : null;
        unitOf[node] = earlier == null ? count++ : earlier;
      }
    }
    return new PlacementUnits(unitOf, count);
  }

  public int agents() {
    return hostOf.length;
  }
}
