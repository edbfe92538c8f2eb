package adopting.engine.plan;

import adopting.engine.core.cost.CostFunction;
import adopting.engine.core.cost.Costs;
import adopting.engine.core.cost.DenseTable;
import adopting.engine.core.cost.Factor;
import adopting.engine.core.nogood.NodeSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * How a problem's constraints differ from those of an earlier plan.
 *
 * @param touched the nodes that gained or lost a constraint
 * @param savings for each node, the most by which its constraints have become cheaper
 */
record Change(NodeSet touched, long[] savings) {
  static Change between(Plan previous, Partition partition, int[] previousIds) {
    Set<Integer> survivors = new HashSet<>();
    for (int id : previousIds) {
      survivors.add(id);
    }
    NodeSet touched = NodeSet.EMPTY;
    long[] savings = new long[partition.size()];
    for (int node = 0; node < partition.size(); node++) {
      List<Factor> added = new ArrayList<>(partition.factors().get(node));
      added.removeIf(factor -> previousIds[factor.id()] >= 0);
      List<Factor> removed = new ArrayList<>(previous.shares().get(node).factors());
      removed.removeIf(factor -> survivors.contains(factor.id()));
      if (!added.isEmpty() || !removed.isEmpty()) {
        touched = touched.union(NodeSet.of(node));
      }
      for (Factor factor : removed) {
        savings[node] = Costs.add(savings[node], saving(factor, added));
      }
    }
    return new Change(touched, savings);
  }

  /** The most that losing a factor saves, given a replacement that it takes from {@code added}. */
  private static long saving(Factor removed, List<Factor> added) {
    CostFunction old = removed.function();
    for (int i = 0; i < added.size(); i++) {
      if (old instanceof DenseTable before
          && added.get(i).function() instanceof DenseTable after
          && Arrays.equals(removed.scope(), added.get(i).scope())) {
        added.remove(i);
        return greatestFall(before.costs(), after.costs());
      }
    }
    return old.mayForbid() ? Costs.INFINITE : old.ceiling();
  }

  private static long greatestFall(long[] before, long[] after) {
    long greatest = 0;
    for (int i = 0; i < before.length; i++) {
      boolean freed = before[i] == Costs.INFINITE && after[i] != Costs.INFINITE;
      greatest = Math.max(greatest, freed ? Costs.INFINITE : before[i] - after[i]);
    }
    return greatest;
  }
}
