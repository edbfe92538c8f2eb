package adopting.run;

import adopting.engine.core.cost.Costs;
import adopting.engine.core.cost.Factor;
import adopting.engine.core.cost.Instance;
import adopting.engine.core.cost.Withheld;
import adopting.engine.core.message.Notice;
import adopting.engine.core.message.Stage;
import adopting.engine.plan.Plan;
import adopting.engine.plan.SweepPlan;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Predicate;

/** One search by a runtime: follows its notices, collects its values, and judges them. */
final class SearchRun implements SearchListener {
  /** Ends the message of a failed cross-check. */
  static final String WHY =
      "; either a constraint's costs changed during the run, or this is a fault in the solver";

  private static final int FEWEST_POLLS_APART = 16;

  private final AgentRuntime runtime;
  private final Instance instance;
  private final Predicate<SearchRun> enough;
  private final GlobalBound bounds = new GlobalBound();
  private final Incumbents incumbents;
  private final ValuesLeft valuesLeft;
  private Plan plan;
  private Optional<int[]> previous = Optional.empty();
  private boolean quiescent;
  private boolean tablesDue;
  private final Set<Stage> stages;
  private Optional<int[]> attempt = Optional.empty();
  private long totalBound;
  private long polls;
  private long nextSample;

  /**
   * A search that stops early when it has proven infeasibility, or when {@code enough} holds. It
   * adds each phase to {@code stages} as it begins.
   */
  SearchRun(
      AgentRuntime runtime,
      Instance instance,
      Plan plan,
      Set<Stage> stages,
      Predicate<SearchRun> enough) {
    this.runtime = runtime;
    this.instance = instance;
    this.plan = plan;
    this.stages = stages;
    this.enough = enough;
    this.incumbents = new Incumbents(plan);
    valuesLeft = new ValuesLeft(instance, plan);
    if (plan.tables().isPresent() && plan.sweeps().filter(SweepPlan.Overview::first).isEmpty()) {
      stages.add(Stage.TABLES);
    }
    boolean samples = plan.tables().isEmpty() && plan.sweeps().isEmpty() && isOpen(instance);
    nextSample = samples ? FEWEST_POLLS_APART : Long.MAX_VALUE;
  }

  /** Whether every constraint can be costed here, none being private to a participant. */
  static boolean isOpen(Instance instance) {
    for (Factor factor : instance.factors()) {
      if (factor.function() instanceof Withheld) {
        return false;
      }
    }
    return true;
  }

  /** Takes a value for each of the problem's variables as the first incumbent, to improve on. */
  void startFrom(int[] values) {
    plan = plan.startingFrom(values);
    int[] nodeValues =
        Arrays.stream(plan.variableOf())
            .map(variable -> variable == Plan.EXTRA ? 0 : values[variable])
            .toArray();
    if (isOpen(instance)) {
      incumbents.offer(nodeValues);
    } else {
      previous = Optional.of(nodeValues);
    }
  }

  SearchResult run(boolean revision) {
    return run(plan, revision);
  }

  /** Searches with {@code dealt}, which may differ from the plan in the variables that it names. */
  SearchResult run(Plan dealt, boolean revision) {
    if (plan.size() == 0) {
      return isRefuted() ? SearchResult.infeasible(0) : judge(0, new int[0]);
    }
    quiescent = runtime.search(dealt, revision, this) == AgentRuntime.Ending.QUIESCENT;
    if (isRefuted()) {
      return SearchResult.infeasible(bound());
    }
    return quiescent ? collectProof() : collectBest();
  }

  /** The best values for the problem's variables that a stopped search had, allowed or not. */
  Optional<int[]> attempt() {
    return attempt;
  }

  /** Whether the agents have ruled out so many values that they ask for a new plan. */
  boolean canShrink() {
    return valuesLeft.isUsable();
  }

  /** Domains that hold the values of {@code result} first, and every better assignment. */
  Optional<int[][]> valuesLeft(SearchResult result) {
    return valuesLeft.with(result);
  }

  /** Whether masked sweeps have had their time to prove an answer. */
  boolean areTablesDue() {
    return tablesDue;
  }

  boolean endedQuiescent() {
    return quiescent;
  }

  long bound() {
    return Math.max(bounds.proven(), totalBound);
  }

  /** The cost of the best allowed assignment that has been announced, or infinity. */
  long cost() {
    return incumbents.cost() < instance.limit() ? incumbents.cost() : Costs.INFINITE;
  }

  /** The ids of constraints that by themselves cost at least {@link #bound}. */
  BitSet culprits() {
    BitSet ids = new BitSet();
    BitSet nodes = (BitSet) bounds.references().clone();
    if (plan.isMasked() || totalBound > bounds.proven()) {
      nodes.set(0, plan.size());
    }
    for (int node = nodes.nextSetBit(0); node >= 0; node = nodes.nextSetBit(node + 1)) {
      plan.shares().get(node).factors().forEach(factor -> ids.set(factor.id()));
    }
    return ids;
  }

