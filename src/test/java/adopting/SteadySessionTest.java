package adopting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import adopting.model.Assignment;
import adopting.model.Constraint;
import adopting.model.Cost;
import adopting.model.Objective;
import adopting.model.Problem;
import adopting.model.Variable;
import adopting.testing.Problems;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SteadySessionTest {
  private static final Options SIMULATED = Options.builder().runtime(Backend.SIMULATOR).build();

  private record Judged(BigDecimal cost, long changes) {}

  @Test
  void theAnswerIsBestWithItsPricesAndThenChangesLeast() {
    try (Solver solver = new Solver()) {
      for (int seed = 0; seed < 60; seed++) {
        Options options =
            SIMULATED.toBuilder()
                .algorithm(
                    seed % 5 == 0
                        ? Algorithm.values()[seed / 5 % Algorithm.values().length]
                        : Algorithm.TUNED)
                .explain(true)
                .build();
        try (Session session = solver.open(options)) {
          changeThrice(session, seed);
        }
      }
    }
  }

  @Test
  void andSoOnJade() {
    try (Solver solver = new Solver();
        Session session = solver.open(Options.defaults())) {
      changeThrice(session, 1);
      changeThrice(session, 2);
    }
  }

  @Test
  void aStoppedSearchIsNoWorseThanTheLastAnswer() {
    Problem hard = Problems.graded(30, 0.9, 1);
    try (Solver solver = new Solver()) {
      Solution good =
          solver.solve(hard, SIMULATED.toBuilder().timeout(Duration.ofMillis(300)).build());
      try (Session hasty = solver.open(SIMULATED.toBuilder().tableLimit(0).gap(100).build())) {
        Solution again =
            hasty.solve(hard, Steadiness.fewestChanges().from(good.assignment().orElseThrow()));
        assertThat(again.cost().orElseThrow()).isLessThanOrEqualTo(good.cost().orElseThrow());
      }
    }
  }

  @Test
  void aPinOnAValueThatIsGoneIsRefused() {
    Problem.Builder before = Problem.builder();
    Variable<Integer> x = before.variable("x", List.of(1));
    Problem.Builder after = Problem.builder();
    after.variable("x", List.of(2, 3));
    try (Solver solver = new Solver();
        Session session = solver.open(SIMULATED)) {
      session.solve(before.build());
      assertThat(session.solve(after.build(), Steadiness.fewestChanges().pin(x)))
          .hasToString("INVALID: `x` is pinned, but `1` is no longer one of its values");
    }
    assertThatThrownBy(() -> Steadiness.fewestChanges().price(-1))
        .hasMessageContaining("0 or more");
  }

  private static void changeThrice(Session session, long seed) {
    Random random = new Random(seed);
    Problem problem = withTies(random);
    Optional<Assignment> last = session.solve(problem).assignment();
    for (int step = 0; step < 3 && last.isPresent(); step++) {
      Variable<?> changed = pick(problem, random);
      int disliked = changed.values().indexOf(last.get().get(changed));
      Cost dislike = random.nextBoolean() ? Cost.FORBIDDEN : Cost.of(random.nextInt(5) - 2);
      problem =
          problem.toBuilder()
              .add(
                  Constraint.ofRule(
                      List.of(changed), at -> at[0] == disliked ? dislike : Cost.ZERO))
              .build();
      Steadiness steadiness =
          Steadiness.fewestChanges()
              .price(random.nextInt(3) * 0.25)
              .price(pick(problem, random), random.nextInt(2));
      steadiness = random.nextInt(3) == 0 ? steadiness.pin(pick(problem, random)) : steadiness;

      Solution solution = session.solve(problem, steadiness);
      Optional<Judged> best = bruteForce(problem, last.get(), steadiness);
      assertThat(solution.status())
          .as("seed %s: %s", seed, solution)
          .isEqualTo(best.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE);
      if (best.isPresent()) {
        assertThat(judge(problem, solution.assignment().orElseThrow(), last.get(), steadiness))
            .as("seed %s", seed)
            .isEqualTo(best);
        assertThat(solution.cost()).contains(best.get().cost()).isEqualTo(solution.bound());
        last = solution.assignment();
      }
      solution
          .explanation()
          .ifPresent(why -> assertThat(why.names()).noneMatch(name -> name.startsWith("tie")));
    }
  }

  /** Few distinct costs, a constant off their grid, and sometimes a limit off it too. */
  private static Problem withTies(Random random) {
    Problem.Builder model = Problem.builder();
    boolean maximise = random.nextBoolean();
    model
        .objective(maximise ? Objective.MAXIMIZE : Objective.MINIMIZE)
        .add(Constraint.constant(Cost.of(0.125)));
    List<Variable<Integer>> variables =
        IntStream.range(0, 5).mapToObj(i -> model.variable(Variable.range("v" + i, 0, 2))).toList();
    for (int i = 0; i < 6; i++) {
      int[] costs = random.ints(9, 0, 2).toArray();
      model.add(
          Constraint.soft(
              variables.get(i % 5),
              variables.get((i + 1 + i / 5) % 5),
              (a, b) -> costs[3 * a + b]));
    }
    if (random.nextInt(3) == 0) {
      model.limit(new BigDecimal(maximise ? "5.1249" : "1.1251"));
    }
    return model.build();
  }

  private static Optional<Judged> bruteForce(
      Problem problem, Assignment last, Steadiness steadiness) {
    List<Judged> all = new ArrayList<>();
    Problems.forEachAssignment(
        problem.variables(),
        values -> judge(problem, values, last, steadiness).ifPresent(all::add));
    return all.stream()
        .min(
            Comparator.comparing(Judged::cost, Problems.betterFirst(problem))
                .thenComparing(Judged::changes));
  }

  private static Optional<Judged> judge(
      Problem problem, Assignment values, Assignment last, Steadiness steadiness) {
    List<Variable<?>> changed =
        problem.variables().stream().filter(v -> !values.get(v).equals(last.get(v))).toList();
    BigDecimal paid =
        changed.stream().map(steadiness::priceOf).reduce(BigDecimal.ZERO, BigDecimal::add);
    Cost price = Cost.of(problem.objective() == Objective.MAXIMIZE ? paid.negate() : paid);
    Cost total = problem.toBuilder().add(Constraint.constant(price)).build().cost(values);
    return total.isForbidden() || changed.stream().anyMatch(steadiness::isPinned)
        ? Optional.empty()
        : Optional.of(new Judged(total.value(), changed.size()));
  }

  private static Variable<?> pick(Problem problem, Random random) {
    return problem.variables().get(random.nextInt(problem.variables().size()));
  }
}
