package adopting.engine.softac;

import adopting.engine.plan.Tuning;
import adopting.engine.plan.Tuning.Parameter;
import adopting.engine.sweep.LocalProblem;
import java.util.Arrays;

/**
 * Proposes one of an agent's variables to branch on: the one with the most conflicts for each value
 * that it has left (dom/wdeg; Boussemart, Hemery, Lecoutre and Sais, 2004).
 */
final class Branching {
  private static final long SCORE_UNITS = 1 << 16;

  private final LocalProblem problem;
  private final int largestUnsplit;

  /** By variable. For an imported one, only the conflicts that its home has yet to hear of. */
  private final long[] weights;

  Branching(LocalProblem problem, Tuning tuning) {
    this.problem = problem;
    largestUnsplit = tuning.whole(Parameter.DIVE_SPLIT_VALUES);
    weights = new long[problem.variables()];
    problem
        .factors()
        .forEach(
            factor ->
                Arrays.stream(problem.positionsOf(factor.scope())).forEach(this::noteConflict));
  }

  void noteConflict(int variable) {
    weights[variable]++;
  }

  void addWeight(int variable, long weight) {
    weights[variable] += weight;
  }

  long takeWeight(int variable) {
    long weight = weights[variable];
    weights[variable] = 0;
    return weight;
  }

  /** The best decision among {@code own}; {@code preferred} is a node that goes before all. */
  Decision.Scored propose(DiveState state, int[] own, int preferred) {
    int best = -1;
    long bestScore = 0;
    for (int variable : own) {
      if (state.size(variable) > 1) {
        long score =
            problem.node(variable) == preferred
                ? Long.MAX_VALUE
                : (1 + weights[variable]) * SCORE_UNITS / state.size(variable) + 1;
        best = score > bestScore ? variable : best;
        bestScore = Math.max(bestScore, score);
      }
    }
    return best < 0 ? Decision.Scored.NONE : new Decision.Scored(bestScore, split(state, best));
  }

  /** The cheapest value or, of a large domain, the half that holds it. */
  private Decision split(DiveState state, int variable) {
    int[] live = new int[state.size(variable)];
    Arrays.setAll(live, position -> state.value(variable, position));
    Arrays.sort(live);
    int cheapest = 0;
    for (int i = 1; i < live.length; i++) {
      cheapest =
          state.unary(variable, live[i]) < state.unary(variable, live[cheapest]) ? i : cheapest;
    }
    int node = problem.node(variable);
    if (live.length <= largestUnsplit) {
      return new Decision(node, live[cheapest], live[cheapest], true);
    }
    int half = live.length / 2;
    return new Decision(node, 0, live[half - 1], cheapest < half);
  }
}
