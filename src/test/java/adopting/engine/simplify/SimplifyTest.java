package adopting.engine.simplify;

import static org.assertj.core.api.Assertions.assertThat;

import adopting.engine.core.cost.Costs;
import adopting.engine.core.cost.DenseTable;
import adopting.engine.core.cost.Factor;
import adopting.engine.core.cost.Instance;
import adopting.engine.plan.Plan;
import adopting.engine.sweep.LocalProblem;
import adopting.testing.Colourings;
import adopting.testing.HardInstances;
import adopting.testing.Instances;
import adopting.testing.SweepAgents;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SimplifyTest {
  /** The allowed assignments of the reduced problem are the original's, at the same costs. */
  @Property(tries = 1500, seed = "1")
  void simplifyingChangesNoTotal(@ForAll long seed) {
    Instance instance = HardInstances.random(seed);
    Plan plan = HardInstances.plan(instance, seed, "");
    SweepAgents agents = new SweepAgents(plan, seed);
    Map<String, Long> wanted = new TreeMap<>();
    Instances.forEachTuple(
        instance.sizes(), values -> wanted.put(Arrays.toString(values), instance.cost(values)));
    wanted.values().removeIf(cost -> cost == Costs.INFINITE);

    assertThat(agents.refuted() ? Map.of() : allowed(plan, agents)).isEqualTo(wanted);
  }

  @Test
  void aChainOfEqualitiesBecomesOneVariableWithTheValuesThatAllAllow() {
    long no = Costs.INFINITE;
    DenseTable equal =
        new DenseTable(new int[] {3, 3}, new long[] {0, no, no, no, 0, no, no, no, 0});
    List<Factor> factors = new ArrayList<>();
    for (int i = 0; i < 39; i++) {
      factors.add(new Factor(i, new int[] {i, i + 1}, Instance.NOBODY, equal));
    }
    factors.add(
        new Factor(
            39,
            new int[] {0},
            Instance.NOBODY,
            new DenseTable(new int[] {3}, new long[] {0, no, 0})));
    Plan plan = HardInstances.plan(Colourings.instance(Colourings.sizes(40, 3), factors), 0, "");
    for (long seed = 0; seed < 8; seed++) {
      assertThat(representatives(new SweepAgents(plan, seed)).values())
          .containsExactly(new int[] {0, 2});
    }
  }

  private static Map<Integer, int[]> representatives(SweepAgents agents) {
    Map<Integer, int[]> live = new TreeMap<>();
    for (SweepAgents.Agent agent : agents.all()) {
      LocalProblem problem = agent.problem();
      for (int variable = 0; variable < problem.variables(); variable++) {
        int[] before = live.put(problem.node(variable), problem.liveValues(variable));
        assertThat(before == null || Arrays.equals(before, problem.liveValues(variable))).isTrue();
      }
    }
    return live;
  }

  private static Map<String, Long> allowed(Plan plan, SweepAgents agents) {
    List<Map.Entry<Integer, int[]>> live = List.copyOf(representatives(agents).entrySet());
    Map<String, Long> totals = new TreeMap<>();
    Instances.forEachTuple(
        live.stream().mapToInt(entry -> entry.getValue().length).toArray(),
        picks -> {
          int[] byNode = new int[plan.size()];
          IntStream.range(0, picks.length)
              .forEach(i -> byNode[live.get(i).getKey()] = live.get(i).getValue()[picks[i]]);
          long total =
              agents.all().stream()
                  .flatMap(agent -> agent.problem().factors().stream())
                  .mapToLong(factor -> factor.cost(byNode))
                  .reduce(0, Costs::add);
          int[] values =
              agents.expand(
                  agent ->
                      IntStream.range(0, agent.problem().variables())
                          .map(v -> byNode[agent.problem().node(v)])
                          .toArray());
          if (total != Costs.INFINITE) {
            totals.put(Arrays.toString(plan.variableValues(values)), total);
          }
        });
    return totals;
  }
}
