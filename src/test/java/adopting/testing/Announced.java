package adopting.testing;

import adopting.engine.core.cost.Costs;
import adopting.engine.core.message.Notice;
import adopting.engine.plan.Plan;
import adopting.engine.plan.Share;
import adopting.run.AgentRuntime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** The assignments that a search's agents announced. */
public final class Announced {
  private final Map<Integer, List<Notice.Candidate>> candidates = new TreeMap<>();
  private final Map<Integer, Integer> finalValues = new HashMap<>();

  public void add(Notice notice) {
    if (notice instanceof Notice.Candidate part) {
      candidates.computeIfAbsent(part.assignment(), number -> new ArrayList<>()).add(part);
    } else if (notice instanceof Notice.FinalValue value) {
      finalValues.put(value.node(), value.value());
    }
  }

  /** Each candidate that is complete: its nodes' values, and the cost that the agents gave it. */
  public List<Map.Entry<int[], Long>> candidates(Plan plan) {
    List<Map.Entry<int[], Long>> complete = new ArrayList<>();
    for (List<Notice.Candidate> parts : candidates.values()) {
      int[] values = new int[plan.size()];
      Arrays.fill(values, -1);
      long cost = 0;
      for (Notice.Candidate part : parts) {
        IntStream.range(0, part.nodes().length)
            .forEach(i -> values[part.nodes()[i]] = part.values()[i]);
        cost = LongStream.of(part.costs()).reduce(cost, Costs::add);
      }
      if (IntStream.of(values).allMatch(value -> value >= 0)) {
        complete.add(Map.entry(values, cost));
      }
    }
    return complete;
  }

  /** The nodes' values, but for a tree whose proof ended on a candidate: there, its best one. */
  public int[] filledFrom(AgentRuntime runtime, Plan plan) {
    int[] values = runtime.values().orElseThrow().clone();
    for (Share root : plan.shares()) {
      if (root.branch().isRoot() && !finalValues.containsKey(root.node())) {
        int[] tree = root.branch().subtree(root.node()).toArray();
        candidates(plan).stream()
            .map(Map.Entry::getKey)
            .min(Comparator.comparingLong(each -> cost(plan, tree, each)))
            .ifPresent(best -> IntStream.of(tree).forEach(node -> values[node] = best[node]));
      }
    }
    return values;
  }

  private static long cost(Plan plan, int[] tree, int[] values) {
    return IntStream.of(tree)
        .mapToObj(plan.shares()::get)
        .flatMap(share -> share.factors().stream())
        .mapToLong(factor -> factor.cost(values))
        .reduce(0, Costs::add);
  }
}