  @Override
  public void notice(Notice notice) {
    if (notice instanceof Notice.Bound bound) {
      bounds.add(bound);
      boolean searches =
          plan.shares().get(bound.node()).sweeps().filter(own -> own.treeNodes() > 0).isPresent();
      if (searches) {
        stages.add(Stage.BRANCH_AND_BOUND);
      }
    } else if (notice instanceof Notice.Started started) {
      stages.add(started.stage());
    } else if (notice instanceof Notice.TotalBound total) {
      totalBound = Math.max(totalBound, total.cost());
    } else if (notice instanceof Notice.TreeOptimum optimum) {
      incumbents.add(optimum);
    } else if (notice instanceof Notice.FinalValue value) {
      incumbents.add(value);
    } else if (notice instanceof Notice.Candidate candidate) {
      incumbents.add(candidate);
    } else if (notice instanceof Notice.TablesDue) {
      tablesDue = true;
    } else if (notice instanceof Notice.Domains domains) {
      valuesLeft.add(domains);
    }
  }

  @Override
  public void restarted() {
    bounds.restart();
    incumbents.restart();
    valuesLeft.restart();
  }

  @Override
  public boolean shouldStop() {
    if (++polls >= nextSample) {
      sampleValues();
    }
    // When the trees have proven the bound themselves, their nodes end by themselves, ready to
    // re-solve.
    boolean closed =
        plan.sweeps().isPresent()
            && totalBound >= cost()
            && (totalBound == 0 || totalBound > bounds.proven());
    return isRefuted() || closed || enough.test(this);
  }

  /**
   * Without tables there is no local search, so the best of the assignments that the proof passes
   * through stands in. Counting polls, not time, keeps a seeded run the same.
   */
  private void sampleValues() {
    long apart = Math.min(polls / 8, 4L * instance.factors().size());
    nextSample = polls + Math.max(FEWEST_POLLS_APART, apart);
    Optional<int[]> values = runtime.values();
    try {
      values.ifPresent(incumbents::offer);
    } catch (RuntimeException e) {
      // A constraint that throws is for its own agent to report, if the search meets that tuple.
      nextSample = Long.MAX_VALUE;
    }
  }

  private boolean isRefuted() {
    return bound() >= instance.limit();
  }

  private SearchResult collectProof() {
    int[] values =
        runtime.values().orElseThrow(() -> new RunFailure("the agents did not tell their values"));
    if (plan.sweeps().isPresent()) {
      values = incumbents.filledFrom(values);
    }
    long cost =
        runtime
            .cost(values)
            .orElseThrow(() -> new RunFailure("the agents did not tell their costs"));
    if (cost != bound()) {
      throw new RunFailure(
          "the agents fell silent on an assignment that costs "
              + (cost >= Costs.INFINITE ? "infinitely many" : cost)
              + " units, but proved a bound of "
              + bound()
              + WHY);
    }
    return judge(cost, values);
  }

  private SearchResult collectBest() {
    Optional<int[]> snapshot = runtime.values();
    // Agents too busy to tell their values leave each tree's best, or failing that first values.
    int[] current = snapshot.orElseGet(() -> new int[plan.size()]);
    attempt =
        Optional.of(
            plan.variableValues(incumbents.filledFrom(incumbents.attempt().orElse(current))));
    // Asking owners to cost other values would show the launcher more of their costs.
    if (plan.isMasked()) {
      return judge(cost(), incumbents.filledFrom(current));
    } else if (isOpen(instance)) {
      incumbents.offer(current);
      int[] best = incumbents.filledFrom(current);
      OptionalLong owners = snapshot.isPresent() ? runtime.cost(best) : OptionalLong.empty();
      return judge(owners.orElseGet(() -> instance.cost(plan.variableValues(best))), best);
    }
    int[] kept = incumbents.filledFrom(current);
    long keptCost = cost() < Costs.INFINITE ? cost() : runtime.cost(kept).orElse(Costs.INFINITE);
    long previousCost =
        previous.map(runtime::cost).orElse(OptionalLong.empty()).orElse(Costs.INFINITE);
    if (previousCost < keptCost) {
      kept = previous.orElseThrow();
      keptCost = previousCost;
    }
    long currentCost = snapshot.isPresent() ? runtime.cost(current).orElse(keptCost) : keptCost;
    return currentCost < keptCost ? judge(currentCost, current) : judge(keptCost, kept);
  }

  private SearchResult judge(long cost, int[] nodeValues) {
    return SearchResult.of(bound(), cost, plan.variableValues(nodeValues), instance.limit());
  }
}
