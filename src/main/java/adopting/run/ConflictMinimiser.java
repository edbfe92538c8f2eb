package adopting.run;

import adopting.Explanation;
import adopting.Status;
import adopting.compile.CompiledProblem;
import adopting.engine.core.cost.CostFunction;
import adopting.engine.core.cost.Costs;
import adopting.engine.core.cost.DenseTable;
import adopting.engine.core.cost.Factor;
import adopting.engine.core.cost.Instance;
import adopting.engine.core.cost.SparseTable;
import adopting.engine.plan.Plan;
import adopting.engine.plan.Planner;
import adopting.engine.plan.Settings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;

/**
 * Shrinks an infeasible problem to constraints of which none can be spared. The agents search again
 * without a batch of them; if that is still infeasible the batch goes, along with whatever the new
 * proof does not refer to. So the set in hand is infeasible whenever time runs out.
 */
final class ConflictMinimiser {
  private final AgentRuntime runtime;
  private final CompiledProblem compiled;
  private final Settings settings;
  private final Deadline deadline;
  private final SolveListener listener;
  private final BitSet needed = new BitSet();
  private BitSet infeasible = new BitSet();

  ConflictMinimiser(
      AgentRuntime runtime,
      CompiledProblem compiled,
      Settings settings,
      Deadline deadline,
      SolveListener listener) {
    this.listener = listener;
    this.runtime = runtime;
    this.compiled = compiled;
    this.settings = settings;
    this.deadline = deadline;
  }

  /** Starts from the proof that the constraints {@code culprits} cost at least {@code bound}. */
  Explanation shrink(BitSet culprits, long bound) {
    BitSet all = new BitSet();
    all.set(0, compiled.problem().constraints().size());
    narrow(all, culprits, bound);
    int batch = undecided().length / 2;
    for (int[] open = undecided(); open.length > 0 && !deadline.passed(); open = undecided()) {
      batch = Math.max(1, Math.min(batch, open.length / 2));
      BitSet rest = (BitSet) infeasible.clone();
      Arrays.stream(open, 0, batch).forEach(rest::clear);
      Status status = test(rest);
      if (status == Status.INFEASIBLE) {
        batch *= 2;
      } else if (status != Status.UNKNOWN) {
        needed.set(open[0], batch == 1);
        batch /= 2;
      }
    }
    boolean minimal = undecided().length == 0;
    return Explanations.conflict(
        compiled.problem(),
        infeasible,
        minimal ? Explanation.Kind.MINIMAL_CONFLICT : Explanation.Kind.CONFLICT);
  }

  private int[] undecided() {
    return infeasible.stream().filter(id -> !needed.get(id)).toArray();
  }

  private Status test(BitSet kept) {
    Instance instance = restrict(kept);
    Optional<Plan> plan = deadline.within(() -> Planner.plan(instance, settings));
    if (plan.isEmpty()) {
      return Status.UNKNOWN;
    }
    listener.planned(compiled, plan.get());
    // Any allowed assignment settles the question; it need not be the best.
    SearchRun search =
        new SearchRun(
            runtime,
            instance,
            plan.get(),
            new HashSet<>(),
            s -> s.cost() < Costs.INFINITE || deadline.passed());
    SearchResult result = search.run(false);
    if (result.status() == Status.INFEASIBLE) {
      narrow(kept, search.culprits(), result.bound());
    }
    return result.status();
  }

  // Under a limit on the total, what the other constraints cost at their best may be needed too.
  private void narrow(BitSet refuted, BitSet culprits, long bound) {
    infeasible = bound >= compiled.limitAmong(culprits::get) ? culprits : refuted;
    if (compiled.limitAmong(infeasible::get) == Costs.INFINITE) {
      BitSet hard = new BitSet();
      restrict(infeasible).factors().forEach(factor -> hard.set(factor.id()));
      infeasible = hard;
    }
  }

  // Keeps the variables and the factors' ids, by which participants know their own.
  private Instance restrict(BitSet kept) {
    Instance whole = compiled.instance();
    long limit = compiled.limitAmong(kept::get);
    List<Factor> factors = new ArrayList<>();
    for (Factor factor : whole.factors()) {
      if (kept.get(factor.id()) && limit < Costs.INFINITE) {
        factors.add(factor);
      } else if (kept.get(factor.id()) && factor.function().mayForbid()) {
        CostFunction hard = hardened(factor.function());
        factors.add(new Factor(factor.id(), factor.scope(), factor.owner(), hard));
      }
    }
    return new Instance(whole.sizes(), whole.owners(), factors, limit);
  }

  // Without a limit, finite costs cannot matter and would only slow the search.
  private static CostFunction hardened(CostFunction function) {
    if (function instanceof DenseTable table) {
      return new DenseTable(table.sizes(), hardened(table.costs()));
    }
    if (function instanceof SparseTable table) {
      return new SparseTable(
          table.sizes(), table.rows(), hardened(table.costs()), hardened(table.otherwise()));
    }
    return function;
  }

  private static long[] hardened(long[] costs) {
    return Arrays.stream(costs).map(ConflictMinimiser::hardened).toArray();
  }

  private static long hardened(long cost) {
    return cost >= Costs.INFINITE ? Costs.INFINITE : 0;
  }
}
