package adopting.engine.sweep;

import adopting.engine.core.cost.Costs;

/**
 * What the coordinator has learnt from all episodes. It is totals only, and never a value or a
 * constraint.
 */
public final class Findings {
  /** An assignment's score. Fewer violations are better, and then a lower cost. */
  public record Score(long violations, long cost) {
    public static final Score NONE = new Score(Long.MAX_VALUE, Long.MAX_VALUE);

    public boolean isBetterThan(Score other) {
      return violations != other.violations ? violations < other.violations : cost < other.cost;
    }
  }

  /** Without an answer, the gap is taken as one part in so many of the widest cost difference. */
  private static final int UNANSWERED_STEPS = 32;

  private final long resolution;
  private final int mostBatches;
  private CostRange costRange = CostRange.NONE;
  private Score best = Score.NONE;
  private int sweepToKeep = -1;
  private int batches = 1;
  private int variables = 1;
  private long bound;
  private long shrunkBelow = Costs.INFINITE;

  /** Agents count as dense if a sweep between neighbours takes over {@code mostBatches}. */
  public Findings(long resolution, int mostBatches) {
    this.mostBatches = mostBatches;
    this.resolution = resolution;
  }

  public long resolution() {
    return resolution;
  }

  /** About how many messages one sweep of local search takes, with at least one for each agent. */
  public int batches() {
    return Math.min(batches, mostBatches);
  }

  /** Whether agents have so many neighbours that local search is cheaper by a token. */
  public boolean isDense() {
    return batches > mostBatches;
  }

  public void setBatches(int count) {
    batches = count;
  }

  public void setVariables(int count) {
    variables = Math.max(1, count);
  }

  /** By how much a variable's cost may typically still fall, in the sweeps' units. */
  public double gapPerVariable() {
    double gap =
        cost() == Costs.INFINITE
            ? (double) costRange.widest() / UNANSWERED_STEPS
            : ((double) best.cost() - (double) bound * (double) resolution) / variables;
    return Math.max(1, gap);
  }

  public CostRange costRange() {
    return costRange;
  }

  public void setCostRange(CostRange range) {
    costRange = range;
  }

  public Score best() {
    return best;
  }

  /** Offers the assignment at the end of a sweep of the round that is being reported. */
  public void offer(Score score, int sweep) {
    if (score.isBetterThan(best)) {
      best = score;
      sweepToKeep = sweep;
    }
  }

  /** The sweep that has given a new best since the last call, or -1. */
  public int takeSweepToKeep() {
    int sweep = sweepToKeep;
    sweepToKeep = -1;
    return sweep;
  }

  /** Notes that few values are left for assignments that cost less than {@code cost}. */
  public void noteShrunk(long cost) {
    shrunkBelow = cost;
  }

  /** That cost, if it was noted since the last call, or else infinity. */
  public long takeShrunkBelow() {
    long below = shrunkBelow;
    shrunkBelow = Costs.INFINITE;
    return below;
  }

  /** Takes a lower bound in the sweeps' units. */
  public void raiseBound(long scaled) {
    // Real costs are whole, so a fraction rounds up.
    raiseWholeBound(scaled == Costs.INFINITE ? scaled : -Math.floorDiv(-scaled, resolution));
  }

  public void raiseWholeBound(long cost) {
    bound = Math.max(bound, cost);
  }

  /** The best lower bound, in whole costs. */
  public long bound() {
    return bound;
  }

  /** The cost of the best allowed assignment, in whole costs; infinite without one. */
  public long cost() {
    return best.violations() == 0 ? best.cost() / resolution : Costs.INFINITE;
  }

  /** Whether the best assignment is proven optimal, or it is proven that none is allowed. */
  public boolean isClosed() {
    return bound >= cost();
  }
}
