package adopting.run;

import adopting.Status;
import adopting.compile.CompiledProblem;
import adopting.engine.core.cost.Costs;
import adopting.engine.core.cost.Instance;
import adopting.engine.core.message.Stage;
import adopting.engine.plan.MaskedPlanner;
import adopting.engine.plan.Plan;
import adopting.engine.plan.Planner;
import adopting.engine.plan.Restriction;
import adopting.engine.plan.Settings;
import adopting.engine.plan.Tuning.Parameter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * The searches of one solve. When the agents have ruled out most values, it plans what is left and
 * has them search that. The best assignment stays in, so the optimum is the same. Masked sweeps may
 * likewise give way to masked tables.
 */
final class ShrinkingSearch {
  private final AgentRuntime runtime;
  private final CompiledProblem problem;
  private final Plan firstPlan;
  private final Deadline deadline;
  private final SolveListener listener;
  private final Predicate<ShrinkingSearch> enough;
  private final SearchRun first;

  /** Each restricts the problem of the one before. */
  private final List<Restriction> restrictions = new ArrayList<>();

  private final Set<Stage> stages = new LinkedHashSet<>();

  /** Empty once it has been asked for tables. */
  private Optional<MaskedPlanner> masking;

  private Optional<Plan> maskedTables = Optional.empty();
  private SearchRun current;
  private long offset;

  /** What the searches that have ended established, for the whole problem. */
  private SearchResult settled =
      new SearchResult(Status.UNKNOWN, 0, Costs.INFINITE, Optional.empty());

  private RunStatistics earlierTraffic = RunStatistics.NONE;

  /** For each node of a later plan, the node of the first that it counts as. */
  private int[] firstNodes = {};

  ShrinkingSearch(
      AgentRuntime runtime,
      PlannedProblem planned,
      Deadline deadline,
      SolveListener listener,
      Predicate<ShrinkingSearch> enough) {
    this.runtime = runtime;
    this.problem = planned.compiled();
    this.firstPlan = planned.plan();
    this.deadline = deadline;
    this.listener = listener;
    this.enough = enough;
    masking = planned.masking();
    first = new SearchRun(runtime, problem.instance(), firstPlan, stages, this::shouldStop);
    current = first;
  }

  private boolean shouldStop(SearchRun search) {
    if (search.areTablesDue() && masking.isPresent()) {
      maskedTables = deadline.within(masking.get()::tables).flatMap(plan -> plan);
      masking = Optional.empty();
    }
    return enough.test(this)
        || (search == first && maskedTables.isPresent())
        || search.canShrink()
        || (hasShrunk() && bound() >= cost());
  }

  SearchResult run(boolean revision) {
    listener.planned(problem, firstPlan);
    problem.previousValues().ifPresent(first::startFrom);
    SearchResult result = first.run(revision);
    settled = result;
    if (maskedTables.isPresent()
        && settled.bound() < Math.min(settled.cost(), problem.instance().limit())
        && !enough.test(this)) {
      return searchTables(maskedTables.get());
    }
    Instance instance = problem.instance();
    while (settled.status() == Status.FEASIBLE && !enough.test(this)) {
      Optional<int[][]> domains = current.valuesLeft(result);
      if (domains.isEmpty()) {
        break;
      }
      Instance before = instance;
      Optional<Restriction> restriction =
          deadline.within(() -> new Restriction(before, domains.get()));
      Optional<Plan> plan =
          restriction.flatMap(made -> deadline.within(() -> plan(made.instance(), before)));
      if (restriction.isEmpty() || plan.isEmpty()) {
        break;
      }
      instance = restriction.get().instance();
      result = search(restriction.get(), plan.get());
      settle(result);
    }
    return settled;
  }

  private SearchResult searchTables(Plan plan) {
    earlierTraffic = traffic();
    firstNodes = firstPlan.counterparts(plan);
    current = new SearchRun(runtime, problem.instance(), plan, stages, this::shouldStop);
    listener.planned(problem, plan);
    SearchResult result = current.run(false);
    if (result.status() == Status.OPTIMAL || result.status() == Status.INFEASIBLE) {
      settled = result;
    }
    return settled;
  }

  private Plan plan(Instance restricted, Instance before) {
    // With the first plan's limits, those that the result reports repeat the whole run.
    Settings settings = firstPlan.shares().get(0).settings();
    // Ties between best assignments can leave every value in, which must not go on for ever.
    boolean smaller = Arrays.stream(restricted.sizes()).sum() < Arrays.stream(before.sizes()).sum();
    return Planner.plan(restricted, smaller ? settings : settings.with(Parameter.SHRINK_SHARE, 0))
        .startingFrom(new int[restricted.sizes().length]);
  }

  private SearchResult search(Restriction restriction, Plan plan) {
    stages.add(Stage.PLANNING_AGAIN);
    if (plan.size() > 0) {
      earlierTraffic = traffic();
    }
    restrictions.add(restriction);
    offset += restriction.offset();
    current = new SearchRun(runtime, restriction.instance(), plan, stages, this::shouldStop);
    // Agents and traces are named after the variables of the whole problem.
    int[] variableOf = Arrays.stream(plan.variableOf()).map(this::wholeVariable).toArray();
    Plan named = new Plan(plan.shares(), variableOf, plan.ownerOf(), plan.tables());
    if (plan.size() > 0) {
      firstNodes = firstPlan.counterparts(named);
      listener.planned(problem, named);
    }
    return current.run(named, false);
  }

  private int wholeVariable(int variable) {
    int whole = variable;
    for (int i = restrictions.size() - 1; i >= 0 && whole != Plan.EXTRA; i--) {
      whole = restrictions.get(i).wholeVariable(whole);
    }
    return whole;
  }

  private void settle(SearchResult result) {
    int[] values = settled.values().orElseThrow();
    long cost = Costs.add(result.cost(), offset);
    if (cost < settled.cost()) {
      values = result.values().orElseThrow();
      for (int i = restrictions.size() - 1; i >= 0; i--) {
        values = restrictions.get(i).wholeValues(values);
      }
    }
    settled =
        SearchResult.of(
            Math.max(settled.bound(), Costs.add(result.bound(), offset)),
            Math.min(cost, settled.cost()),
            values,
            problem.instance().limit());
  }

  /** The search of the whole problem. */
  SearchRun first() {
    return first;
  }

  private boolean hasShrunk() {
    return !restrictions.isEmpty();
  }

  long bound() {
    return Math.max(settled.bound(), Costs.add(current.bound(), offset));
  }

  /** The cost of the best allowed assignment so far, or infinity. */
  long cost() {
    return Math.min(settled.cost(), Costs.add(current.cost(), offset));
  }

  /** The phases that have begun, in that order. */
  Set<Stage> stages() {
    return stages;
  }

  /** What all the searches have cost so far, by the nodes of the first plan. */
  RunStatistics traffic() {
    if (firstPlan.size() == 0) {
      return RunStatistics.NONE;
    }
    return firstNodes.length == 0
        ? runtime.traffic()
        : earlierTraffic.followedBy(runtime.traffic(), firstNodes);
  }
}
