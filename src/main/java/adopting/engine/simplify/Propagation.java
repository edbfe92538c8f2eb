package adopting.engine.simplify;

import adopting.engine.sweep.AgentLink;
import adopting.engine.sweep.BatchReader;
import adopting.engine.sweep.BatchWriter;
import adopting.engine.sweep.LocalProblem;
import adopting.engine.sweep.Sweep;
import adopting.engine.sweep.WorkCounter;
import java.util.ArrayDeque;

/** Spreads facts about variables through the constraints and between agents, until none is new. */
abstract class Propagation implements Sweep {
  final LocalProblem problem;
  final WorkCounter counter;
  private final ArrayDeque<Integer> queue = new ArrayDeque<>();
  private final boolean[] queued;
  private final int[] versions;

  /** By link, and then by imported and exported variable: the version last sent. */
  private final int[][] sent;

  private int sentInTurn;

  Propagation(LocalProblem problem, WorkCounter counter) {
    this.problem = problem;
    this.counter = counter;
    versions = new int[problem.variables()];
    queued = new boolean[versions.length];
    sent =
        problem.links().stream()
            .map(link -> new int[link.imported().length + link.exported().length])
            .toArray(int[][]::new);
    for (int variable = 0; variable < versions.length; variable++) {
      enqueue(variable);
    }
  }

  /** Draws the consequences of what is known of a variable, calling {@link #changed} for each. */
  abstract void propagate(int variable);

  abstract void writeFact(int variable, BatchWriter batch);

  abstract void readFact(int variable, BatchReader batch);

  /** Whether the facts show that nothing is allowed. */
  abstract boolean isInfeasible();

  final void changed(int variable) {
    versions[variable]++;
    counter.step(1);
    enqueue(variable);
  }

  private void enqueue(int variable) {
    if (!queued[variable]) {
      queued[variable] = true;
      queue.add(variable);
    }
  }

  @Override
  public final void act(int sweep) {
    sentInTurn = 0;
    while (!queue.isEmpty() && !isInfeasible()) {
      int variable = queue.remove();
      queued[variable] = false;
      propagate(variable);
    }
  }

  @Override
  public final void write(int link, BatchWriter batch) {
    AgentLink shared = problem.links().get(link);
    int imports = shared.imported().length;
    for (int i = 0; i < sent[link].length; i++) {
      int variable = i < imports ? shared.imported()[i] : shared.exported()[i - imports];
      if (sent[link][i] != versions[variable]) {
        sent[link][i] = versions[variable];
        batch.addInt(problem.node(variable));
        writeFact(variable, batch);
        counter.batched(1);
        sentInTurn++;
      }
    }
  }

  @Override
  public final void read(int link, BatchReader batch) {
    while (batch.hasInts()) {
      readFact(problem.positionOf(batch.nextInt()), batch);
    }
  }

  /**
   * The facts sent in the last turn, 1 if nothing is allowed, and the batches of a turn. With no
   * fact sent anywhere, all is known.
   */
  @Override
  public final long[] report() {
    return new long[] {sentInTurn, isInfeasible() ? 1 : 0, Math.max(1, sent.length)};
  }
}
