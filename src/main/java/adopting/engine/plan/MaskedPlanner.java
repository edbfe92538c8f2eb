package adopting.engine.plan;

import adopting.engine.core.cost.CostFunction;
import adopting.engine.core.cost.Costs;
import adopting.engine.core.cost.DenseTable;
import adopting.engine.core.cost.Factor;
import adopting.engine.core.cost.Instance;
import adopting.engine.core.cost.Withheld;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * Plans the searches in which agents reveal only sums of their costs. Whether or not constraints
 * are withheld, it reads only their scopes and the magnitudes of their costs.
 */
public final class MaskedPlanner {
  /**
   * Masks and forbidden entries may each take up to twice this, and a total must still be finite.
   */
  private static final long HEADROOM = 1L << 59;

  private final Instance hidden;
  private final Settings settings;
  private final IdentityHashMap<CostFunction, CostFunction> originals = new IdentityHashMap<>();

  public MaskedPlanner(Instance instance, Settings settings) {
    this.settings = settings;
    List<Factor> factors = new ArrayList<>();
    for (Factor factor : instance.factors()) {
      CostFunction function = factor.function();
      CostFunction withheld =
          function instanceof Withheld
              ? function
              : new Withheld(Withheld.rounded(function.ceiling()));
      originals.put(withheld, function);
      factors.add(new Factor(factor.id(), factor.scope(), factor.owner(), withheld));
    }
    hidden = new Instance(instance.sizes(), instance.owners(), factors, instance.limit());
  }

  /** Whether costs are small enough to be shifted, without which masked sweeps prove nothing. */
  public static boolean canProve(Instance instance) {
    return SweepPlanner.canShift(ceiling(instance));
  }

  private static double ceiling(Instance instance) {
    return instance.factors().stream()
        .mapToDouble(factor -> (double) factor.function().ceiling())
        .sum();
  }

  /** Sweeps alone: they find answers, and prove them by cost shifting and dives. */
  public Plan sweeps() {
    return dealt(SweepPlanner.withoutTree(hidden, settings, true), share -> share);
  }

  /** Masked tables alone; empty unless they can be exact, since masks would ruin any bound. */
  public Optional<Plan> tables() {
    Instance instance = withEveryHomeMasking();
    long mentions = instance.factors().stream().mapToLong(factor -> factor.scope().length).sum();
    long range = Long.highestOneBit(HEADROOM / Math.max(1, mentions));
    double ceiling = ceiling(instance);
    if (!TableMasking.hides((double) range, ceiling)) {
      return Optional.empty();
    }
    return Planner.exactTables(instance, settings).map(plan -> masked(plan, (long) ceiling, range));
  }

  /** A constraint of no cost on each variable lets its home take off the masks of a sole holder. */
  private Instance withEveryHomeMasking() {
    List<Factor> factors = new ArrayList<>(hidden.factors());
    BitSet seen = new BitSet();
    for (Factor factor : hidden.factors()) {
      for (int variable : factor.scope()) {
        if (!seen.get(variable)) {
          seen.set(variable);
          int size = hidden.sizes()[variable];
          factors.add(
              new Factor(
                  factor.id(),
                  new int[] {variable},
                  hidden.owners()[variable],
                  new DenseTable(new int[] {size}, new long[size])));
        }
      }
    }
    return new Instance(hidden.sizes(), hidden.owners(), factors, hidden.limit());
  }

  private Plan masked(Plan plan, long ceiling, long range) {
    int[] rootOf = new int[plan.size()];
    long[] offsets = new long[plan.size()];
    for (Share share : plan.shares()) {
      int node = share.node();
      rootOf[node] = share.branch().isRoot() ? node : rootOf[share.branch().parent()];
      share.factors().forEach(factor -> offsets[rootOf[node]] += range * factor.scope().length);
    }
    return dealt(
        plan,
        share -> {
          BucketPlan open = share.bucketPlan().orElseThrow();
          long offset = offsets[rootOf[share.node()]];
          return share.with(
              new BucketPlan(
                  open.levels(),
                  offset + Math.min(open.limit(), ceiling + 1),
                  Costs.INFINITE,
                  Optional.empty(),
                  Optional.of(new TableMasking(ceiling, range, offset, plan.size()))));
        });
  }

  /** The plan with the constraints as they were given. */
  private Plan dealt(Plan plan, UnaryOperator<Share> change) {
    List<Share> shares =
        plan.shares().stream()
            .map(share -> share.withFactors(share.factors().stream().map(this::original).toList()))
            .map(change)
            .toList();
    return new Plan(shares, plan.variableOf(), plan.ownerOf(), plan.tables());
  }

  private Factor original(Factor factor) {
    CostFunction function = originals.getOrDefault(factor.function(), factor.function());
    return new Factor(factor.id(), factor.scope(), factor.owner(), function);
  }
}
