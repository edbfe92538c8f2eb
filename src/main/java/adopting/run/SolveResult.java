package adopting.run;

import adopting.Options;
import adopting.Progress;
import adopting.Solution;
import adopting.Status;
import adopting.compile.CompiledProblem;
import adopting.engine.core.message.Stage;
import adopting.engine.plan.Plan;
import adopting.model.Objective;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A solution, with what a report shows beside it.
 *
 * @param compiled the problem; empty if the solve ended before it was compiled
 * @param plan empty if the solve ended before it was planned
 * @param history bound and cost over time: about a thousand points at most
 * @param stages when each phase first ran, in that order
 */
public record SolveResult(
    Solution solution,
    Optional<CompiledProblem> compiled,
    Optional<Plan> plan,
    RunStatistics traffic,
    List<Progress> history,
    Map<Stage, Duration> stages) {
  /** The outcome for a problem that was refused. */
  public static SolveResult invalid(Options options, String error) {
    return unsolved(Status.INVALID, options, Optional.of(error));
  }

  /** The outcome of a solve that broke before it reached a driver. */
  public static SolveResult failed(Options options, Throwable cause) {
    return unsolved(Status.FAILED, options, Optional.of(RunFailure.describe(cause)));
  }

  /** The outcome of a solve that was stopped before it reached a driver. */
  public static SolveResult stopped(Options options) {
    return unsolved(Status.UNKNOWN, options, Optional.empty());
  }

  private static SolveResult unsolved(Status status, Options options, Optional<String> error) {
    RunStatistics none = RunStatistics.NONE;
    Solution solution = blank(status, Optional.empty(), options, none, Duration.ZERO, error);
    return new SolveResult(solution, Optional.empty(), Optional.empty(), none, List.of(), Map.of());
  }

  /** A solution with no cost, bound or assignment. */
  static Solution blank(
      Status status,
      Optional<Objective> objective,
      Options options,
      RunStatistics traffic,
      Duration elapsed,
      Optional<String> error) {
    return new Solution(
        status,
        objective,
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        options.algorithm(),
        options.runtime(),
        traffic.metrics(options.latencyRatio(), elapsed),
        Optional.empty(),
        error);
  }
}
