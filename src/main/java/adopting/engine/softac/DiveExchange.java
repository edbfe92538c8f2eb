package adopting.engine.softac;

import adopting.engine.sweep.AgentLink;
import adopting.engine.sweep.BatchReader;
import adopting.engine.sweep.BatchWriter;
import adopting.engine.sweep.LocalProblem;
import adopting.engine.sweep.WorkCounter;
import java.util.Arrays;

/**
 * Writes and reads what a dive has changed for the variables that two agents share. A list of
 * variables, and each variable's list of values, ends with {@link #END}.
 */
final class DiveExchange {
  private static final int END = -1;

  private final LocalProblem problem;
  private final Branching branching;
  private final WorkCounter counter;
  private final int[] exported;

  DiveExchange(LocalProblem problem, Branching branching, WorkCounter counter) {
    this.problem = problem;
    this.branching = branching;
    this.counter = counter;
    exported =
        problem.links().stream()
            .flatMapToInt(link -> Arrays.stream(link.exported()))
            .distinct()
            .toArray();
  }

  boolean hasNews(DiveState state) {
    for (int link = 0; link < problem.links().size(); link++) {
      if (hasNews(state, link)) {
        return true;
      }
    }
    return false;
  }

  boolean hasNews(DiveState state, int link) {
    for (int variable : problem.links().get(link).exported()) {
      if (state.sentSize(variable) > state.size(variable)) {
        return true;
      }
    }
    for (int variable : problem.links().get(link).imported()) {
      if (hasCosts(state, variable)) {
        return true;
      }
    }
    return false;
  }

  /** A value that was deleted here since the last batch carries its deletion as a cost. */
  private boolean hasCosts(DiveState state, int variable) {
    counter.checks(state.sentSize(variable));
    for (int i = 0; i < state.sentSize(variable); i++) {
      if (state.unary(variable, state.value(variable, i)) > 0) {
        return true;
      }
    }
    return false;
  }

  void write(DiveState state, int link, BatchWriter batch) {
    AgentLink shared = problem.links().get(link);
    for (int place = 0; place < shared.imported().length; place++) {
      if (hasCosts(state, shared.imported()[place])) {
        batch.addInt(place);
        writeCosts(state, shared.imported()[place], batch);
      }
    }
    batch.addInt(END);
    writeDeletions(state, link, batch);
  }

  void writeDeletions(DiveState state, int link, BatchWriter batch) {
    AgentLink shared = problem.links().get(link);
    for (int place = 0; place < shared.exported().length; place++) {
      int variable = shared.exported()[place];
      if (state.sentSize(variable) > state.size(variable)) {
        batch.addInt(place);
        for (int i = state.size(variable); i < state.sentSize(variable); i++) {
          batch.addInt(state.value(variable, i));
        }
        batch.addInt(END);
        counter.batched(1);
      }
    }
    batch.addInt(END);
  }

  private void writeCosts(DiveState state, int variable, BatchWriter batch) {
    for (int i = 0; i < state.sentSize(variable); i++) {
      int value = state.value(variable, i);
      long cost = state.unary(variable, value);
      if (cost > 0) {
        batch.addInt(value);
        batch.addLong(cost == DiveState.DELETED ? 0 : cost);
        state.addUnary(variable, value, -cost);
        counter.checks(30);
      }
    }
    batch.addInt(END);
    state.markSent(variable);
    counter.batched(1);
  }

  /** Call it once every neighbour has been written to. */
  void markSent(DiveState state) {
    for (int variable : exported) {
      state.markSent(variable);
    }
  }

  void read(DiveState state, int link, BatchReader batch) {
    AgentLink shared = problem.links().get(link);
    for (int place = batch.nextInt(); place != END; place = batch.nextInt()) {
      int variable = shared.exported()[place];
      for (int value = batch.nextInt(); value != END; value = batch.nextInt()) {
        long cost = batch.nextLong();
        if (cost == 0 && state.isLive(variable, value)) {
          state.delete(variable, value);
        } else if (state.isLive(variable, value)) {
          state.addUnary(variable, value, cost);
          state.raised.set(variable);
        }
      }
    }
    readDeletions(state, link, batch);
  }

  void readDeletions(DiveState state, int link, BatchReader batch) {
    AgentLink shared = problem.links().get(link);
    for (int place = batch.nextInt(); place != END; place = batch.nextInt()) {
      int variable = shared.imported()[place];
      for (int value = batch.nextInt(); value != END; value = batch.nextInt()) {
        if (state.isLive(variable, value)) {
          state.delete(variable, value);
        }
      }
    }
  }

  /** Tells homes of the conflicts of their variables, after {@code marker}, if there were any. */
  void writeWeights(int link, BatchWriter batch, int marker) {
    int[] imported = problem.links().get(link).imported();
    boolean marked = false;
    for (int place = 0; place < imported.length; place++) {
      long weight = branching.takeWeight(imported[place]);
      if (weight > 0) {
        if (!marked) {
          batch.addInt(marker);
        }
        marked = true;
        batch.addInt(place);
        batch.addLong(weight);
      }
    }
  }

  void readWeights(int link, BatchReader batch) {
    while (batch.hasInts()) {
      branching.addWeight(problem.links().get(link).exported()[batch.nextInt()], batch.nextLong());
    }
  }
}
