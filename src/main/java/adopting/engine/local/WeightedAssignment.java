package adopting.engine.local;

import adopting.engine.core.cost.Costs;
import adopting.engine.sweep.Findings;
import adopting.engine.sweep.LocalProblem;
import adopting.engine.sweep.PairTable;
import adopting.engine.sweep.WorkCounter;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One agent's view of one assignment under local search. Each value has an energy: the cost of its
 * constraints given the other variables, with a weight in place of what is forbidden. A move writes
 * the changes straight into its neighbours' energies. For an imported variable they collect there
 * until they are sent to its home.
 */
final class WeightedAssignment {
  private final LocalProblem problem;
  private final WorkCounter counter;
  private final Arcs[] arcs;
  private final int[][] generalMentions;
  private final int[] values;
  private final long[][] energies;
  private final long[] pairWeights;
  private final boolean[] pairViolated;
  private final int[] hardPairs;
  private final GeneralCosts generals;
  private final SumTotals sums;

  private long cost;
  private long violations;

  /** Starts, as every agent does, from the first value of each variable. */
  WeightedAssignment(SharedConstraints shared, Arcs[] arcs, WorkCounter counter) {
    problem = shared.problem();
    this.arcs = arcs;
    this.counter = counter;
    generalMentions = problem.generalMentions();
    values = new int[problem.variables()];
    energies = new long[values.length][];
    sums = new SumTotals(problem, shared.sums());
    for (int variable = 0; variable < values.length; variable++) {
      energies[variable] = problem.unary(variable).clone();
      cost += energies[variable][0];
      for (int i = 0; i < arcs[variable].pairs().length; i++) {
        long[] row = arcs[variable].tables()[i].transposed().finiteRow(0);
        for (int value = 0; value < row.length; value++) {
          energies[variable][value] += row[value];
        }
      }
    }
    List<LocalProblem.Pair> pairs = problem.pairs();
    pairWeights = new long[pairs.size()];
    pairViolated = new boolean[pairs.size()];
    hardPairs =
        IntStream.range(0, pairs.size()).filter(i -> pairs.get(i).table().isHard()).toArray();
    for (int i = 0; i < pairs.size(); i++) {
      pairViolated[i] = pairs.get(i).table().row(0)[0] == Costs.INFINITE;
      violations += pairViolated[i] ? 1 : 0;
      cost += pairs.get(i).table().finiteRow(0)[0];
    }
    generals = new GeneralCosts(problem, counter, values, energies);
  }

  /** The value of each variable. Only {@link #move} changes it for good. */
  int[] values() {
    return values;
  }

  /** The energy of each value, without the sums. */
  long[] energies(int variable) {
    return energies[variable];
  }

  /** The energies with the sums, in {@code scratch} if the variable is in any. */
  long[] fullEnergies(int variable, long[] scratch) {
    if (sums.terms(variable) == 0) {
      return energies[variable];
    }
    System.arraycopy(energies[variable], 0, scratch, 0, energies[variable].length);
    sums.addEnergies(variable, values[variable], scratch);
    counter.checks(8L * sums.terms(variable));
    return scratch;
  }

  Arcs arcs(int variable) {
    return arcs[variable];
  }

  int[] generalsOn(int variable) {
    return generalMentions[variable];
  }

  GeneralCosts generals() {
    return generals;
  }

  SumTotals sums() {
    return sums;
  }

  long pairWeight(int pair) {
    return pairWeights[pair];
  }

  /** The exact score of the constraints that this agent counts. */
  Findings.Score score() {
    Findings.Score ofSums = sums.score();
    return new Findings.Score(
        violations + generals.violations() + ofSums.violations(),
        cost + generals.cost() + ofSums.cost());
  }

  void move(int variable, int value) {
    int old = values[variable];
    for (int general : generalMentions[variable]) {
      generals.leave(general, variable);
    }
    values[variable] = value;
    for (int general : generalMentions[variable]) {
      generals.enter(general, variable);
    }
    if (sums.terms(variable) > 0) {
      sums.add(variable, old, -1);
      sums.add(variable, value, 1);
    }
    cost += problem.unary(variable)[value] - problem.unary(variable)[old];
    int[] others = arcs[variable].others();
    PairTable[] tables = arcs[variable].tables();
    int checks = 10;
    for (int i = 0; i < others.length; i++) {
      if (tables[i].isSoft()) {
        checks += moveCosts(tables[i], old, value, others[i]);
      }
      if (tables[i].isHard()) {
        checks += moveWeights(tables[i], old, value, others[i], arcs[variable].pairs()[i]);
      }
    }
    counter.checks(checks);
    counter.step(
        others.length + generalMentions[variable].length + (sums.terms(variable) > 0 ? 1 : 0));
  }

  private int moveCosts(PairTable table, int old, int value, int other) {
    long[] energy = energies[other];
    long[] before = table.finiteRow(old);
    long[] after = table.finiteRow(value);
    cost += after[values[other]] - before[values[other]];
    if (table.isSparse()) {
      for (int b : table.costly(old)) {
        energy[b] -= before[b];
      }
      for (int b : table.costly(value)) {
        energy[b] += after[b];
      }
      return 10 + 2 * table.costly(value).length;
    }
    for (int b = 0; b < energy.length; b++) {
      energy[b] += after[b] - before[b];
    }
    return 6 + energy.length;
  }

  private int moveWeights(PairTable table, int old, int value, int other, int pair) {
    long[] energy = energies[other];
    long weight = pairWeights[pair];
    for (int b : table.forbidden(old)) {
      energy[b] -= weight;
    }
    for (int b : table.forbidden(value)) {
      energy[b] += weight;
    }
    boolean violated = table.row(value)[values[other]] == Costs.INFINITE;
    violations += (violated ? 1 : 0) - (pairViolated[pair] ? 1 : 0);
    pairViolated[pair] = violated;
    return 10 + 2 * table.forbidden(value).length;
  }

  void reweigh(WeightRule rule) {
    boolean all = rule.touchesAll();
    for (int i = 0; i < hardPairs.length && (all || violations > 0); i++) {
      int index = hardPairs[i];
      if (all || pairViolated[index]) {
        long change = rule.next(pairWeights[index], pairViolated[index], 1) - pairWeights[index];
        if (change != 0) {
          LocalProblem.Pair pair = problem.pairs().get(index);
          pairWeights[index] += change;
          addWeight(pair.table().forbidden(values[pair.first()]), pair.second(), change);
          addWeight(
              pair.table().transposed().forbidden(values[pair.second()]), pair.first(), change);
        }
      }
    }
    counter.checks(hardPairs.length + 8L * sums.count());
    generals.reweigh(rule);
    sums.reweigh(rule);
  }

  private void addWeight(int[] forbidden, int variable, long change) {
    for (int value : forbidden) {
      energies[variable][value] += change;
    }
    counter.checks(8 + forbidden.length);
  }
}
