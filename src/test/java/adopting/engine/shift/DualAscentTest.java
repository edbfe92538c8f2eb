package adopting.engine.shift;

import static org.assertj.core.api.Assertions.assertThat;

import adopting.engine.core.SortedInts;
import adopting.engine.core.cost.Costs;
import adopting.engine.core.cost.Factor;
import adopting.engine.core.cost.Instance;
import adopting.engine.core.cost.PiecewiseLinear;
import adopting.engine.core.cost.SumCost;
import adopting.engine.core.message.Real;
import adopting.engine.core.message.SweepTask;
import adopting.engine.plan.Plan;
import adopting.engine.plan.SweepPlan;
import adopting.engine.plan.Tuning;
import adopting.engine.sweep.Episode;
import adopting.engine.sweep.Findings;
import adopting.engine.sweep.LocalProblem;
import adopting.testing.Colourings;
import adopting.testing.HardInstances;
import adopting.testing.Instances;
import adopting.testing.SweepAgents;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class DualAscentTest {
  @Property(tries = 1000, seed = "1")
  void shiftingChangesNoTotalAndNoBoundExceedsTheOptimum(@ForAll long seed) {
    Instance instance = HardInstances.random(seed);
    // Few states make the sums round their weights.
    Shifting shifting =
        new Shifting(
            instance, seed, seed % 2 == 0 ? "shift_sum_states=12" : "shift_sum_states=1000");
    long optimum = Instances.optimum(instance);
    for (double temperature = 1e6;
        temperature > 1e-3 && !shifting.agents.refuted();
        temperature /= 10) {
      assertThat(shifting.round(3, temperature)).isLessThanOrEqualTo(optimum);
      assertThat(shifting.imbalances()).allMatch(imbalance -> imbalance == 0);
    }
  }

  /** The relaxation of one constraint with unary costs is tight, whatever the constraint. */
  @Property(tries = 60, seed = "2")
  void reachesTheOptimumOfAKnapsack(@ForAll long seed) {
    Random random = new Random(seed);
    int[] sizes = Colourings.sizes(7, 3);
    List<Factor> factors = new ArrayList<>();
    List<long[]> weights = new ArrayList<>();
    for (int variable = 0; variable < sizes.length; variable++) {
      factors.add(
          Instances.factor(random, variable, new int[] {variable}, Instance.NOBODY, sizes, 20, 0));
      weights.add(new long[] {0, random.nextInt(10), random.nextInt(10)});
    }
    PiecewiseLinear over =
        new PiecewiseLinear(
            new long[] {0, 12},
            new long[] {0, seed % 2 == 0 ? Costs.INFINITE : 2},
            new long[] {0, seed % 2 == 0 ? 0 : 2},
            63);
    factors.add(new Factor(7, SortedInts.upTo(7), Instance.NOBODY, new SumCost(weights, over)));
    Instance instance = Colourings.instance(sizes, factors);
    Shifting shifting = new Shifting(instance, seed, "");
    long bound = 0;
    for (double temperature = 4; temperature > 0.005; temperature *= 0.7) {
      bound = shifting.round(20, temperature);
    }
    assertThat(bound).isEqualTo(Instances.optimum(instance));
  }

  private static final class Shifting {
    final SweepAgents agents;
    final SweepPlan.Overview overview;
    final Map<SweepAgents.Agent, DualAscent> ascents = new HashMap<>();
    final Tuning tuning;

    Shifting(Instance instance, long seed, String overrides) {
      Plan plan = HardInstances.plan(instance, seed, overrides);
      agents = new SweepAgents(plan, seed);
      overview = plan.sweeps().orElseThrow();
      tuning = Tuning.parse(overrides);
    }

    long round(int sweeps, double temperature) {
      Real scaled = Real.of(temperature * (double) overview.resolution());
      SweepTask.Shift task = new SweepTask.Shift(scaled, scaled);
      long[] sums =
          Episode.sum(
              agents.run(
                  Episode.Order.of(sweeps, task),
                  agent ->
                      ascents
                          .computeIfAbsent(
                              agent,
                              each ->
                                  new DualAscent(
                                      each.problem(),
                                      each.counter(),
                                      overview.largestShift(),
                                      tuning))
                          .round(sweeps, task)));
      Findings findings = new Findings(overview.resolution(), 1);
      findings.raiseBound(sums[1] > 0 ? Costs.INFINITE : sums[0]);
      return findings.bound();
    }

    /**
     * For each live value, what all agents together have added to the totals in which it occurs.
     */
    Collection<Long> imbalances() {
      Map<List<Integer>, Long> added = new HashMap<>();
      ascents.forEach(
          (agent, ascent) -> {
            LocalProblem problem = agent.problem();
            for (int variable = 0; variable < problem.variables(); variable++) {
              for (int value : problem.liveValues(variable)) {
                added.merge(
                    List.of(problem.node(variable), value),
                    ascent.unary[variable][value] - problem.unary(variable)[value],
                    Long::sum);
              }
            }
            for (ShiftedConstraint constraint : ascent.constraints) {
              for (int place = 0; place < constraint.scope.length; place++) {
                for (int value : problem.liveValues(constraint.scope[place])) {
                  added.merge(
                      List.of(problem.node(constraint.scope[place]), value),
                      (long) constraint.offsets[place][value],
                      Long::sum);
                }
              }
            }
          });
      return added.values();
    }
  }
}
