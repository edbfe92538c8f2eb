package adopting.run;

import adopting.Progress;
import adopting.Solution;
import adopting.compile.CompiledProblem;
import adopting.engine.core.cost.Costs;
import adopting.engine.core.message.Stage;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reports a solve's progress, keeps its history, and says when it has gone far enough. */
final class ProgressMonitor {
  private static final long REPORT_NANOS = 100_000_000;
  private static final long SAMPLE_NANOS = 2_000_000;
  private static final int LONGEST_HISTORY = 1_000;

  private final Deadline deadline;
  private final Optional<BigDecimal> wantedGap;
  private final SolveListener listener;
  private List<Progress> history = new ArrayList<>();
  private final Map<Stage, Duration> stages = new LinkedHashMap<>();
  private long nextReport;
  private long nextSample;
  private long messages;
  private long bound = -1;
  private long cost = -1;
  private boolean closeEnough;

  ProgressMonitor(Deadline deadline, Optional<BigDecimal> wantedGap, SolveListener listener) {
    this.deadline = deadline;
    this.wantedGap = wantedGap;
    this.listener = listener;
  }

  /** Looks at a running search, and returns whether to stop it. */
  boolean enough(CompiledProblem compiled, ShrinkingSearch search) {
    long now = deadline.elapsedNanos();
    noteStages(search);
    // A gap is looked for on every call, so that a seeded run stops at the same message each time.
    if (now >= nextSample || (wantedGap.isPresent() && search.cost() < Costs.INFINITE)) {
      nextSample = now + SAMPLE_NANOS;
      sample(compiled, search);
    }
    if (now >= nextReport && bound >= 0) {
      nextReport = now + REPORT_NANOS;
      messages = search.traffic().messages();
      listener.progress(progress(compiled));
    }
    return closeEnough || deadline.passed();
  }

  /** Stamps the phases that have begun since the last look. */
  void noteStages(ShrinkingSearch search) {
    if (stages.size() < search.stages().size()) {
      search.stages().forEach(stage -> stages.putIfAbsent(stage, deadline.elapsed()));
    }
  }

  Map<Stage, Duration> stages() {
    return stages;
  }

  /** Reports the solution's own figures, and returns the history that ends with them. */
  List<Progress> finish(Solution solution) {
    if (solution.error().isEmpty()) {
      Duration elapsed = solution.metrics().elapsed();
      Progress last =
          new Progress(elapsed, solution.bound(), solution.cost(), solution.metrics().messages());
      history.add(last);
      listener.progress(last);
    }
    return List.copyOf(history);
  }

  private void sample(CompiledProblem compiled, ShrinkingSearch search) {
    if (search.bound() == bound && search.cost() == cost) {
      return;
    }
    bound = search.bound();
    cost = search.cost();
    Progress progress = progress(compiled);
    if (history.size() == LONGEST_HISTORY) {
      history = thinned(history);
    }
    history.add(progress);
    closeEnough =
        wantedGap.isPresent()
            && progress.gap().filter(gap -> gap.compareTo(wantedGap.get()) <= 0).isPresent();
  }

  private Progress progress(CompiledProblem compiled) {
    return new Progress(
        deadline.elapsed(), decimal(compiled, bound), decimal(compiled, cost), messages);
  }

  /** A total in the problem's own terms; empty if it is forbidden. */
  static Optional<BigDecimal> decimal(CompiledProblem compiled, long units) {
    return units < compiled.instance().limit()
        ? Optional.of(compiled.decimal(units))
        : Optional.empty();
  }

  // Keeps the first point in each slice of the time so far, so early and late ones fare alike.
  private static List<Progress> thinned(List<Progress> points) {
    long slice = points.get(points.size() - 1).elapsed().toNanos() / (LONGEST_HISTORY / 2) + 1;
    List<Progress> kept = new ArrayList<>();
    long lastSlice = -1;
    for (Progress point : points) {
      if (point.elapsed().toNanos() / slice > lastSlice) {
        lastSlice = point.elapsed().toNanos() / slice;
        kept.add(point);
      }
    }
    return kept;
  }
}
