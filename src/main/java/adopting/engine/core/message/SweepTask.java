package adopting.engine.core.message;

import java.util.List;
import java.util.Optional;

/** What the agents do in one round of sweeps. */
public sealed interface SweepTask {
  default Stage stage() {
    return Stage.SIMPLIFYING;
  }

  /** Whether most batches of this task are empty, so that a token can spare them. */
  default boolean sendsOnlyChanges() {
    return this instanceof Improve
        || this instanceof PruneValues
        || this instanceof FindFunctions
        || this instanceof Dive
        || this instanceof FindCliques;
  }

  default MessageKind kind() {
    return switch (stage()) {
      case SIMPLIFYING -> MessageKind.SIMPLIFY;
      case COST_SHIFTING, SOFT_ARC_CONSISTENCY -> MessageKind.SHIFT;
      default -> MessageKind.LOCAL_SEARCH;
    };
  }

  /** Delete values that no allowed assignment has. */
  record PruneValues() implements SweepTask {}

  /** Find the variables that hard constraints make a function of another. */
  record FindFunctions() implements SweepTask {}

  /** Rewrite the constraints without those variables, and report which agents they now join. */
  record Substitute() implements SweepTask {}

  /** Tell these agents, in increasing order, what the rewritten constraints need of them. */
  record Connect(int[] neighbours) implements SweepTask {}

  /** Under masks: give unary costs to their variables' homes, and delete unsupported values. */
  record PoolCosts() implements SweepTask {}

  /** Shift costs, under a temperature that falls geometrically. */
  record Shift(Real from, Real to) implements SweepTask {
    @Override
    public Stage stage() {
      return Stage.COST_SHIFTING;
    }
  }

  /** Shift costs while a reward, which grows geometrically, drives each variable to one value. */
  record Reinforce(Real temperature, Real from, Real to, long seed) implements SweepTask {
    @Override
    public Stage stage() {
      return Stage.COST_SHIFTING;
    }
  }

  /**
   * Find cliques of values that exclude each other, for later rounds of shifting.
   *
   * @param ranked whether the shifted costs tell promising values from others
   */
  record FindCliques(boolean ranked) implements SweepTask {
    @Override
    public Stage stage() {
      return Stage.COST_SHIFTING;
    }
  }

  /** Rule out the values whose reduced cost is above the slack. */
  record RuleOut(long slack) implements SweepTask {
    @Override
    public Stage stage() {
      return Stage.COST_SHIFTING;
    }
  }

  /** Prepare a lane for dives, from the costs as they are {@code shifted} or else as given. */
  record StartDives(boolean shifted) implements SweepTask {
    @Override
    public Stage stage() {
      return Stage.SOFT_ARC_CONSISTENCY;
    }
  }

  /**
   * Takes one dive to its next node.
   *
   * @param levels how many of the dive's earlier steps stay; 0 for its first, at the root
   * @param gap the node fails if the bound rises this far above what it was after those
   * @param decisions the further restrictions of domains
   * @param preferred the variable to branch on next if it has values left, or -1
   */
  record DiveStep(int dive, int levels, long gap, int[] decisions, int preferred) {}

  /** Take these steps and propagate. */
  record Dive(List<DiveStep> steps) implements SweepTask {
    @Override
    public Stage stage() {
      return Stage.SOFT_ARC_CONSISTENCY;
    }
  }

  /** The assignment from which a round of local search starts. */
  enum Start {
    /** The one that the last round ended with. */
    CURRENT,
    /** The best so far. */
    BEST,
    /** Any values. */
    RANDOM,
    /** The values that the shifted costs favour. */
    CHEAPEST
  }

  /**
   * How forbidden tuples are penalised (the breakout method).
   *
   * @param initial every constraint's weight at the start; 0 leaves the weights as they are
   * @param most the highest weight
   * @param growth the share by which a violated constraint's weight grows in a sweep
   * @param decay the share by which every weight falls in a sweep
   */
  record Weighting(long initial, long most, Real growth, Real decay) {}

  /**
   * The size of a large neighbourhood.
   *
   * @param variables the most that an agent frees at once
   * @param values the most that each may choose among
   * @param entries the most in one table of the elimination
   */
  record Neighbourhood(int variables, int values, int entries) {}

  /**
   * Search locally, under a temperature that falls geometrically.
   *
   * @param bias how much the shifted cost of a value counts beside its real cost
   * @param passes how often an agent visits its variables in one turn
   * @param cautious whether a variable whose costs may be out of date moves only for a gain
   * @param neighbourhood empty for moves of one variable
   */
  record Improve(
      Start start,
      Real from,
      Real to,
      Weighting weighting,
      Real bias,
      int passes,
      boolean cautious,
      Optional<Neighbourhood> neighbourhood)
      implements SweepTask {
    @Override
    public Stage stage() {
      return neighbourhood.isPresent() ? Stage.LARGE_NEIGHBOURHOODS : Stage.LOCAL_SEARCH;
    }
  }
}
