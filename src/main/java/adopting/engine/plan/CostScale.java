package adopting.engine.plan;

import adopting.engine.core.cost.Factor;
import adopting.engine.core.cost.Withheld;
import adopting.engine.plan.Tuning.Parameter;
import java.util.Arrays;
import java.util.List;

/**
 * The sizes of a problem's finite costs.
 *
 * @param low a typical highest cost among its cheap constraints, at least 1
 * @param high the highest cost in any one constraint
 * @param total the most that they can add up to
 */
record CostScale(long low, long high, double total, int constraints, Tuning tuning) {
  /** Each matching of moments adds an offset as large as all the costs, and must not overflow. */
  private static final double HEADROOM = 0x1p58;

  static CostScale of(List<Factor> factors, Tuning tuning) {
    long[] ceilings = new long[factors.size()];
    int count = 0;
    double total = 0;
    for (Factor factor : factors) {
      long ceiling = factor.function().ceiling();
      total += (double) ceiling;
      if (ceiling > 0 && !(factor.function() instanceof Withheld)) {
        ceilings[count++] = ceiling;
      }
    }
    Arrays.sort(ceilings, 0, count);
    return count == 0
        ? new CostScale(1, 1, total, factors.size(), tuning)
        : new CostScale(ceilings[count / 10], ceilings[count - 1], total, factors.size(), tuning);
  }

  /** See {@link BucketPlan#resolution}. */
  int resolution() {
    int resolution = (int) Math.max(1, tuning.whole(Parameter.TABLE_RESOLUTION) / low);
    return leavesHeadroom(resolution) ? resolution : 1;
  }

  boolean leavesHeadroom(int resolution) {
    return total * resolution * constraints < HEADROOM;
  }
}
