package adopting.engine.plan;

import adopting.engine.core.cost.Factor;
import adopting.engine.plan.LocalSearchRole.Schedule;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** Decides which trees search locally, how eagerly, and who reports to whom. */
final class LocalSearchRoles {
  private static final int FAN_OUT = 16;

  /** Tables that take this long are worth having an assignment before. */
  private static final double SLOW_TABLES = 1e8;

  /** Local search gets twice the messages for every this many bits that the tables fall short. */
  private static final double BITS_PER_DOUBLING = 6;

  /** Its messages for each of the proof's, where the tables are nearly exact. */
  private static final double LEAST_EAGERNESS = 0.2;

  private LocalSearchRoles() {}

  /** The roles by node. A tree whose tables are quick and exact has none. */
  static Map<Integer, LocalSearchRole> of(
      Partition partition, PseudoTree tree, TableLayout layout, CostScale scale, boolean[] exact) {
    int[] rootOf = tree.roots();
    IntLists members = new IntLists(tree.size());
    int[] mentions = new int[tree.size()];
    for (int node = 0; node < tree.size(); node++) {
      members.add(rootOf[node], node);
      for (Factor factor : partition.factors().get(node)) {
        for (int variable : factor.scope()) {
          mentions[variable]++;
        }
      }
    }
    Map<Integer, LocalSearchRole> roles = new HashMap<>();
    for (int root = 0; root < tree.size(); root++) {
      int[] nodes = members.get(root);
      double work = 0;
      double messages = 0;
      double widest = 1;
      for (int node : nodes) {
        work += layout.sites().get(node).work();
        messages += mentions[node];
        widest = Math.max(widest, PseudoTree.entries(tree.separators()[node], partition.sizes()));
      }
      if (nodes.length > 1 && (work > SLOW_TABLES || !exact[root])) {
        double eagerness =
            LEAST_EAGERNESS
                * StrictMath.pow(Math.max(1, widest / layout.limit()), 1 / BITS_PER_DOUBLING);
        boolean early = work > SLOW_TABLES || eagerness > 1;
        long sweepEffort = (long) (messages / eagerness);
        enrol(nodes, mentions, new Schedule(scale.low(), scale.high(), sweepEffort, early), roles);
      }
    }
    return roles;
  }

  private static void enrol(
      int[] nodes, int[] mentions, Schedule schedule, Map<Integer, LocalSearchRole> roles) {
    for (int i = 0; i < nodes.length; i++) {
      int above = i == 0 ? Branch.NO_PARENT : nodes[(i - 1) / FAN_OUT];
      int first = Math.min(nodes.length, i * FAN_OUT + 1);
      int[] below = Arrays.copyOfRange(nodes, first, Math.min(nodes.length, first + FAN_OUT));
      roles.put(
          nodes[i], new LocalSearchRole(nodes[0], above, below, mentions[nodes[i]], schedule));
    }
  }
}
