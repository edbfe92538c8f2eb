package adopting.engine.schedule;

import adopting.engine.core.Outbox;
import adopting.engine.core.cost.Costs;
import adopting.engine.core.message.Notice;
import adopting.engine.core.message.SweepMessage;
import adopting.engine.plan.Share;
import adopting.engine.plan.SweepPlan;
import adopting.engine.sweep.WorkCounter;
import adopting.model.internal.Tuples;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Announces one agent's part of a kept assignment. */
final class Candidates {
  private Candidates() {}

  /** With what it costs by the original constraints, for the launcher and the roots. */
  static void announceCosted(
      int assignment, List<Share> shares, int[] byNode, WorkCounter counter, Outbox outbox) {
    Map<Integer, SweepMessage.TreeCost> trees = new TreeMap<>();
    Set<Integer> searching = new TreeSet<>();
    for (Share share : shares) {
      long cost = 0;
      SweepPlan plan = share.sweeps().orElseThrow();
      for (int position : plan.factors()) {
        cost = Costs.add(cost, share.factors().get(position).cost(byNode));
      }
      counter.checks(share.factors().size());
      trees.merge(
          plan.root(), new SweepMessage.TreeCost(assignment, 1, cost), SweepMessage.TreeCost::plus);
      if (plan.treeNodes() > 0) {
        searching.add(plan.root());
      }
    }
    int[] roots = trees.keySet().stream().mapToInt(Integer::intValue).toArray();
    long[] costs = trees.values().stream().mapToLong(SweepMessage.TreeCost::cost).toArray();
    int[] nodes = nodesOf(shares);
    outbox.announce(
        new Notice.Candidate(assignment, nodes, Tuples.pick(byNode, nodes), roots, costs));
    searching.forEach(root -> outbox.send(root, Objects.requireNonNull(trees.get(root))));
  }

  /** Without a cost, which under masks the coordinator gives for all. */
  static void announceValues(int assignment, List<Share> shares, int[] byNode, Outbox outbox) {
    int[] nodes = nodesOf(shares);
    outbox.announce(
        new Notice.Candidate(
            assignment, nodes, Tuples.pick(byNode, nodes), new int[0], new long[0]));
  }

  /** The coordinator's part under masks, where all nodes are in the tree of node 0. */
  static void announceTotal(int assignment, long cost, Outbox outbox) {
    outbox.announce(
        new Notice.Candidate(assignment, new int[0], new int[0], new int[] {0}, new long[] {cost}));
  }

  static int[] nodesOf(List<Share> shares) {
    return shares.stream().mapToInt(Share::node).toArray();
  }
}
