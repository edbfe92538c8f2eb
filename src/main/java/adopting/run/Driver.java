package adopting.run;

import adopting.Explanation;
import adopting.Limits;
import adopting.Options;
import adopting.Solution;
import adopting.Status;
import adopting.compile.CompiledProblem;
import adopting.engine.core.cost.Costs;
import adopting.engine.core.cost.Instance;
import adopting.engine.plan.Plan;
import adopting.engine.plan.Settings;
import adopting.engine.plan.Tuning;
import adopting.model.Assignment;
import adopting.model.Cost;
import adopting.model.InvalidProblemException;
import adopting.model.Objective;
import adopting.model.Problem;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The steps of a solve on any runtime: compile, plan, search, collect, check and explain. It
 * blocks, and never throws: what goes wrong is in the solution.
 *
 * <p>Solving again re-solves on the same runtime. Where the last search ran to its end and the
 * variables are the same, the nodes keep what they know of every constraint that is the very same
 * object. One thread at a time may call a driver, and its caller closes the runtime.
 */
public final class Driver {
  private final AgentRuntime runtime;
  private final Options options;
  private final Settings settings;
  private Optional<PlannedProblem> revisable = Optional.empty();

  public Driver(AgentRuntime runtime, Options options) {
    this(runtime, options, 1);
  }

  /** A driver that plans for only this share of the heap, since other solves run beside it. */
  public Driver(AgentRuntime runtime, Options options, double heapShare) {
    this.runtime = runtime;
    this.options = options;
    Settings whole = PlannedProblem.settings(options);
    this.settings = heapShare < 1 ? whole.with(Tuning.Parameter.HEAP_SHARE, heapShare) : whole;
  }

  public SolveResult solve(Problem problem, SolveListener listener) {
    Optional<CompiledProblem> before = revisable.map(PlannedProblem::compiled);
    return new Attempt(problem.objective(), listener)
        .run(() -> before.isPresent() ? before.get().revise(problem) : CompiledProblem.of(problem));
  }

  /** Solves what the caller has compiled, as a problem with private constraints must be. */
  public SolveResult solve(CompiledProblem compiled, SolveListener listener) {
    return new Attempt(compiled.problem().objective(), listener).run(() -> compiled);
  }

  /** One solve, with what is known of it so far. */
  private final class Attempt {
    private final Objective objective;
    private final SolveListener listener;
    private final Deadline deadline;
    private final ProgressMonitor monitor;
    private Optional<CompiledProblem> compiled = Optional.empty();
    private Optional<int[]> attempt = Optional.empty();
    private Optional<Plan> plan = Optional.empty();
    private RunStatistics traffic = RunStatistics.NONE;

    Attempt(Objective objective, SolveListener listener) {
      this.objective = objective;
      this.listener = listener;
      this.deadline = new Deadline(options.timeout(), listener::cancelled);
      this.monitor = new ProgressMonitor(deadline, options.gap(), listener);
    }

    SolveResult run(Supplier<CompiledProblem> compiler) {
      Solution solution;
      try {
        compiled = deadline.within(compiler);
        solution = compiled.isPresent() ? solve(compiled.get()) : blank(Status.UNKNOWN, null);
      } catch (InvalidProblemException e) {
        solution = blank(compiled.isEmpty() ? Status.INVALID : Status.FAILED, e.getMessage());
      } catch (RuntimeException | Error e) {
        revisable = Optional.empty();
        solution = blank(Status.FAILED, RunFailure.describe(e));
      }
      return new SolveResult(
          solution, compiled, plan, traffic, monitor.finish(solution), monitor.stages());
    }

