package adopting;

import static adopting.testing.Verdicts.assertConflict;
import static adopting.testing.Verdicts.assertProven;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.awaitility.Awaitility.await;

import adopting.model.Constraint;
import adopting.model.Cost;
import adopting.model.Problem;
import adopting.model.Variable;
import adopting.testing.Problems;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a user of {@link Solver} may count on, whichever runtime carries the messages. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@Timeout(120)
abstract class RuntimeContract {
  /** Far too hard to prove while a test runs. */
  private static final Problem ENDLESS = Problems.graded(60, 0.4, 1);

  final Solver solver = new Solver();

  /** The runtime, set up differently for each seed. */
  abstract Options.Builder options(long seed);

  /** How many random problems each comparison with brute force takes. */
  abstract int samples();

  @AfterAll
  void closeSolver() {
    solver.close();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 4, 100_000})
  void matchesBruteForceWithTablesOffTinyAndFull(int tableLimit) {
    for (long seed = tableLimit; seed < tableLimit + samples(); seed++) {
      Problem problem = Problems.small(seed);
      assertProven(problem, solver.solve(problem, options(seed).tableLimit(tableLimit).build()));
    }
  }

  @ParameterizedTest
  @EnumSource
  void everyAlgorithmMatchesBruteForce(Algorithm algorithm) {
    for (int i = 0; i < samples() / 5; i++) {
      long seed = 1000L * algorithm.ordinal() + i;
      Problem problem = Problems.small(seed);
      Order order = Order.values()[i % Order.values().length];
      Options options = options(seed).algorithm(algorithm).order(order).build();
      Solution solution = solver.solve(problem, options);
      assertProven(problem, solution);
      assertThat(solution.algorithm()).isEqualTo(algorithm);
    }
  }

  @Test
  void conflictsAreInfeasibleAndMinimal() {
    int conflicts = 0;
    for (long seed = 0; conflicts < samples() / 2; seed++) {
      Problem problem = Problems.small(seed, seed % 2 == 0 ? 0.3 : 0.02);
      if (Problems.optimum(problem).isEmpty()) {
        Algorithm algorithm = conflicts++ % 4 == 0 ? Algorithm.YOS : Algorithm.TUNED;
        Options options = options(seed).algorithm(algorithm).explain(true).build();
        Solution solution = solver.solve(problem, options);
        assertProven(problem, solution);
        Explanation explanation = solution.explanation().orElseThrow();
        assertThat(explanation.kind()).isEqualTo(Explanation.Kind.MINIMAL_CONFLICT);
        assertConflict(problem, explanation);
      }
    }
  }

  @Test
  void explainedCostsAddUpToTheTotal() {
    Problem problem = Problems.graded(6, 0.6, 3);
    Solution solution = solver.solve(problem, options(0).explain(true).build());
    assertThat(
            solution.explanation().orElseThrow().constraints().stream()
                .map(entry -> entry.cost().orElseThrow())
                .reduce(BigDecimal::add))
        .isEqualTo(Problems.optimum(problem));
  }

  @Test
  void reSolvingEqualsSolvingAfresh() {
    for (long seed = 0; seed < samples() / 3; seed++) {
      Random random = new Random(seed);
      Problem problem = Problems.small(seed, 0.03);
      int tableLimit = List.of(0, 4, 100_000).get((int) (seed % 3));
      Options options = options(seed).tableLimit(tableLimit).explain(seed % 2 == 0).build();
      try (Session session = solver.open(options)) {
        for (int step = 0; step < 6; step++) {
          assertProven(problem, session.solve(problem));
          problem = changed(problem, random);
        }
      }
    }
  }

  @Test
  void reSolvingSavesMostOfTheWork() {
    Problem problem = Problems.graded(16, 0.3, 4);
    Problem changed =
        problem.toBuilder().add(Constraint.constant(Cost.of(1)).named("overhead")).build();
    try (Session session = solver.open(options(0).build())) {
      Solution fresh = session.solve(problem);
      Solution again = session.solve(changed);
      assertThat(again.cost()).isEqualTo(fresh.cost().map(BigDecimal.ONE::add));
      assertThat(again.metrics().checks()).isLessThan(fresh.metrics().checks() / 2);
    }
  }

  private static Problem changed(Problem problem, Random random) {
    Problem.Builder next = problem.toBuilder();
    if (random.nextInt(10) == 0) {
      next.variable(Variable.range("y" + problem.variables().size(), 0, 1));
    }
    int change = problem.constraints().isEmpty() ? 0 : random.nextInt(3);
    if (change == 0) {
      return next.add(Problems.constraint(problem.variables(), 0.05, random)).build();
    }
    Constraint old = problem.constraints().get(random.nextInt(problem.constraints().size()));
    return change == 1
        ? next.remove(old.name()).build()
        : next.replace(old.name(), Problems.constraint(old.scope(), 0.05, random)).build();
  }

  @Test
  void countsTheMessagesOfARealSearch() {
    Problem problem = Problems.graded(7, 0.6, 2);
    Solution solution = solver.solve(problem, options(0).tableLimit(0).build());
    assertProven(problem, solution);
    Metrics metrics = solution.metrics();
    assertThat(metrics.messagesByKind().get("nogood")).isPositive();
    assertThat(metrics.cycles()).isBetween(2L, metrics.messages());
    assertThat(metrics.largestMessageBytes()).isBetween(1L, metrics.bytes());
    assertThat(metrics.nccc()).isBetween(1L, metrics.checks());
  }

  @Test
  void solvesAProblemWithoutVariables() {
    Problem allowed = Problem.builder().add(Constraint.constant(Cost.of(7))).build();
    Problem forbidden = allowed.toBuilder().add(Constraint.constant(Cost.FORBIDDEN)).build();
    Options options = options(0).explain(true).build();
    assertProven(allowed, solver.solve(allowed, options));
    assertThat(solver.solve(forbidden, options).explanation().orElseThrow().names())
        .containsExactly("c1");
  }

  @ParameterizedTest
  @EnumSource(names = {"TUNED", "YOS"})
  void timeoutGivesAnAssignmentAndABound(Algorithm algorithm) {
    Options options = options(0).algorithm(algorithm).timeout(Duration.ofMillis(200)).build();
    assertStoppedEarly(solver.solve(ENDLESS, options));
  }

  @Test
  void cancelGivesTheBestSoFarAndProgressNeverWorsens() throws InterruptedException {
    List<Progress> seen = new CopyOnWriteArrayList<>();
    Job job = solver.start(ENDLESS, options(0).tableLimit(100).build()).onProgress(seen::add);
    await()
        .atMost(Duration.ofMinutes(1))
        .until(() -> seen.stream().anyMatch(p -> p.cost().isPresent()));
    assertThat(job.await(Duration.ZERO)).isEmpty();
    job.cancel();
    Solution solution = job.await();
    assertStoppedEarly(solution);
    assertThat(seen.stream().map(p -> p.bound().orElseThrow())).isSorted();
    assertThat(seen.stream().flatMap(p -> p.cost().stream()).map(BigDecimal::negate)).isSorted();
    assertThat(seen.get(seen.size() - 1).cost()).isEqualTo(solution.cost());
  }

  /** Thirty pigeons in 29 holes: far too hard to refute, and at best two of them meet. */
  @Test
  void aStoppedRunNamesWhatItsBestAttemptBreaks() throws InterruptedException {
    Problem.Builder model = Problem.builder();
    List<Variable<Integer>> pigeons = new ArrayList<>();
    for (int i = 0; i < 30; i++) {
      Variable<Integer> pigeon = model.variable(Variable.range("p" + i, 1, 29));
      pigeons.forEach(other -> model.add(Constraint.hard(pigeon, other, (a, b) -> !a.equals(b))));
      pigeons.add(pigeon);
    }
    Job job = solver.start(model.build(), options(0).tableLimit(100).build());
    job.onProgress(
        progress -> {
          if (progress.messages() > 1_000_000) {
            job.cancel();
          }
        });
    Solution solution = job.await();

    assertThat(solution.status()).isEqualTo(Status.UNKNOWN);
    assertThat(solution.broken())
        .singleElement()
        .satisfies(entry -> assertThat(entry.variables()).hasSize(2));
  }

  @Test
  void stopsAtTheGap() {
    Solution solution = solver.solve(ENDLESS, options(0).tableLimit(100).gap(70).build());
    assertStoppedEarly(solution);
    assertThat(solution.gap().orElseThrow()).isLessThanOrEqualTo(BigDecimal.valueOf(70));
  }

  @Test
  void stopsAtTheGapWithoutLocalSearch() {
    Solution solution = solver.solve(ENDLESS, options(0).tableLimit(0).gap(100).build());
    assertStoppedEarly(solution);
  }

  @Test
  void interruptCancelsAndStaysSet() {
    Thread.currentThread().interrupt();
    Solution solution = solver.solve(ENDLESS, options(0).build());
    assertThat(Thread.interrupted()).isTrue();
    assertThat(solution.status()).isIn(Status.FEASIBLE, Status.UNKNOWN);
  }

  @Test
  void sessionTakesOneJobAtATimeAndGoesOnAfterACancel() throws InterruptedException {
    Problem small = Problems.graded(5, 0.7, 1);
    Session session = solver.open(options(0).tableLimit(100).build());
    Job job = session.start(ENDLESS);
    assertThatIllegalStateException().isThrownBy(() -> session.start(small));
    job.onProgress(progress -> job.cancel());
    assertStoppedEarly(job.await());
    assertProven(small, session.solve(small));
    session.close();
    assertThatIllegalStateException().isThrownBy(() -> session.start(small));
  }

  @Test
  void jobsRunSideBySide() throws InterruptedException {
    List<Problem> problems =
        IntStream.range(0, 4).mapToObj(seed -> Problems.graded(7, 0.5, seed)).toList();
    List<Job> jobs = new ArrayList<>();
    problems.forEach(problem -> jobs.add(solver.start(problem, options(0).tableLimit(4).build())));
    for (int i = 0; i < jobs.size(); i++) {
      assertProven(problems.get(i), jobs.get(i).await());
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 24})
  void lambdaThatThrowsFailsTheRunByName(int arity) {
    Problem.Builder model = Problem.builder();
    List<Variable<Integer>> scope = new ArrayList<>();
    for (int i = 0; i < arity; i++) {
      scope.add(model.variable(Variable.range("x" + i, 0, 1)));
    }
    Constraint broken =
        Constraint.hard(
            scope,
            values -> {
              throw new UnsupportedOperationException("calendar is offline");
            });
    Solution solution = solver.solve(model.add(broken.named("diary")).build(), options(0).build());
    assertThat(solution.status()).isEqualTo(Status.FAILED);
    assertThat(solution.error().orElseThrow()).contains("diary", "calendar is offline");
  }

  private static void assertStoppedEarly(Solution solution) {
    assertThat(solution.status()).as("%s", solution).isEqualTo(Status.FEASIBLE);
    assertThat(ENDLESS.cost(solution.assignment().orElseThrow()).value())
        .isEqualTo(solution.cost().orElseThrow())
        .isGreaterThan(solution.bound().orElseThrow());
  }
}
