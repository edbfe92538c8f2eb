package adopting.engine.softac;

import adopting.engine.sweep.BatchReader;
import adopting.engine.sweep.BatchWriter;
import adopting.engine.sweep.LocalProblem;
import adopting.engine.sweep.VariableSums;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The dives' batches under masks. A variable's term has the costs on its values in each dive, and
 * then its conflicts. Agents tell neighbours nothing of their bounds or failures.
 */
final class SummedDiveExchange {
  /** Above every allowed total, and low enough for the terms of 4,095 agents to add up. */
  private static final long DELETED = 1L << 52;

  private final LocalProblem problem;
  private final DiveExchange deletions;
  private final Branching branching;
  private final VariableSums sums;
  private final List<Visit> visits;
  private final Map<Integer, long[]> received = new TreeMap<>();

  /** An exchange for whichever {@code visits} that list has in each round. */
  SummedDiveExchange(
      LocalProblem problem,
      DiveExchange deletions,
      Branching branching,
      VariableSums sums,
      List<Visit> visits) {
    this.problem = problem;
    this.deletions = deletions;
    this.branching = branching;
    this.sums = sums;
    this.visits = visits;
  }

  void write(int link, BatchWriter batch) {
    sums.write(link, batch, this::takeTerm);
    for (Visit visit : visits) {
      deletions.writeDeletions(visit.state, link, batch);
      if (link == problem.links().size() - 1) {
        deletions.markSent(visit.state);
      }
    }
  }

  private long[] emptyTerm(int variable) {
    return new long[visits.size() * problem.size(variable) + 1];
  }

  private long[] takeTerm(int variable) {
    long[] term = emptyTerm(variable);
    for (int dive = 0; dive < visits.size(); dive++) {
      DiveState state = visits.get(dive).state;
      for (int i = 0; i < state.sentSize(variable); i++) {
        int value = state.value(variable, i);
        long cost = state.unary(variable, value);
        if (cost > 0) {
          term[dive * problem.size(variable) + value] = Math.min(cost, DELETED);
          state.addUnary(variable, value, -cost);
        }
      }
      state.markSent(variable);
    }
    term[term.length - 1] = branching.takeWeight(variable);
    return term;
  }

  void read(int link, BatchReader batch) {
    sums.read(link, batch, variable -> received.computeIfAbsent(variable, this::emptyTerm));
    for (Visit visit : visits) {
      deletions.readDeletions(visit.state, link, batch);
      visit.due = true;
    }
  }

  /** Takes in the sums, once every neighbour's term of the sweep has come. */
  void endSweep() {
    received.forEach(
        (variable, sum) -> {
          for (int dive = 0; dive < visits.size(); dive++) {
            take(visits.get(dive).state, variable, sum, dive * problem.size(variable));
            visits.get(dive).due = true;
          }
          branching.addWeight(variable, sum[sum.length - 1]);
        });
    received.clear();
  }

  private static void take(DiveState state, int variable, long[] sum, int at) {
    for (int i = state.size(variable) - 1; i >= 0; i--) {
      int value = state.value(variable, i);
      if (Long.compareUnsigned(sum[at + value], DELETED) >= 0) {
        state.delete(variable, value);
      } else if (sum[at + value] > 0) {
        state.addUnary(variable, value, sum[at + value]);
        state.raised.set(variable);
      }
    }
  }
}
