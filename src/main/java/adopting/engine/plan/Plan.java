package adopting.engine.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * A problem cut into shares, one for each node, in order of priority.
 *
 * @param variableOf the problem's variable at each node, or {@link #EXTRA} at a node of one value
 *     that exists to keep constraints with their owner (section 2.1)
 * @param ownerOf the party of each node, or {@code Instance.NOBODY}
 * @param tables what the planner needs to revise the bound tables, if there are any
 */
public record Plan(
    List<Share> shares, int[] variableOf, int[] ownerOf, Optional<TableState> tables) {
  public static final int EXTRA = -1;

  public int size() {
    return shares.size();
  }

  public boolean isMasked() {
    return !shares.isEmpty() && shares.get(0).isMasked();
  }

  /** Present if the agents also simplify, shift costs and search locally. */
  public Optional<SweepPlan.Overview> sweeps() {
    return shares.isEmpty() ? Optional.empty() : shares.get(0).sweeps().map(SweepPlan::overview);
  }

  /**
   * For each node of a plan for some of these variables, the node here of the same variable or, for
   * an extra node, of the same owner.
   */
  public int[] counterparts(Plan other) {
    Map<Integer, Integer> byVariable = new HashMap<>();
    Map<Integer, Integer> byOwner = new HashMap<>();
    for (int node = 0; node < size(); node++) {
      byVariable.put(variableOf[node], node);
      byOwner.put(ownerOf[node], node);
    }
    int[] nodes = new int[other.size()];
    Arrays.setAll(
        nodes,
        node ->
            Objects.requireNonNull(
                other.variableOf[node] == EXTRA
                    ? byOwner.get(other.ownerOf[node])
                    : byVariable.get(other.variableOf[node])));
    return nodes;
  }

  /** This plan, with local search starting from a value for each of the problem's variables. */
  public Plan startingFrom(int[] values) {
    List<Share> started = new ArrayList<>();
    for (Share share : shares) {
      int variable = variableOf[share.node()];
      started.add(
          share.with(new Resumption(variable == EXTRA ? 0 : values[variable], Optional.empty())));
    }
    return new Plan(started, variableOf, ownerOf, tables);
  }

  /** Turns one value for each node into one for each of the problem's variables. */
  public int[] variableValues(int[] nodeValues) {
    int count = 0;
    for (int variable : variableOf) {
      count += variable == EXTRA ? 0 : 1;
    }
    int[] values = new int[count];
    for (int node = 0; node < variableOf.length; node++) {
      if (variableOf[node] != EXTRA) {
        values[variableOf[node]] = nodeValues[node];
      }
    }
    return values;
  }
}
