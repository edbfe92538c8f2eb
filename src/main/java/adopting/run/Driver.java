package adopting.run;

import adopting.Explanation;
import adopting.Options;
import adopting.Solution;
import adopting.Status;
import adopting.compile.Compiled;
import adopting.engine.cost.Costs;
import adopting.engine.cost.Instance;
import adopting.engine.plan.Plan;
import adopting.engine.plan.Settings;
import adopting.model.Assignment;
import adopting.model.Cost;
import adopting.model.InvalidProblemException;
import adopting.model.Objective;
import adopting.model.Problem;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The course of a solve on any runtime: compile, plan, search, collect, check and explain. It
 * blocks, and never throws: what goes wrong is in the solution.
 *
 * <p>Solving again re-solves on the same team. Where the last search ran to its end and the
 * variables are the same, the nodes keep what they know of every constraint that is the very same
 * object. One thread at a time may call a driver, and its caller closes the team.
 */
public final class Driver {
  private final Team team;
  private final Options options;
  private final Settings settings;
  private Optional<Planning> revisable = Optional.empty();

  public Driver(Team team, Options options) {
    this.team = team;
    this.options = options;
    this.settings = Planning.settings(options);
  }

  public Outcome solve(Problem problem, Supervisor supervisor) {
    Optional<Compiled> before = revisable.map(Planning::compiled);
    return new Course(problem.objective(), supervisor)
        .run(() -> before.isPresent() ? before.get().revise(problem) : Compiled.of(problem));
  }

  /** Solves what the caller has compiled, as a problem with private constraints must be. */
  public Outcome solve(Compiled compiled, Supervisor supervisor) {
    return new Course(compiled.problem().objective(), supervisor).run(() -> compiled);
  }

  /** One solve, with what is known of it so far. */
  private final class Course {
    private final Objective objective;
    private final Supervisor supervisor;
    private final Deadline deadline;
    private final Monitor monitor;
    private Optional<Compiled> compiled = Optional.empty();
    private Optional<Plan> plan = Optional.empty();
    private Traffic traffic = Measures.NO_TRAFFIC;

    Course(Objective objective, Supervisor supervisor) {
      this.objective = objective;
      this.supervisor = supervisor;
      this.deadline = new Deadline(options.timeout(), supervisor::cancelled);
      this.monitor = new Monitor(team, deadline, options.gap(), supervisor);
    }

    Outcome run(Supplier<Compiled> compiler) {
      Solution solution;
      try {
        compiled = deadline.within(compiler);
        solution = compiled.isPresent() ? solve(compiled.get()) : blank(Status.UNKNOWN, null);
      } catch (InvalidProblemException e) {
        solution = blank(compiled.isEmpty() ? Status.INVALID : Status.FAILED, e.getMessage());
      } catch (RuntimeException | Error e) {
        revisable = Optional.empty();
        solution = blank(Status.FAILED, Failures.describe(e));
      }
      return new Outcome(solution, compiled, plan, traffic, monitor.finish(solution));
    }

    private Solution solve(Compiled problem) {
      Optional<Planning> before = revisable;
      revisable = Optional.empty();
      Optional<Planning> planning =
          deadline.within(
              () ->
                  before.isPresent()
                      ? before.get().next(problem, settings)
                      : Planning.afresh(problem, settings));
      if (planning.isEmpty()) {
        return conclude(problem, unsearched(problem.instance()), new BitSet());
      }
      Plan shares = planning.get().plan();
      plan = Optional.of(shares);
      supervisor.planned(problem, shares);
      team.introduce(problem);
      Search search = new Search(team, problem.instance(), shares, s -> monitor.enough(problem, s));
      Finding finding = search(search, planning.get());
      // Shrinking a conflict deals out other shares, which leaves no nodes to revise.
      boolean conflict = options.explain() && finding.status() == Status.INFEASIBLE;
      Solution solution = conclude(problem, finding, conflict ? search.culprits() : new BitSet());
      revisable = search.endedQuiescent() && !conflict ? planning : Optional.empty();
      return solution;
    }

    private Finding search(Search search, Planning planning) {
      try {
        return search.run(planning.revision());
      } finally {
        traffic = planning.plan().size() == 0 ? Measures.NO_TRAFFIC : team.traffic();
      }
    }

    // With no time to search, the first values are still an answer if they are allowed.
    private Finding unsearched(Instance instance) {
      int[] first = new int[instance.sizes().length];
      long cost = Search.isOpen(instance) ? instance.cost(first) : Costs.INFINITE;
      return instance.limit() == 0
          ? Finding.infeasible(0)
          : Finding.of(0, cost, first, instance.limit());
    }

    private Solution conclude(Compiled problem, Finding finding, BitSet culprits) {
      Optional<Assignment> assignment = finding.values().map(problem::assignment);
      if (assignment.isPresent() && Search.isOpen(problem.instance())) {
        recost(problem, assignment.get(), finding.cost());
      }
      Optional<Explanation> explanation = Optional.empty();
      if (options.explain() && finding.status() == Status.INFEASIBLE) {
        Conflict conflict = new Conflict(team, problem, settings, deadline, supervisor);
        explanation = Optional.of(conflict.shrink(culprits, finding.bound()));
      } else if (options.explain()) {
        explanation = assignment.map(values -> Explanations.costs(problem, values));
      }
      return new Solution(
          finding.status(),
          Optional.of(objective),
          Monitor.decimal(problem, finding.cost()),
          Monitor.decimal(problem, finding.bound()),
          assignment,
          options.algorithm(),
          options.runtime(),
          Measures.of(traffic, options.latencyRatio(), deadline.elapsed()),
          explanation,
          Optional.empty());
    }

    private void recost(Compiled problem, Assignment assignment, long units) {
      Cost claimed = problem.cost(units);
      Cost actual = problem.problem().cost(assignment);
      if (!actual.equals(claimed)) {
        throw new RunFailure(
            "the agents' assignment costs " + actual + ", but they said " + claimed + Search.WHY);
      }
    }

    private Solution blank(Status status, @Nullable String error) {
      return Outcome.blank(
          status,
          Optional.of(objective),
          options,
          traffic,
          deadline.elapsed(),
          Optional.ofNullable(error));
    }
  }
}
