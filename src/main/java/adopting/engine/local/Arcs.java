package adopting.engine.local;

import adopting.engine.sweep.LocalProblem;
import adopting.engine.sweep.PairTable;

/**
 * The binary constraints on one variable, as arrays for the inner loop.
 *
 * @param tables with a row for each of this variable's values
 * @param pairs the constraints' positions in the problem
 */
record Arcs(int[] others, PairTable[] tables, int[] pairs) {
  static Arcs[] of(LocalProblem problem) {
    int[][] mentions = problem.pairMentions();
    Arcs[] all = new Arcs[mentions.length];
    for (int variable = 0; variable < all.length; variable++) {
      int[] pairs = mentions[variable];
      all[variable] = new Arcs(new int[pairs.length], new PairTable[pairs.length], pairs);
      for (int i = 0; i < pairs.length; i++) {
        LocalProblem.Pair pair = problem.pairs().get(pairs[i]);
        boolean first = pair.first() == variable;
        all[variable].others[i] = first ? pair.second() : pair.first();
        all[variable].tables[i] = first ? pair.table() : pair.table().transposed();
      }
    }
    return all;
  }
}
