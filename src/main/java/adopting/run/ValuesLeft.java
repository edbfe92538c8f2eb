package adopting.run;

import adopting.engine.core.cost.Instance;
import adopting.engine.core.message.Notice;
import adopting.engine.plan.Plan;
import adopting.engine.plan.Restriction;
import adopting.engine.plan.Tuning.Parameter;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** The values that the agents have not ruled out, pieced together from their notices. */
final class ValuesLeft {
  private final Instance instance;
  private final Plan plan;
  private final int[][] byVariable;
  private long below;
  private int nodesHeard;
  private boolean usable;

  ValuesLeft(Instance instance, Plan plan) {
    this.instance = instance;
    this.plan = plan;
    byVariable = new int[instance.sizes().length][];
  }

  void add(Notice.Domains part) {
    below = part.below();
    for (int i = 0; i < part.nodes().length; i++) {
      int variable = plan.variableOf()[part.nodes()[i]];
      if (variable != Plan.EXTRA) {
        byVariable[variable] = part.values().get(i);
      }
    }
    nodesHeard += part.nodes().length;
    if (nodesHeard == plan.size()) {
      double mostEntries = plan.shares().get(0).settings().tuning().get(Parameter.SHRINK_ENTRIES);
      usable = Restriction.isPossible(instance, byVariable, mostEntries);
    }
  }

  /** Drops what was heard, since fresh nodes will announce anew. */
  void restart() {
    nodesHeard = 0;
    usable = false;
  }

  /** Whether all agents have told theirs, and the problem can be restricted to them. */
  boolean isUsable() {
    return usable;
  }

  /** By variable: the value in {@code best}, and then the others that are left. */
  Optional<int[][]> with(SearchResult best) {
    if (!usable || best.cost() > below) {
      return Optional.empty();
    }
    int[] values = best.values().orElseThrow();
    int[][] domains = new int[values.length][];
    Arrays.setAll(
        domains,
        variable ->
            IntStream.concat(IntStream.of(values[variable]), IntStream.of(byVariable[variable]))
                .distinct()
                .toArray());
    return Optional.of(domains);
  }
}
