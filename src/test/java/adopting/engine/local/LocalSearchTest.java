package adopting.engine.local;

import static org.assertj.core.api.Assertions.assertThat;

import adopting.engine.core.cost.Costs;
import adopting.engine.core.cost.Instance;
import adopting.engine.core.message.Real;
import adopting.engine.core.message.SweepTask;
import adopting.engine.plan.Plan;
import adopting.engine.plan.Tuning;
import adopting.engine.sweep.Episode;
import adopting.testing.HardInstances;
import adopting.testing.Instances;
import adopting.testing.SweepAgents;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class LocalSearchTest {
  private static final SweepTask.Neighbourhood EVERYTHING =
      new SweepTask.Neighbourhood(100, 100, 100_000);

  @Property(tries = 1000, seed = "1")
  void everySweepIsScoredAtItsTrueCost(@ForAll long seed) {
    Instance instance = HardInstances.random(seed);
    // With no room for tables, substituted constraints are evaluated as they are needed.
    Searching search = new Searching(instance, seed, seed % 3 == 0 ? "sweep_all_tuples=0" : "");
    for (int round = 0; round < 3 && !search.agents.refuted(); round++) {
      Optional<SweepTask.Neighbourhood> shape =
          round == 1 ? Optional.of(new SweepTask.Neighbourhood(4, 2, 8)) : Optional.empty();
      long[] figures =
          search.round(
              round == 0 ? SweepTask.Start.RANDOM : SweepTask.Start.CURRENT, 6, 1e4, 10_000, shape);
      for (int sweep = 0; sweep < 6; sweep++) {
        int[] values = search.valuesAfter(sweep);
        boolean allowed = figures[LocalSearch.FIGURES * sweep] == 0;
        assertThat(
                allowed
                    ? figures[LocalSearch.FIGURES * sweep + 1] / search.resolution
                    : Costs.INFINITE)
            .isEqualTo(instance.cost(values));
      }
    }
  }

  @Property(tries = 1500, seed = "2")
  void aNeighbourhoodOfAllVariablesGivesTheOptimum(@ForAll long seed) {
    Instance instance = HardInstances.random(seed);
    Searching search = new Searching(instance, seed, "");
    long optimum = Instances.optimum(instance);
    if (search.agents.all().size() == 1 && optimum != Costs.INFINITE) {
      search.round(SweepTask.Start.RANDOM, 2, 0, 1L << 44, Optional.of(EVERYTHING));
      assertThat(instance.cost(search.valuesAfter(1))).isEqualTo(optimum);
    }
  }

  /** Fails if an agent moves on costs that its own earlier move has outdated. */
  @Property(tries = 1500, seed = "3")
  void greedyMovesOfTwoAgentsNeverRaiseTheCost(@ForAll long seed) {
    Instance instance = HardInstances.random(seed);
    Searching search = new Searching(instance, seed, "");
    if (search.agents.all().size() == 2 && !search.agents.refuted()) {
      search.round(
          SweepTask.Start.RANDOM,
          8,
          0,
          1L << 44,
          seed % 2 == 0 ? Optional.of(EVERYTHING) : Optional.empty());
      assertThat(IntStream.range(0, 8).mapToObj(sweep -> -instance.cost(search.valuesAfter(sweep))))
          .isSorted();
    }
  }

  private static final class Searching {
    final Plan plan;
    final SweepAgents agents;
    final long resolution;
    final long seed;
    final Map<SweepAgents.Agent, LocalSearch> searches = new HashMap<>();

    Searching(Instance instance, long seed, String overrides) {
      this.seed = seed;
      plan = HardInstances.plan(instance, seed, overrides);
      agents = new SweepAgents(plan, seed);
      resolution = plan.sweeps().orElseThrow().resolution();
    }

    long[] round(
        SweepTask.Start start,
        int sweeps,
        double temperature,
        long weight,
        Optional<SweepTask.Neighbourhood> shape) {
      Real heat = Real.of(temperature);
      Real rate = Real.of(temperature > 0 ? 0.1 : 0);
      SweepTask.Improve task =
          new SweepTask.Improve(
              start,
              heat,
              heat,
              new SweepTask.Weighting(weight, 1L << 44, rate, rate),
              Real.of(0),
              2,
              false,
              shape);
      return Episode.sum(
          agents.run(
              Episode.Order.of(sweeps, task),
              agent ->
                  searches
                      .computeIfAbsent(
                          agent,
                          each ->
                              new LocalSearch(
                                  agents.shared(each),
                                  Optional.empty(),
                                  new SplittableRandom(seed),
                                  each.counter(),
                                  Tuning.DEFAULT))
                      .round(sweeps, task, new int[0])));
    }

    int[] valuesAfter(int sweep) {
      return plan.variableValues(agents.expand(agent -> searches.get(agent).valuesAfter(sweep)));
    }
  }
}
