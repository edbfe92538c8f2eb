package adopting.run;

import static org.assertj.core.api.Assertions.assertThat;

import adopting.Algorithm;
import adopting.Explanation;
import adopting.Options;
import adopting.Progress;
import adopting.Status;
import adopting.model.Problem;
import adopting.simulation.Latency;
import adopting.simulation.SimulatedRuntime;
import adopting.testing.Problems;
import adopting.testing.Verdicts;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import net.jqwik.api.statistics.Statistics;

/** A run may be stopped after any number of messages, and still says only what is true. */
class StoppingTest {
  @Property(tries = 400, seed = "1")
  void boundAndCostEncloseTheOptimum(
      @ForAll @LongRange(max = 1_000_000) long seed,
      @ForAll @IntRange(max = 150) int messages,
      @ForAll boolean tuned,
      @ForAll Algorithm other,
      @ForAll @IntRange(max = 30) int tableLimit) {
    Problem problem = seed % 2 == 0 ? Problems.small(seed, 0.03) : Problems.graded(6, 0.5, seed);
    Options options =
        Options.builder().algorithm(tuned ? Algorithm.TUNED : other).tableLimit(tableLimit).build();
    SolveResult outcome = stopAfter(messages, problem, options, seed);
    Verdicts.assertTruthful(problem, outcome.solution());
    Problems.optimum(problem).ifPresent(optimum -> assertEnclosed(problem, optimum, outcome));
    Statistics.collect(outcome.solution().status());
    Statistics.coverage(seen -> seen.check(Status.FEASIBLE).percentage(share -> share > 20));
  }

  @Property(tries = 300, seed = "2")
  void conflictIsInfeasibleWhereverItsShrinkingStops(
      @ForAll @LongRange(max = 1_000_000) long seed, @ForAll @IntRange(max = 40) int messages) {
    Problem problem = Problems.small(seed, 0.3);
    SolveResult outcome =
        stopAfter(messages, problem, Options.builder().explain(true).build(), seed);
    Verdicts.assertTruthful(problem, outcome.solution());
    if (outcome.solution().status() == Status.INFEASIBLE) {
      Explanation explanation = outcome.solution().explanation().orElseThrow();
      Verdicts.assertConflict(problem, explanation);
      Statistics.collect(explanation.kind());
    }
    Statistics.coverage(seen -> seen.check(Explanation.Kind.CONFLICT).count(count -> count > 5));
  }

  private static void assertEnclosed(Problem problem, BigDecimal optimum, SolveResult outcome) {
    Comparator<BigDecimal> betterFirst = Problems.betterFirst(problem);
    for (Progress point : outcome.history()) {
      assertThat(betterFirst.compare(point.bound().orElse(optimum), optimum)).isNotPositive();
      assertThat(betterFirst.compare(point.cost().orElse(optimum), optimum)).isNotNegative();
    }
  }

  private static SolveResult stopAfter(int messages, Problem problem, Options options, long seed) {
    AtomicInteger sent = new AtomicInteger();
    try (AgentRuntime team =
        new SimulatedRuntime(new Latency(1, 1000), seed, e -> sent.incrementAndGet())) {
      return new Driver(team, options).solve(problem, () -> sent.get() > messages);
    }
  }
}
