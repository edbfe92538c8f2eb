package adopting.engine.schedule;

import adopting.engine.core.cost.Costs;
import adopting.engine.plan.Tuning;
import adopting.engine.plan.Tuning.Parameter;
import adopting.engine.sweep.Findings;
import java.util.Arrays;

/**
 * Shares the work between answers and proofs by what each has lately gained. It is weighted fair
 * queueing: an activity's work counts for less the more it promises, and the one behind goes next.
 */
final class WorkShares {
  /** What runs in sweeps. The tree search runs beside them, and is weighed against them all. */
  enum Activity {
    LOCAL_SEARCH,
    SHIFTING,
    DIVES
  }

  private final Findings findings;
  private final boolean masked;
  private final Tuning tuning;
  private final double[] served = new double[Activity.values().length];
  private final Gains dives;
  private final Gains tree;
  private Findings.Score best = Findings.Score.NONE;
  private long searchWork;
  private long searchWorkAtBest;
  private double latestStart;
  private boolean shifted;
  private boolean shiftingPaused;

  WorkShares(Findings findings, Gains tree, boolean masked, Tuning tuning) {
    this.masked = masked;
    this.findings = findings;
    this.tuning = tuning;
    this.tree = tree;
    dives = new Gains(tuning.get(Parameter.SHARE_WINDOW));
  }

  Gains diveGains() {
    return dives;
  }

  /** The activities, with the one that is furthest behind first. */
  Activity[] byPriority() {
    Activity[] order = Activity.values();
    Arrays.sort(order, (a, b) -> Double.compare(served[a.ordinal()], served[b.ordinal()]));
    return order;
  }

  /** An activity that has nothing to do saves up no claim. */
  void noteIdle(Activity activity) {
    shiftingPaused |= activity == Activity.SHIFTING && shifted;
    served[activity.ordinal()] = Math.max(served[activity.ordinal()], latestStart);
  }

  void noteStarted(Activity activity) {
    latestStart = served[activity.ordinal()];
  }

  void charge(Activity activity, long work, long divesBound) {
    served[activity.ordinal()] += (double) work / weight(activity);
    if (activity == Activity.LOCAL_SEARCH) {
      searchWork += work;
      searchWorkAtBest = findings.best().isBetterThan(best) ? searchWork : searchWorkAtBest;
    } else if (activity == Activity.DIVES) {
      dives.add(work, divesBound);
    } else {
      shifted = true;
    }
    best = findings.best();
  }

  /** The work that sweeps deserve for each unit of the tree's. */
  double ratioToTree(boolean buildingTables) {
    double weight = Math.max(weight(tree), buildingTables ? tuning.get(Parameter.SHARE_TABLES) : 0);
    return (weight(Activity.LOCAL_SEARCH) + (dives.work() > 0 ? weight(dives) : 0)) / weight;
  }

  private double weight(Activity activity) {
    // In the few sweeps that masks allow, local search seldom betters an answer so near the bound.
    boolean near =
        (double) findings.bound()
            > (double) findings.cost() * tuning.get(Parameter.MASKED_NEAR_BOUND);
    if (masked && near && activity != Activity.SHIFTING) {
      return activity == Activity.DIVES ? 1 : limited(0);
    }
    return switch (activity) {
      case LOCAL_SEARCH ->
          limited(
              tuning.get(Parameter.SHARE_ANSWERS) * (searchWorkAtBest + 1.0) / (searchWork + 1.0));
      case SHIFTING ->
          tuning.get(shiftingPaused ? Parameter.SHARE_SHIFTING : Parameter.SHARE_FIRST_SHIFTING);
      case DIVES -> weight(dives);
    };
  }

  /** By the part of the gap that the search's forecast closes. */
  private double weight(Gains search) {
    if ((double) search.work() < tuning.get(Parameter.SHARE_TRIAL_WORK)) {
      return tuning.get(Parameter.SHARE_TABLES);
    } else if (findings.cost() == Costs.INFINITE) {
      return limited(0);
    }
    double bound = (double) Math.max(findings.bound(), tree.bound());
    double closed = (search.forecast() - bound) / Math.max(1, (double) findings.cost() - bound);
    return limited(tuning.get(Parameter.SHARE_PROOF) * closed);
  }

  private double limited(double weight) {
    return Math.max(tuning.get(Parameter.SHARE_LEAST), Math.min(1, weight));
  }
}
