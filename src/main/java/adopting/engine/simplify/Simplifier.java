package adopting.engine.simplify;

import adopting.engine.sweep.AgentShares;
import adopting.engine.sweep.LocalProblem;
import adopting.engine.sweep.Sweep;
import adopting.engine.sweep.Tabulator;
import adopting.engine.sweep.VariableSums;
import adopting.engine.sweep.WorkCounter;
import org.jspecify.annotations.Nullable;

/**
 * One agent's side of simplifying: the steps in turn, from its constraints to the reduced problem.
 */
public final class Simplifier {
  private final AgentShares agent;
  private final Tabulator tabulator;
  private final WorkCounter counter;
  private final LocalProblem original;
  private @Nullable ArcConsistency consistency;
  private @Nullable FunctionalDependencies dependencies;
  private @Nullable Substitution substitution;
  private @Nullable UnaryPooling pooling;

  public Simplifier(AgentShares agent, long penalty, Tabulator tabulator, WorkCounter counter) {
    this.agent = agent;
    this.tabulator = tabulator;
    this.counter = counter;
    original = agent.problem(tabulator, penalty);
  }

  /** The agents that share a variable with this one before substitution. */
  public int[] neighbours() {
    return original.neighbours();
  }

  public Sweep pruneValues() {
    if (consistency == null) {
      consistency = new ArcConsistency(original, counter);
    }
    return consistency;
  }

  /** Under masks it takes the place of {@link #pruneValues}, and comes after substitution. */
  public Sweep poolCosts(VariableSums sums) {
    if (pooling == null) {
      pooling = new UnaryPooling(substitution().reduced(), sums, counter);
    }
    return pooling;
  }

  public Sweep findFunctions() {
    return dependencies();
  }

  /** The rewritten problem, made at the first call from the functions found by then. */
  public Substitution substitution() {
    if (substitution == null) {
      substitution =
          new Substitution(original, dependencies().definitions(), agent::agentOf, tabulator);
    }
    return substitution;
  }

  private FunctionalDependencies dependencies() {
    if (dependencies == null) {
      dependencies = new FunctionalDependencies(original, counter);
    }
    return dependencies;
  }
}
