package adopting.jade.launcher.request;

import adopting.Options;
import adopting.Solution;
import adopting.format.Format;
import adopting.format.ProblemFiles;
import adopting.format.Source;
import adopting.jade.launcher.job.JobManager;
import adopting.jade.launcher.job.JobSpec;
import adopting.jade.ontology.Solve;
import adopting.jade.transport.protocol.ClientOptions;
import adopting.model.InvalidProblemException;
import adopting.model.Problem;
import adopting.run.AgentRuntime;
import adopting.run.Driver;
import adopting.run.SolveListener;
import adopting.run.SolveResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A request to solve, checked as far as that can be done without reading its problem.
 *
 * @param source the problem's text
 */
record ParsedRequest(Source source, Options options) {
  private static final String FORMAT = "format";

  static ParsedRequest of(Solve solve, Options launcher) throws Refusal {
    List<String> allowed = new ArrayList<>(ClientOptions.SEARCH);
    allowed.addAll(List.of("explain", FORMAT));
    try {
      Map<String, String> values = ClientOptions.byName(solve.options(), allowed);
      String format = values.remove(FORMAT);
      Source source = Source.text("problem", solve.problem());
      return new ParsedRequest(
          format == null ? source : source.as(Format.named(format)),
          ClientOptions.over(launcher, values));
    } catch (IllegalArgumentException e) {
      throw new Refusal(DeclineCode.BAD_OPTION, String.valueOf(e.getMessage()));
    }
  }

  /** Reads and solves. It blocks, and never throws. */
  Solution carryOut(JobManager jobs, SolveListener supervisor) {
    try {
      Problem problem = ProblemFiles.read(source);
      try (AgentRuntime runtime = jobs.open(JobSpec.of(options, Optional.empty()))) {
        return new Driver(runtime, options).solve(problem, supervisor).solution();
      }
    } catch (InvalidProblemException e) {
      return SolveResult.invalid(options, String.valueOf(e.getMessage())).solution();
    } catch (RuntimeException | Error e) {
      return SolveResult.failed(options, e).solution();
    }
  }
}
