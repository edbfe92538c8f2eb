package adopting.engine.simplify;

import adopting.engine.core.SortedInts;
import adopting.engine.core.cost.Costs;
import adopting.engine.core.table.Elimination;
import adopting.engine.sweep.BatchReader;
import adopting.engine.sweep.BatchWriter;
import adopting.engine.sweep.LocalProblem;
import adopting.engine.sweep.PairTable;
import adopting.engine.sweep.WorkCounter;
import adopting.model.internal.Tuples;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Deletes the values that some hard constraint forbids whatever its other variables do (AC-3;
 * Mackworth, 1977). Sums are checked by their bounds, and constraints without a table not at all.
 */
final class ArcConsistency extends Propagation {
  private final int[][] pairs;
  private final int[][] generals;
  private final int[][] sums;

  /** For each wide constraint, the domain sizes that it last saw added up, to spare repeats. */
  private final long[] generalSeen;

  private final long[] sumSeen;
  private boolean infeasible;

  ArcConsistency(LocalProblem problem, WorkCounter counter) {
    super(problem, counter);
    pairs = problem.pairMentions();
    generals = problem.generalMentions();
    sums = problem.sumMentions();
    generalSeen = new long[problem.generals().size()];
    sumSeen = new long[problem.sums().size()];
    infeasible =
        IntStream.range(0, problem.variables())
            .anyMatch(each -> problem.liveValues(each).length == 0);
  }

  @Override
  void propagate(int variable) {
    for (int index : pairs[variable]) {
      LocalProblem.Pair pair = problem.pairs().get(index);
      if (pair.table().isHard()) {
        boolean first = pair.first() == variable;
        revise(
            first ? pair.second() : pair.first(),
            first ? pair.table().transposed() : pair.table(),
            variable);
      }
    }
    for (int index : generals[variable]) {
      LocalProblem.General general = problem.generals().get(index);
      long[] table = general.table();
      if (table != null && hasShrunk(general.scope(), generalSeen, index)) {
        revise(general.scope(), table);
      }
    }
    for (int index : sums[variable]) {
      LocalProblem.Sum sum = problem.sums().get(index);
      if (!infeasible && hasShrunk(sum.scope(), sumSeen, index)) {
        revise(sum);
      }
    }
  }

  private boolean hasShrunk(int[] scope, long[] seen, int index) {
    long before = seen[index];
    seen[index] = 0;
    for (int variable : scope) {
      seen[index] += problem.liveValues(variable).length;
    }
    return seen[index] != before;
  }

  private void revise(int variable, PairTable table, int other) {
    int[] supports = problem.liveValues(other);
    counter.checks(problem.size(variable));
    retain(
        variable,
        value -> {
          if (table.forbidden(value).length < supports.length) {
            return true;
          }
          long[] row = table.row(value);
          for (int support : supports) {
            if (row[support] != Costs.INFINITE) {
              return true;
            }
          }
          return false;
        });
  }

  private void revise(int[] scope, long[] table) {
    int[] sizes = Elimination.sizesOf(scope, problem::size);
    boolean[][] supported = new boolean[scope.length][];
    Arrays.setAll(supported, i -> new boolean[sizes[i]]);
    int[] tuple = new int[scope.length];
    for (long cost : table) {
      boolean allowed = cost != Costs.INFINITE;
      for (int i = 0; allowed && i < scope.length; i++) {
        allowed = problem.isLive(scope[i], tuple[i]);
      }
      for (int i = 0; allowed && i < scope.length; i++) {
        supported[i][tuple[i]] = true;
      }
      Tuples.advance(tuple, sizes);
    }
    counter.checks(table.length);
    for (int i = 0; i < scope.length; i++) {
      boolean[] kept = supported[i];
      retain(scope[i], value -> kept[value]);
    }
  }

  private void revise(LocalProblem.Sum sum) {
    int[] scope = sum.scope();
    long[] least = new long[scope.length];
    long[] most = new long[scope.length];
    for (int i = 0; i < scope.length; i++) {
      long[] weights = sum.function().weights().get(i);
      least[i] = Long.MAX_VALUE;
      for (int value : problem.liveValues(scope[i])) {
        least[i] = Math.min(least[i], weights[value]);
        most[i] = Math.max(most[i], weights[value]);
      }
      counter.checks(weights.length);
    }
    long low = Arrays.stream(least).sum();
    long high = Arrays.stream(most).sum();
    for (int i = 0; i < scope.length; i++) {
      long[] weights = sum.function().weights().get(i);
      long from = low - least[i];
      long to = high - most[i];
      retain(
          scope[i],
          value ->
              sum.function().ofTotal().least(from + weights[value], to + weights[value])
                  != Costs.INFINITE);
    }
  }

  void retain(int variable, IntPredicate kept) {
    if (problem.retain(variable, kept)) {
      infeasible |= problem.liveValues(variable).length == 0;
      changed(variable);
    }
  }

  @Override
  void writeFact(int variable, BatchWriter batch) {
    batch.addInts(problem.liveValues(variable));
  }

  @Override
  void readFact(int variable, BatchReader batch) {
    int[] live = batch.nextInts();
    retain(variable, value -> SortedInts.contains(live, value));
  }

  @Override
  boolean isInfeasible() {
    return infeasible;
  }
}
