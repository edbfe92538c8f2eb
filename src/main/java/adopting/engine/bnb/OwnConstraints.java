package adopting.engine.bnb;

import adopting.engine.core.SortedInts;
import adopting.engine.core.cost.Costs;
import adopting.engine.core.cost.Culprits;
import adopting.engine.core.cost.Factor;
import adopting.engine.core.nogood.Context;
import adopting.engine.core.nogood.NodeSet;
import adopting.engine.core.nogood.ValuedNogood;
import adopting.engine.plan.Share;
import java.util.function.IntUnaryOperator;

/** The constraints that a node enforces, evaluated in contexts that assign all their variables. */
final class OwnConstraints {
  private final Share share;
  private final NodeSet references;
  private final int[][] tuples;
  private long checks;

  OwnConstraints(Share share) {
    this.share = share;
    references = NodeSet.of(share.node());
    tuples = new int[share.factors().size()][];
    for (int i = 0; i < tuples.length; i++) {
      tuples[i] = new int[share.factors().get(i).scope().length];
    }
  }

  long checks() {
    return checks;
  }

  /** What each of the node's values costs. */
  long[] costs(Context context) {
    long[] costs = new long[share.size()];
    for (int f = 0; f < tuples.length; f++) {
      Factor factor = share.factors().get(f);
      int own = factor.placeOf(share.node());
      for (int i = 0; i < tuples[f].length; i++) {
        tuples[f][i] = context.valueOf(factor.scope()[i]);
      }
      for (int value = 0; value < costs.length; value++) {
        if (own >= 0) {
          tuples[f][own] = value;
        }
        costs[value] = Costs.add(costs[value], factor.function().cost(tuples[f]));
      }
      checks += costs.length;
    }
    return costs;
  }

  /** Their cost under {@code view}, with the assignments that are to blame. */
  ValuedNogood nogood(IntUnaryOperator view) {
    long total = 0;
    Context culprits = Context.EMPTY;
    ValuedNogood forbidding = ValuedNogood.NONE;
    for (int f = 0; f < tuples.length; f++) {
      Factor factor = share.factors().get(f);
      for (int i = 0; i < tuples[f].length; i++) {
        tuples[f][i] = view.applyAsInt(factor.scope()[i]);
      }
      long cost = factor.function().cost(tuples[f]);
      checks++;
      if (cost == Costs.INFINITE) {
        Context blamed = culprits(factor, tuples[f], cost, view).without(share.node());
        forbidding = forbidding.stronger(new ValuedNogood(references, cost, blamed));
      } else if (cost > 0) {
        total += cost;
        culprits = culprits.union(culprits(factor, tuples[f], cost, view));
      }
    }
    return forbidding.stronger(new ValuedNogood(references, total, culprits));
  }

  private Context culprits(Factor factor, int[] tuple, long cost, IntUnaryOperator view) {
    int[] suspects = SortedInts.sorted(factor.scope());
    if (tuple.length <= 2) {
      return Context.of(suspects, view);
    }
    checks += suspects.length;
    return Context.of(Culprits.among(suspects, factor, tuple, cost), view);
  }
}
