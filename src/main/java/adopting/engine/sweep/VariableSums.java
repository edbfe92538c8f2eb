package adopting.engine.sweep;

import adopting.engine.mask.Masks;
import java.util.function.IntFunction;

/**
 * Adds up, at each variable's home, one masked vector from every agent that imports it. The home
 * can read nothing until all terms are in, so each agent sends one in every turn, even of zeros.
 */
public final class VariableSums {
  /** When a home has a whole sum. */
  public enum Due {
    /** At each of its turns but the first, from what each importer last sent. */
    BEFORE_TURN,
    /** When it {@linkplain Sweep#observe observes} a sweep, from what was sent in that sweep. */
    AFTER_SWEEP
  }

  private static final int CHECKS_PER_NUMBER = 10;

  private final LocalProblem problem;
  private final Masks masks;
  private final int channel;
  private final Due due;
  private final WorkCounter counter;
  private final long[] turns;

  /** Sums under the masks of one {@code channel}, which nothing else may use. */
  public VariableSums(
      LocalProblem problem, Masks masks, int channel, Due due, WorkCounter counter) {
    this.problem = problem;
    this.masks = masks;
    this.channel = channel;
    this.due = due;
    this.counter = counter;
    turns = new long[problem.links().size()];
  }

  /**
   * Writes this turn's term for each variable imported over a link; {@code termOf} makes it anew.
   */
  public void write(int link, BatchWriter batch, IntFunction<long[]> termOf) {
    AgentLink shared = problem.links().get(link);
    boolean afterHome = problem.agent() > shared.agent();
    long serial = turns[link]++ + (due == Due.BEFORE_TURN && afterHome ? 1 : 0);
    // Before a home's first turn, the agents after it have sent nothing to cancel a mask.
    if (due == Due.BEFORE_TURN && serial == 0) {
      return;
    }
    for (int variable : shared.imported()) {
      long[] term = termOf.apply(variable);
      masks.apply(problem.node(variable), channel, serial, term, term.length);
      batch.addTerm(term);
      counter.checks((long) CHECKS_PER_NUMBER * term.length);
    }
    counter.batched(shared.imported().length);
  }

  /** Adds a neighbour's terms to the sums of the own variables that it imports. */
  public void read(int link, BatchReader batch, IntFunction<long[]> sumOf) {
    if (batch.hasTerms()) {
      for (int variable : problem.links().get(link).exported()) {
        batch.addTermTo(sumOf.apply(variable));
      }
    }
  }

  /** Random numbers that no other agent knows. */
  public long[] secret(int length) {
    return masks.secret(length);
  }
}
