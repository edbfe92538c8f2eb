package adopting.engine.local;

import adopting.engine.sweep.AgentLink;
import adopting.engine.sweep.BatchReader;
import adopting.engine.sweep.BatchWriter;
import adopting.engine.sweep.LocalProblem;
import adopting.engine.sweep.VariableSums;
import adopting.engine.sweep.WorkCounter;
import java.util.Arrays;
import java.util.Optional;

/**
 * What agents tell each other in local search: totals of rings, values, and changes of energies.
 */
final class EnergyExchange {
  private final LocalProblem problem;
  private final WeightedAssignment assignment;
  private final SumTotals totals;
  private final Optional<VariableSums> masked;
  private final WorkCounter counter;

  /** By link and exported variable: the value last sent. */
  private final int[][] sentValues;

  /** For an imported variable in a sum that is held whole: the sums' energies last sent. */
  private final long[][] sentSumEnergies;

  EnergyExchange(
      LocalProblem problem,
      WeightedAssignment assignment,
      Optional<VariableSums> masked,
      WorkCounter counter) {
    this.problem = problem;
    this.assignment = assignment;
    this.masked = masked;
    this.counter = counter;
    totals = assignment.sums();
    sentValues =
        problem.links().stream().map(link -> new int[link.exported().length]).toArray(int[][]::new);
    sentSumEnergies = new long[problem.variables()][];
    Arrays.setAll(
        sentSumEnergies,
        variable -> new long[totals.terms(variable) > 0 ? problem.size(variable) : 0]);
  }

  void write(int link, BatchWriter batch) {
    totals.write(link, batch);
    int[] values = assignment.values();
    int[] exported = problem.links().get(link).exported();
    int sent = 0;
    for (int i = 0; i < exported.length; i++) {
      if (sentValues[link][i] != values[exported[i]]) {
        sentValues[link][i] = values[exported[i]];
        batch.addInt(i);
        batch.addInt(values[exported[i]]);
        sent++;
      }
    }
    counter.batched(sent);
    counter.checks(2L * exported.length);
    if (masked.isPresent()) {
      masked.get().write(link, batch, this::takeChanges);
    } else {
      writeChanges(problem.links().get(link).imported(), batch);
    }
  }

  private void writeChanges(int[] imported, BatchWriter batch) {
    for (int i = 0; i < imported.length; i++) {
      long[] changes = changesOf(imported[i]);
      long any = 0;
      for (long change : changes) {
        any |= change;
      }
      if (any != 0) {
        batch.addInt(~i);
        batch.addLongs(changes);
        Arrays.fill(changes, 0);
        counter.batched(1);
      }
      counter.checks((any != 0 ? 8L : 1L) * changes.length);
    }
  }

  private long[] takeChanges(int imported) {
    long[] changes = changesOf(imported);
    long[] taken = changes.clone();
    Arrays.fill(changes, 0);
    return taken;
  }

  private long[] changesOf(int imported) {
    long[] changes = assignment.energies(imported);
    long[] sent = sentSumEnergies[imported];
    if (sent.length > 0) {
      for (int value = 0; value < sent.length; value++) {
        changes[value] -= sent[value];
        sent[value] = 0;
      }
      totals.addEnergies(imported, assignment.values()[imported], sent);
      for (int value = 0; value < sent.length; value++) {
        changes[value] += sent[value];
      }
      counter.checks(8L * totals.terms(imported));
    }
    return changes;
  }

  void read(int link, BatchReader batch) {
    totals.read(link, batch);
    masked.ifPresent(sums -> sums.read(link, batch, assignment::energies));
    AgentLink shared = problem.links().get(link);
    while (batch.hasInts()) {
      int place = batch.nextInt();
      if (place >= 0) {
        assignment.move(shared.imported()[place], batch.nextInt());
      } else {
        long[] energy = assignment.energies(shared.exported()[~place]);
        for (int value = 0; value < energy.length; value++) {
          energy[value] += batch.nextLong();
        }
      }
    }
  }
}
