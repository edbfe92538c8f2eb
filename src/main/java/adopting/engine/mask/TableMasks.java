package adopting.engine.mask;

import adopting.engine.core.cost.Costs;
import adopting.engine.core.cost.DenseTable;
import adopting.engine.core.cost.Factor;
import adopting.engine.core.table.CostTable;
import adopting.engine.core.table.Elimination;
import adopting.engine.plan.Share;
import adopting.engine.plan.TableMasking;
import adopting.model.internal.Tuples;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Masks one agent's constraints for exact tables, after P-DPOP (Faltings, Léauté and Petcu, 2008).
 * Each constraint gets a large random cost on every value of each of its variables. Those on one
 * variable add up to a constant, so they cancel just where that variable is eliminated. What is
 * forbidden gets a random cost above all allowed totals, so that it is masked too.
 */
public final class TableMasks {
  /** The masks of one variable: each is the step from one random vector to the next. */
  private static final class Chain {
    long[] last;
    final long[] end;
    int left;

    Chain(List<long[]> ends, int mentions) {
      last = ends.get(0);
      end = ends.get(1);
      left = mentions;
    }
  }

  private final Masks masks;
  private final Map<Integer, Integer> mentions;
  private final Map<Integer, Chain> chains = new HashMap<>();

  /** Masks for all of an agent's shares, of which each must then be masked once. */
  public TableMasks(List<Share> shares, Masks masks) {
    this.masks = masks;
    mentions = mentionsIn(shares);
  }

  /** For each node that the constraints of these shares mention, how often they do. */
  public static Map<Integer, Integer> mentionsIn(List<Share> shares) {
    Map<Integer, Integer> counts = new TreeMap<>();
    for (Share share : shares) {
      for (Factor factor : share.factors()) {
        Arrays.stream(factor.scope()).forEach(node -> counts.merge(node, 1, Integer::sum));
      }
    }
    return counts;
  }

  public Share masked(Share share, TableMasking masking) {
    return share.withFactors(
        share.factors().stream().map(factor -> masked(factor, share, masking)).toList());
  }

  private Factor masked(Factor factor, Share share, TableMasking masking) {
    if (factor.function().ceiling() > masking.ceiling()
        || !TableMasking.hides((double) masking.range(), (double) masking.ceiling())) {
      throw new IllegalStateException("it was dealt masks that are too small to hide its costs");
    }
    int[] scope = factor.scope();
    int[] sizes = Elimination.sizesOf(scope, share::sizeOf);
    long[][] added = new long[scope.length][];
    Arrays.setAll(added, place -> nextMask(scope[place], sizes[place], masking.range()));
    long[] costs = masks.secret(CostTable.count(sizes));
    int[] tuple = new int[scope.length];
    for (int i = 0; i < costs.length; i++) {
      long cost = factor.function().cost(tuple);
      long forbidden = masking.ceiling() + 1;
      costs[i] = cost == Costs.INFINITE ? forbidden + Math.floorMod(costs[i], forbidden) : cost;
      for (int place = 0; place < scope.length; place++) {
        costs[i] += added[place][tuple[place]];
      }
      Tuples.advance(tuple, sizes);
    }
    return new Factor(factor.id(), scope, factor.owner(), new DenseTable(sizes, costs));
  }

  private long[] nextMask(int variable, int size, long range) {
    Chain chain =
        chains.computeIfAbsent(
            variable,
            unused -> new Chain(masks.ends(variable, size), mentions.getOrDefault(variable, 0)));
    long[] from = chain.last;
    long[] to = --chain.left == 0 ? chain.end : masks.secret(size);
    chain.last = to;
    long[] mask = new long[size];
    Arrays.setAll(mask, value -> range + (to[value] & (range - 1)) - (from[value] & (range - 1)));
    return mask;
  }
}
