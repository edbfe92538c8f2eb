package adopting.bench;

import java.util.DoubleSummaryStatistics;
import java.util.List;

/** The runs of one contender on one class. */
record Sample(ProblemClass problems, Configuration configuration, List<Run> runs) {
  long stopped() {
    return runs.stream().filter(Run::isStopped).count();
  }

  long failed() {
    return runs.stream().filter(Run::isFailed).count();
  }

  /**
   * Over all runs that did not break. A stopped run counts for what it had reached, so the figures
   * are then lower bounds: leaving it out would flatter the contender.
   */
  DoubleSummaryStatistics statistics(Measure measure) {
    return runs.stream()
        .filter(run -> !run.isFailed())
        .mapToDouble(run -> run.measure(measure).doubleValue())
        .summaryStatistics();
  }

  /** Whether only stopped runs have this figure, which might then have grown had they gone on. */
  boolean isCutShort(Measure measure, double figure) {
    return runs.stream()
        .filter(run -> run.measure(measure).doubleValue() == figure)
        .noneMatch(Run::isProven);
  }
}
