package adopting.engine.local;

import adopting.engine.core.SortedInts;
import adopting.engine.core.cost.Costs;
import adopting.engine.core.message.SweepTask;
import adopting.engine.core.table.CostTable;
import adopting.engine.sweep.LocalProblem;
import adopting.engine.sweep.PairTable;
import adopting.engine.sweep.WorkCounter;
import adopting.model.internal.Tuples;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Large neighbourhood search (Shaw, 1998): frees a narrow region of an agent's variables, and gives
 * it its best values by bucket elimination while the rest stay fixed. Noise on each value's energy
 * lets it leave a local optimum.
 */
final class NeighbourhoodSearch {
  /** Energies over some freed variables, in increasing order and the last varying fastest. */
  private record Term(int[] indices, long[] energies) {}

  private final LocalProblem problem;
  private final WeightedAssignment assignment;
  private final NeighbourhoodSelector selector;
  private final Noise noise;
  private final WorkCounter counter;
  private int[] offsets = new int[0];

  NeighbourhoodSearch(
      LocalProblem problem,
      WeightedAssignment assignment,
      NeighbourhoodSelector selector,
      Noise noise,
      WorkCounter counter) {
    this.problem = problem;
    this.assignment = assignment;
    this.selector = selector;
    this.noise = noise;
    this.counter = counter;
  }

  void step(SweepTask.Neighbourhood shape, double temperature, double bias) {
    Subproblem freed = selector.select(shape, temperature * StrictMath.pow(32, noise.uniform()));
    List<List<Term>> buckets = new ArrayList<>();
    for (int index = 0; index < freed.size(); index++) {
      buckets.add(new ArrayList<>());
    }
    long[][] tables = new long[freed.size()][];
    for (int index = freed.size() - 1; index >= 0; index--) {
      List<Term> bucket = buckets.get(index);
      long[] own = ownEnergies(freed, index, temperature, bias);
      addPairs(freed, index, own, bucket);
      addGenerals(freed, index, own, bucket);
      addSums(freed, index, bucket);
      bucket.add(new Term(new int[] {index}, own));
      tables[index] = add(freed, index, bucket);
      int[] separator = freed.separator(index);
      if (separator.length > 0) {
        buckets
            .get(SortedInts.last(separator))
            .add(new Term(separator, minima(tables[index], own.length)));
      }
    }
    assign(freed, tables);
  }

  private long[] ownEnergies(Subproblem freed, int index, double temperature, double bias) {
    int variable = freed.variable(index);
    int[] values = freed.candidates(index);
    long[] energies = assignment.energies(variable);
    long[] own = new long[values.length];
    int draw = noise.draw();
    for (int i = 0; i < own.length; i++) {
      double extra =
          temperature * Noise.gumbel(draw, i)
              + bias * (double) problem.shifted(variable)[values[i]];
      own[i] = energies[values[i]] - energies[assignment.values()[variable]] + (long) extra;
    }
    return own;
  }

  /**
   * A constraint among freed variables is taken out of {@code own}, and joins the last one's
   * bucket.
   */
  private void addPairs(Subproblem freed, int index, long[] own, List<Term> bucket) {
    Arcs arcs = assignment.arcs(freed.variable(index));
    int[] values = freed.candidates(index);
    for (int arc = 0; arc < arcs.others().length; arc++) {
      int other = freed.indexOf(arcs.others()[arc]);
      if (other == Subproblem.FIXED) {
        continue;
      }
      PairTable rows = arcs.tables()[arc].transposed();
      long weight = assignment.pairWeight(arcs.pairs()[arc]);
      long[] now = rows.row(assignment.values()[arcs.others()[arc]]);
      for (int i = 0; i < own.length; i++) {
        own[i] -= now[values[i]] == Costs.INFINITE ? weight : now[values[i]];
      }
      if (other < index) {
        long[] energies = new long[freed.candidates(other).length * values.length];
        int at = 0;
        for (int theirs : freed.candidates(other)) {
          long[] row = rows.row(theirs);
          for (int value : values) {
            energies[at++] = row[value] == Costs.INFINITE ? weight : row[value];
          }
        }
        bucket.add(new Term(new int[] {other, index}, energies));
      }
    }
    counter.checks(2L * arcs.others().length);
  }

  private void addGenerals(Subproblem freed, int index, long[] own, List<Term> bucket) {
    for (int general : assignment.generalsOn(freed.variable(index))) {
      int[] members = {};
      for (int variable : problem.generals().get(general).scope()) {
        int member = freed.indexOf(variable);
        members =
            member == Subproblem.FIXED ? members : SortedInts.union(members, new int[] {member});
      }
      if (members.length > 1) {
        long[] alone = tabulate(freed, general, new int[] {index});
        Arrays.setAll(own, i -> own[i] - alone[i]);
        if (SortedInts.last(members) == index) {
          bucket.add(new Term(members, tabulate(freed, general, members)));
        }
      }
    }
  }

