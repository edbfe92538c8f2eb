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
import java.util.Optional;
import java.util.TreeMap;

/** The best assignment of each pseudo-tree, pieced together from its nodes' notices. */
final class Incumbents {
  private static final long UNKNOWN = -1;

  private final TreeMap<Integer, List<Notice.Candidate>> pending = new TreeMap<>();
  private final List<Tree> trees = new ArrayList<>();
  private final Tree[] treeOf;
  private final int[] values;
  private Optional<int[]> attempt = Optional.empty();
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

  void add(Notice.TreeOptimum optimum) {
    treeOf[optimum.root()].optimum = optimum.cost();
    treeOf[optimum.root()].takeOptimumIfComplete();
  }

  void add(Notice.FinalValue value) {
    treeOf[value.node()].finalValues.put(value.node(), value.value());
    treeOf[value.node()].takeOptimumIfComplete();
  }

  void add(Notice.Candidate part) {
    List<Notice.Candidate> parts =
        pending.computeIfAbsent(part.assignment(), number -> new ArrayList<>());
    parts.add(part);
    if (parts.stream().mapToInt(each -> each.nodes().length).sum() < values.length) {
      return;
    }
    pending.headMap(part.assignment(), true).clear();
    int[] nodeValues = new int[values.length];
    long[] costs = new long[values.length];
    for (Notice.Candidate each : parts) {
      for (int i = 0; i < each.nodes().length; i++) {
        nodeValues[each.nodes()[i]] = each.values()[i];
      }
      for (int i = 0; i < each.roots().length; i++) {
        costs[each.roots()[i]] = Costs.add(costs[each.roots()[i]], each.costs()[i]);
      }
    }
    attempt = Optional.of(nodeValues);
    trees.forEach(tree -> tree.offer(nodeValues, costs[tree.shares.get(0).node()]));
  }

  /** The best values that local search has found, even if they are forbidden. */
  Optional<int[]> attempt() {
    return attempt;
  }

  /** Keeps these values in each tree where they are the best yet. Needs open costs. */
  void offer(int[] nodeValues) {
    for (Tree tree : trees) {
      tree.offer(nodeValues, tree.costOf(nodeValues));
    }
  }

  /** Drops what is half announced, since fresh nodes number their assignments anew. */
  void restart() {
    pending.clear();
    for (Tree tree : trees) {
      tree.finalValues.clear();
      tree.optimum = UNKNOWN;
    }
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

  private final class Tree {
    private final List<Share> shares = new ArrayList<>();
    private final Map<Integer, Integer> finalValues = new HashMap<>();
    private long optimum = UNKNOWN;
    private long cost = Costs.INFINITE;

    void takeOptimumIfComplete() {
      if (optimum != UNKNOWN && finalValues.size() == shares.size() && improveTo(optimum)) {
        finalValues.forEach((node, value) -> values[node] = value);
      }
    }

    void offer(int[] nodeValues, long theirCost) {
      if (improveTo(theirCost)) {
        shares.forEach(share -> values[share.node()] = nodeValues[share.node()]);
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
