package adopting.engine.plan;

import adopting.engine.core.cost.Factor;
import adopting.engine.plan.LocalSearchRole.Schedule;
import adopting.engine.plan.Tuning.Parameter;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** Decides which trees search locally, how eagerly, and who reports to whom. */
final class LocalSearchRoles {

  private LocalSearchRoles() {}

  /** The roles by node. A tree whose tables are quick and exact has none. */
  static Map<Integer, LocalSearchRole> of(
      Partition partition,
      PseudoTree tree,
      TableLayout layout,
      CostScale scale,
      boolean[] exact,
      Tuning tuning) {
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
      if (nodes.length > 1 && (work > tuning.get(Parameter.SLOW_TABLES) || !exact[root])) {
        double eagerness =
            tuning.get(Parameter.LOCAL_LEAST_SHARE)
                * StrictMath.pow(
                    Math.max(1, widest / layout.limit()),
                    1 / tuning.get(Parameter.LOCAL_BITS_PER_DOUBLING));
        boolean early = work > tuning.get(Parameter.SLOW_TABLES) || eagerness > 1;
        long sweepEffort = (long) (messages / eagerness);
        enrol(
            nodes,
            mentions,
            new Schedule(scale.low(), scale.high(), sweepEffort, early),
            roles,
            tuning);
      }
    }
    return roles;
  }

  private static void enrol(
      int[] nodes,
      int[] mentions,
      Schedule schedule,
      Map<Integer, LocalSearchRole> roles,
      Tuning tuning) {
    for (int i = 0; i < nodes.length; i++) {
      int above =
          i == 0 ? Branch.NO_PARENT : nodes[(i - 1) / tuning.whole(Parameter.LOCAL_FAN_OUT)];
      int first = Math.min(nodes.length, i * tuning.whole(Parameter.LOCAL_FAN_OUT) + 1);
      int[] below =
          Arrays.copyOfRange(
              nodes, first, Math.min(nodes.length, first + tuning.whole(Parameter.LOCAL_FAN_OUT)));
      roles.put(
          nodes[i], new LocalSearchRole(nodes[0], above, below, mentions[nodes[i]], schedule));
    }
  }
}
