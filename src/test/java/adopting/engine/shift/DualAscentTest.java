package adopting.engine.shift;

import static org.assertj.core.api.Assertions.assertThat;

import adopting.compile.CompiledProblem;
import adopting.engine.clique.CliqueCover;
import adopting.engine.clique.CliqueEpisode;
import adopting.engine.core.SortedInts;
import adopting.engine.core.cost.Costs;
import adopting.engine.core.cost.DenseTable;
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
import adopting.testing.Allocations;
import adopting.testing.Colourings;
import adopting.testing.HardInstances;
import adopting.testing.Instances;
import adopting.testing.SweepAgents;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class DualAscentTest {
  @Property(tries = 1000, seed = "1")
  void shiftingChangesNoTotalAndNoBoundExceedsTheOptimum(@ForAll long seed) {
    Instance instance = HardInstances.random(seed);
    // Few states make the sums round their weights.
    Shifting shifting =
        new Shifting(
            instance,
            seed,
            seed % 2 == 0 ? "shift_sum_states=12,shift_group_ratio=2" : "shift_sum_states=1000");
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

  @Property(tries = 400, seed = "3")
  void cliquesChangeNoTotalAndPruningKeepsEveryBetterAssignment(@ForAll long seed) {
    Instance instance = CompiledProblem.of(Allocations.small(seed)).instance();
    long optimum = Instances.optimum(instance);
    Assume.that(optimum < Costs.INFINITE);
    Shifting shifting = new Shifting(instance, seed, "shift_group_ratio=2");
    shifting.round(3, 10);
    shifting.addCliques();
    for (double temperature = 1e4; temperature > 1e-2; temperature /= 10) {
      assertThat(shifting.round(5, temperature)).isLessThanOrEqualTo(optimum);
      assertThat(shifting.imbalances()).allMatch(imbalance -> imbalance == 0);
    }
    long most = optimum + new Random(seed).nextInt(4) * (optimum / 10);
    int[][] left = shifting.valuesLeftUpTo(most);
    Instances.forEachTuple(
        instance.sizes(),
        values -> {
          for (int variable = 0; variable < left.length; variable++) {
            if (instance.cost(values) <= most) {
              assertThat(left[variable]).contains(values[variable]);
            }
          }
        });
  }

  /** Ten bids for one item: pairs alone let each win by half, which bounds the loss by half. */
  @Property(tries = 40, seed = "4")
  void aCliqueOverAnyAgentsClosesTheGapAndPruningLeavesTheOptimum(@ForAll long seed) {
    List<Factor> factors = new ArrayList<>();
    for (int bid = 0; bid < 10; bid++) {
      DenseTable loss = new DenseTable(new int[] {2}, new long[] {100 + 2 * bid, 0});
      factors.add(new Factor(factors.size(), new int[] {bid}, Instance.NOBODY, loss));
      for (int other = 0; other < bid; other++) {
        DenseTable clash = new DenseTable(new int[] {2, 2}, new long[] {0, 0, 0, Costs.INFINITE});
        factors.add(new Factor(factors.size(), new int[] {other, bid}, Instance.NOBODY, clash));
      }
    }
    Instance instance = Colourings.instance(Colourings.sizes(10, 2), factors);
    long optimum = Instances.optimum(instance);
    Shifting shifting = new Shifting(instance, seed, "");

    assertThat(shifting.cool()).isLessThanOrEqualTo(545);
    shifting.addCliques();
    assertThat(shifting.cool()).isEqualTo(optimum);
    assertThat(shifting.valuesLeftUpTo(optimum)[9]).containsExactly(1);
  }

  private static final class Shifting {
    final SweepAgents agents;
    final SweepPlan.Overview overview;
    final Map<SweepAgents.Agent, DualAscent> ascents = new HashMap<>();
    final Tuning tuning;
    final Plan plan;
    long scaledBound;

    Shifting(Instance instance, long seed, String overrides) {
      plan = HardInstances.plan(instance, seed, overrides);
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
                                      Optional.empty(),
                                      tuning))
                          .round(sweeps, task)));
      scaledBound = sums[0];
      Findings findings = new Findings(overview.resolution(), 1);
      findings.raiseBound(sums[1] > 0 ? Costs.INFINITE : sums[0]);
      return findings.bound();
    }

    long cool() {
      long bound = 0;
      for (double temperature = 20; temperature > 0.005; temperature *= 0.7) {
        bound = round(20, temperature);
      }
      return bound;
    }

    void addCliques() {
      Map<SweepAgents.Agent, CliqueCover> covers = new HashMap<>();
      agents
          .all()
          .forEach(
              agent ->
                  covers.put(
                      agent, new CliqueCover(agent.problem(), agent.counter(), true, tuning)));
      Episode episode = new CliqueEpisode(tuning, true, count -> {});
      for (Optional<Episode.Order> next = episode.next(); next.isPresent(); next = episode.next()) {
        episode.accept(agents.run(next.get(), covers::get), 0);
      }
      covers.forEach(
          (agent, cover) ->
              ascents.get(agent).tighten(cover.found().atMostOnes(), cover.found()::implies));
    }

    /** By variable, the values that pruning leaves for assignments that cost up to {@code most}. */
    int[][] valuesLeftUpTo(long most) {
      long slack = most * overview.resolution() - scaledBound;
      Map<SweepAgents.Agent, ValuePruning> prunings = new HashMap<>();
      ascents.forEach(
          (agent, ascent) ->
              prunings.put(
                  agent,
                  new ValuePruning(
                      agent.problem(),
                      agent.counter(),
                      ascent,
                      slack,
                      new int[agent.problem().variables()])));
      agents.run(
          Episode.Order.of(ValuePruning.SWEEPS, new SweepTask.RuleOut(slack)), prunings::get);
      int[][] left = new int[plan.variableValues(new int[plan.size()]).length][];
      for (SweepAgents.Agent agent : agents.all()) {
        for (int node : agents.nodesOf(agent)) {
          if (plan.variableOf()[node] != Plan.EXTRA) {
            left[plan.variableOf()[node]] =
                agent.simplifier().substitution().images(node, prunings.get(agent).valuesLeft());
          }
        }
      }
      return left;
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
                      constraint.offset(place, value),
                      Long::sum);
                }
              }
            }
          });
      return added.values();
    }
  }
}
