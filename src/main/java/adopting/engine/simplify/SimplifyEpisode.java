package adopting.engine.simplify;

import adopting.Order;
import adopting.engine.core.cost.Costs;
import adopting.engine.core.message.SweepTask;
import adopting.engine.sweep.CostRange;
import adopting.engine.sweep.Episode;
import adopting.engine.sweep.Findings;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * Coordinates simplifying: prunes, then substitutes, and then has the agents connect anew. Under
 * masks pruning comes last, since copies of a variable can be summed only once they are one.
 */
public final class SimplifyEpisode implements Episode {
  private static final int MOST_SWEEPS = 64;

  private enum Stage {
    PRUNE,
    FIND_FUNCTIONS,
    SUBSTITUTE,
    CONNECT,
    POOL,
    DONE
  }

  private final Findings findings;
  private final Map<Integer, TreeSet<Integer>> neighbours = new HashMap<>();
  private final boolean masked;
  private Stage stage;
  private int sweeps;

  /** Without {@code hard} constraints there is nothing to prune or substitute. */
  public SimplifyEpisode(boolean hard, boolean masked, Findings findings) {
    this.findings = findings;
    this.masked = masked;
    stage = !hard ? Stage.SUBSTITUTE : masked ? Stage.FIND_FUNCTIONS : Stage.PRUNE;
    sweeps = masked ? 1 : 2;
  }

  @Override
  public Optional<Order> next() {
    return switch (stage) {
      case PRUNE -> Optional.of(Order.of(sweeps, new SweepTask.PruneValues()));
      case FIND_FUNCTIONS -> Optional.of(Order.of(sweeps, new SweepTask.FindFunctions()));
      case SUBSTITUTE -> Optional.of(Order.of(0, new SweepTask.Substitute()));
      case CONNECT ->
          Optional.of(
              new Order(
                  1,
                  agent ->
                      new SweepTask.Connect(
                          neighboursOf(agent).stream().mapToInt(Integer::intValue).toArray())));
      case POOL -> Optional.of(Order.of(sweeps, new SweepTask.PoolCosts()));
      case DONE -> Optional.empty();
    };
  }

  @Override
  public void accept(List<long[]> reports, long work) {
    if (stage == Stage.SUBSTITUTE) {
      for (long[] pairs : reports) {
        for (int i = 0; i < pairs.length; i += 2) {
          neighboursOf((int) pairs[i]).add((int) pairs[i + 1]);
          neighboursOf((int) pairs[i + 1]).add((int) pairs[i]);
        }
      }
    } else if (stage == Stage.CONNECT) {
      if (!masked) {
        findings.setCostRange(CostRange.merge(reports));
      }
      findings.setBatches(
          reports.size()
              + neighbours.values().stream().mapToInt(its -> Math.max(0, its.size() - 1)).sum());
    } else {
      long[] sums = Episode.sum(reports);
      if (stage == Stage.POOL) {
        findings.setCostRange(
            CostRange.merge(reports.stream().map(each -> Arrays.copyOfRange(each, 3, 5)).toList()));
        findings.setVariables((int) sums[2]);
      } else {
        findings.setBatches((int) sums[2]);
      }
      if (sums[1] > 0) {
        findings.raiseBound(Costs.INFINITE);
        stage = Stage.DONE;
        return;
      } else if (sums[0] > 0) {
        sweeps = Math.min(Math.max(2, sweeps + sweeps / 2), MOST_SWEEPS);
        return;
      }
    }
    stage = stage == Stage.CONNECT && !masked ? Stage.DONE : Stage.values()[stage.ordinal() + 1];
    sweeps = 2;
  }

  private Set<Integer> neighboursOf(int agent) {
    return neighbours.computeIfAbsent(agent, unused -> new TreeSet<>());
  }
}