  private long[] tabulate(Subproblem freed, int general, int[] members) {
    int[] values = assignment.values();
    int[] saved = new int[members.length];
    int[] sizes = new int[members.length];
    for (int i = 0; i < members.length; i++) {
      saved[i] = values[freed.variable(members[i])];
      sizes[i] = freed.candidates(members[i]).length;
    }
    long[] energies = new long[CostTable.count(sizes)];
    int[] tuple = new int[members.length];
    for (int at = 0; at < energies.length; at++, Tuples.advance(tuple, sizes)) {
      for (int i = 0; i < members.length; i++) {
        values[freed.variable(members[i])] = freed.candidates(members[i])[tuple[i]];
      }
      energies[at] = assignment.generals().energy(general, values);
    }
    for (int i = 0; i < members.length; i++) {
      values[freed.variable(members[i])] = saved[i];
    }
    counter.checks(50 + 8L * energies.length * members.length);
    return energies;
  }

  private void addSums(Subproblem freed, int index, List<Term> bucket) {
    SumTotals sums = assignment.sums();
    for (int sum : selector.sumsChangedBy(freed.variable(index), freed.candidates(index))) {
      int[] members = selector.sumMembers(sum);
      if (SortedInts.last(members) != index) {
        continue;
      }
      long[] totals = new long[(int) freed.entries(members)];
      totals[0] = sums.total(sum);
      int filled = 1;
      for (int m = members.length - 1; m >= 0; filled *= freed.candidates(members[m--]).length) {
        int variable = freed.variable(members[m]);
        int[] values = freed.candidates(members[m]);
        long present = sums.weight(sum, variable, assignment.values()[variable]);
        for (int i = values.length - 1; i >= 0; i--) {
          long change = sums.weight(sum, variable, values[i]) - present;
          for (int at = 0; at < filled; at++) {
            totals[i * filled + at] = totals[at] + change;
          }
        }
      }
      for (int at = 0; at < totals.length; at++) {
        totals[at] = sums.energy(sum, totals[at]);
      }
      counter.checks(6L * totals.length);
      bucket.add(new Term(members, totals));
    }
  }

  /** The sum of a bucket, over the variable's separator and then itself. */
  private long[] add(Subproblem freed, int index, List<Term> bucket) {
    int[] indices = SortedInts.union(freed.separator(index), new int[] {index});
    long[] table = new long[(int) freed.entries(indices)];
    offsets = offsets.length < table.length ? new int[table.length] : offsets;
    for (Term term : bucket) {
      int filled = 1;
      int stride = 1;
      for (int i = indices.length - 1, t = term.indices().length - 1; i >= 0; i--) {
        int size = freed.candidates(indices[i]).length;
        boolean mentioned = t >= 0 && term.indices()[t] == indices[i];
        int step = mentioned ? stride : 0;
        for (int at = filled; at < filled * size; at++) {
          offsets[at] = offsets[at - filled] + step;
        }
        filled *= size;
        stride *= mentioned ? size : 1;
        t -= mentioned ? 1 : 0;
      }
      long[] energies = term.energies();
      for (int at = 0; at < table.length; at++) {
        table[at] += energies[offsets[at]];
      }
    }
    counter.checks(150 + (60 + 2L * table.length) * (bucket.size() + 1));
    return table;
  }

  private static long[] minima(long[] table, int size) {
    long[] minima = new long[table.length / size];
    for (int row = 0; row < minima.length; row++) {
      minima[row] = table[row * size + cheapest(table, row * size, size)];
    }
    return minima;
  }

  private static int cheapest(long[] table, int start, int size) {
    int best = 0;
    for (int i = 1; i < size; i++) {
      best = table[start + i] < table[start + best] ? i : best;
    }
    return best;
  }

  private void assign(Subproblem freed, long[][] tables) {
    int[] chosen = new int[freed.size()];
    for (int index = 0; index < chosen.length; index++) {
      int row = 0;
      for (int earlier : freed.separator(index)) {
        row = row * freed.candidates(earlier).length + chosen[earlier];
      }
      int[] values = freed.candidates(index);
      chosen[index] = cheapest(tables[index], row * values.length, values.length);
      if (values[chosen[index]] != assignment.values()[freed.variable(index)]) {
        assignment.move(freed.variable(index), values[chosen[index]]);
      }
    }
  }
}
