package adopting.run;

import adopting.engine.core.cost.Costs;
import adopting.engine.core.cost.Factor;
import adopting.engine.core.message.Notice;
import adopting.engine.plan.Plan;
import adopting.engine.plan.Share;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The best assignment of each pseudo-tree, pieced together from its nodes' notices. */
final class Incumbents {
  private final List<Tree> trees = new ArrayList<>();
  private final Tree[] treeOf;
  private final int[] values;
  private int treesWithout;
  private long total;

  Incumbents(Plan plan) {
    treeOf = new Tree[plan.size()];
    values = new int[plan.size()];
    for (Share share : plan.shares()) {
      Tree tree = share.branch().isRoot() ? new Tree() : treeOf[share.branch().parent()];
      if (tree.shares.isEmpty()) {
        trees.add(tree);
      }
      tree.shares.add(share);
      treeOf[share.node()] = tree;
    }
    treesWithout = trees.size();
  }

  void add(Notice.Improved improved) {
    Tree tree = treeOf[improved.root()];
    tree.partial(improved.assignment()).cost = improved.cost();
    tree.settle(improved.assignment());
  }

  void add(Notice.Kept kept) {
    Tree tree = treeOf[kept.node()];
    tree.partial(kept.assignment()).values.put(kept.node(), kept.value());
    tree.settle(kept.assignment());
  }

  /** Keeps these values in each tree where they are the best yet. Needs open costs. */
  void offer(int[] nodeValues) {
    for (Tree tree : trees) {
      if (tree.improveTo(tree.costOf(nodeValues))) {
        tree.shares.forEach(share -> values[share.node()] = nodeValues[share.node()]);
      }
    }
  }

  /** Drops what is half announced, since fresh nodes number their assignments anew. */
  void restart() {
    trees.forEach(tree -> tree.pending.clear());
  }

  /** What the owners said the best assignment costs; infinite until every tree has one. */
  long cost() {
    return treesWithout > 0 ? Costs.INFINITE : total;
  }

  /** Each tree's best values, or those of {@code fallback} in a tree that has none. */
  int[] filledFrom(int[] fallback) {
    int[] filled = fallback.clone();
    for (int node = 0; node < filled.length; node++) {
      if (treeOf[node].cost < Costs.INFINITE) {
        filled[node] = values[node];
      }
    }
    return filled;
  }

  /** An assignment of which some parts have arrived. */
  private static final class PartialAssignment {
    private static final long UNANNOUNCED = -1;

    private final Map<Integer, Integer> values = new HashMap<>();
    private long cost = UNANNOUNCED;
  }

  private final class Tree {
    private final List<Share> shares = new ArrayList<>();
    private final TreeMap<Integer, PartialAssignment> pending = new TreeMap<>();
    private long cost = Costs.INFINITE;

    PartialAssignment partial(int number) {
      return pending.computeIfAbsent(number, unused -> new PartialAssignment());
    }

    void settle(int number) {
      PartialAssignment partial = partial(number);
      if (partial.cost == PartialAssignment.UNANNOUNCED || partial.values.size() < shares.size()) {
        return;
      }
      pending.headMap(number, true).clear();
      if (improveTo(partial.cost)) {
        partial.values.forEach((node, value) -> values[node] = value);
      }
    }

    boolean improveTo(long better) {
      if (better >= cost) {
        return false;
      }
      boolean first = cost == Costs.INFINITE;
      treesWithout -= first ? 1 : 0;
      total += better - (first ? 0 : cost);
      cost = better;
      return true;
    }

    long costOf(int[] nodeValues) {
      long sum = 0;
      for (Share share : shares) {
        for (Factor factor : share.factors()) {
          sum = Costs.add(sum, factor.cost(nodeValues));
        }
      }
      return sum;
    }
  }
}
