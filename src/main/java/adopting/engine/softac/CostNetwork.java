package adopting.engine.softac;

import adopting.engine.shift.ShiftedCosts;
import adopting.engine.sweep.LocalProblem;
import adopting.engine.sweep.PairTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * What all of an agent's dives share: its constraints, and where in a {@link DiveState} each keeps
 * its numbers. A constraint costs its original cost plus one offset for each value of the tuple.
 */
final class CostNetwork {
  /** A binary constraint as one of its variables sees it. */
  static final class Arc {
    final int variable;
    final int other;
    final PairTable table;
    final int offsetsAt;
    final int otherOffsetsAt;

    /** Whether the other variable's unary costs move to this one. Only its home may spend them. */
    final boolean receives;

    /** By value: the other's value that last cost nothing with it. A hint, so dives share it. */
    final int[] supports;

    Arc(LocalProblem problem, int[] ends, PairTable table, int offsetsAt, int otherOffsetsAt) {
      variable = ends[0];
      other = ends[1];
      this.table = table;
      this.offsetsAt = offsetsAt;
      this.otherOffsetsAt = otherOffsetsAt;
      receives = variable < other && problem.isOwn(other);
      supports = new int[problem.size(variable)];
    }
  }

  /** A constraint of another arity, with the first offset of each place. */
  record Wide(ShiftedCosts.General constraint, int[] offsetsAt) {}

  final LocalProblem problem;
  final int[] own;
  final int largestDomain;

  /** By variable: its first value among the values of all variables. */
  final int[] valuesAt;

  /** By variable: the arcs whose {@code other} it is, and whose supports it therefore gives. */
  final Arc[][] supported;

  final List<Wide> wides = new ArrayList<>();
  final int[][] widesOn;

  /** The unary costs by {@link #valuesAt}, and then all offsets. */
  final long[] costs;

  CostNetwork(LocalProblem problem, ShiftedCosts shifted) {
    this.problem = problem;
    own = problem.variablesAt(problem.agent());
    valuesAt = new int[problem.variables() + 1];
    List<long[]> parts = new ArrayList<>(shifted.unary());
    List<List<Arc>> arcs = new ArrayList<>();
    for (int variable = 0; variable < problem.variables(); variable++) {
      valuesAt[variable + 1] = valuesAt[variable] + problem.size(variable);
      arcs.add(new ArrayList<>());
    }
    largestDomain = problem.largestDomain();
    int next = valuesAt[problem.variables()];
    for (ShiftedCosts.Binary binary : shifted.pairs()) {
      int first = binary.pair().first();
      int second = binary.pair().second();
      PairTable table = binary.pair().table();
      int middle = next + problem.size(first);
      arcs.get(second).add(new Arc(problem, new int[] {first, second}, table, next, middle));
      arcs.get(first)
          .add(new Arc(problem, new int[] {second, first}, table.transposed(), middle, next));
      parts.addAll(binary.offsets());
      next = middle + problem.size(second);
    }
    for (ShiftedCosts.General general : shifted.generals()) {
      int[] offsetsAt = new int[general.scope().length];
      for (int place = 0; place < offsetsAt.length; place++) {
        offsetsAt[place] = next;
        next += problem.size(general.scope()[place]);
      }
      wides.add(new Wide(general, offsetsAt));
      parts.addAll(general.offsets());
    }
    supported = arcs.stream().map(list -> list.toArray(new Arc[0])).toArray(Arc[][]::new);
    widesOn = problem.mentions(wides.stream().map(wide -> wide.constraint().scope()).toList());
    costs = parts.stream().flatMapToLong(Arrays::stream).toArray();
  }
}