    private Solution solve(CompiledProblem problem) {
      Optional<PlannedProblem> before = revisable;
      revisable = Optional.empty();
      Optional<PlannedProblem> planning = deadline.within(() -> plan(problem, before));
      if (planning.isEmpty()) {
        return conclude(problem, unsearched(problem), new BitSet());
      }
      Plan shares = planning.get().plan();
      plan = Optional.of(shares);
      runtime.introduce(problem);
      ShrinkingSearch searches =
          new ShrinkingSearch(
              runtime, planning.get(), deadline, listener, s -> monitor.enough(problem, s));
      SearchResult result = search(searches, planning.get());
      monitor.noteStages(searches);
      SearchRun search = searches.first();
      attempt = search.attempt();
      // Shrinking a conflict deals out other shares, which leaves no nodes to revise.
      boolean conflict = options.explain() && result.status() == Status.INFEASIBLE;
      Solution solution = conclude(problem, result, conflict ? search.culprits() : new BitSet());
      revisable = search.endedQuiescent() && !conflict ? planning : Optional.empty();
      return solution;
    }

    private PlannedProblem plan(CompiledProblem problem, Optional<PlannedProblem> before) {
      if (options.isPrivate()) {
        return PlannedProblem.masked(problem, settings);
      }
      return before.isPresent()
          ? before.get().next(problem, settings)
          : PlannedProblem.afresh(problem, settings);
    }

    private SearchResult search(ShrinkingSearch search, PlannedProblem planning) {
      try {
        return search.run(planning.revision());
      } finally {
        traffic = search.traffic();
      }
    }

    // With no time to search, the previous or first values are still an answer if allowed.
    private SearchResult unsearched(CompiledProblem problem) {
      Instance instance = problem.instance();
      int[] first = problem.previousValues().orElseGet(() -> new int[instance.sizes().length]);
      long cost = SearchRun.isOpen(instance) ? instance.cost(first) : Costs.INFINITE;
      return instance.limit() == 0
          ? SearchResult.infeasible(0)
          : SearchResult.of(0, cost, first, instance.limit());
    }

    private Solution conclude(CompiledProblem problem, SearchResult result, BitSet culprits) {
      Optional<Assignment> assignment = result.values().map(problem::assignment);
      if (assignment.isPresent() && SearchRun.isOpen(problem.instance())) {
        recost(problem, assignment.get(), result.cost());
      }
      Optional<Explanation> explanation = Optional.empty();
      if (options.explain() && result.status() == Status.INFEASIBLE) {
        ConflictMinimiser conflict =
            new ConflictMinimiser(runtime, problem, settings, deadline, listener);
        explanation = Optional.of(conflict.shrink(culprits, result.bound()));
      } else if (options.explain()) {
        explanation = assignment.map(values -> Explanations.costs(problem, values));
      }
      return new Solution(
          result.status(),
          Optional.of(objective),
          ProgressMonitor.decimal(problem, result.cost()),
          ProgressMonitor.decimal(problem, result.bound()),
          assignment,
          options.algorithm(),
          options.runtime(),
          traffic.metrics(options.latencyRatio(), deadline.elapsed()),
          explanation,
          Optional.empty(),
          limits(),
          result.status() == Status.UNKNOWN ? Explanations.broken(problem, attempt) : List.of(),
          problem.problem().roundingError());
    }

    private Optional<Limits> limits() {
      return plan.filter(
              made -> made.size() > 0 && settings.variant().isTuned() && !made.isMasked())
          .map(made -> made.shares().get(0).settings())
          .map(used -> new Limits(used.tableLimit(), used.nogoodLimit()));
    }

    private void recost(CompiledProblem problem, Assignment assignment, long units) {
      Cost claimed = problem.cost(units);
      Cost actual = problem.problem().cost(assignment);
      if (!actual.equals(claimed)) {
        throw new RunFailure(
            "the agents' assignment costs "
                + actual
                + ", but they said "
                + claimed
                + SearchRun.WHY);
      }
    }

    private Solution blank(Status status, @Nullable String error) {
      return SolveResult.blank(
          status,
          Optional.of(objective),
          options,
          traffic,
          deadline.elapsed(),
          Optional.ofNullable(error));
    }
  }
}
