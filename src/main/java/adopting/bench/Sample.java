package adopting.bench;

import java.util.DoubleSummaryStatistics;
import java.util.List;

/** The runs of one configuration on one class. */
record Sample(ProblemClass problems, Configuration configuration, List<Run> runs) {
  long stopped() {
    return runs.stream().filter(Run::isStopped).count();
  }

  long failed() {
    return runs.stream().filter(Run::isFailed).count();
  }

  /**
   * Statistics over the runs that did not fail. A stopped run counts with the figure that it had
   * reached, which makes them lower bounds. Leaving it out would bias them further down.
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
