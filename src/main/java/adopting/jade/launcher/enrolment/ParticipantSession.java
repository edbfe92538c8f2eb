package adopting.jade.launcher.enrolment;

import adopting.Options;
import adopting.Solution;
import adopting.compile.CompiledProblem;
import adopting.jade.launcher.job.JobManager;
import adopting.jade.launcher.job.JobSpec;
import adopting.jade.transport.protocol.ClientOptions;
import adopting.jade.transport.protocol.PartyMessage;
import adopting.run.AgentRuntime;
import adopting.run.Driver;
import adopting.run.SolveListener;
import adopting.run.SolveResult;
import jade.core.AID;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The agents that solve one problem with participants. They are kept from round to round, so that
 * their nodes keep what they have learnt.
 */
final class ParticipantSession {
  private final String job = PartyMessage.CONVERSATION_PREFIX + JobSpec.newConversation();
  private final JobManager jobs;
  private final Map<String, String> optionTexts;
  private final Options options;
  private final Map<Integer, AID> participants;
  private @Nullable AgentRuntime runtime;
  private @Nullable Driver driver;

  ParticipantSession(
      JobManager jobs,
      Options defaults,
      Map<String, String> optionTexts,
      Map<Integer, AID> participants) {
    this.jobs = jobs;
    this.optionTexts = optionTexts;
    this.options = ClientOptions.over(defaults, optionTexts).toBuilder().explain(false).build();
    this.participants = participants;
  }

  /** The conversation of its searches. */
  String job() {
    return job;
  }

  boolean matches(Map<String, String> wantedOptions, Map<Integer, AID> wantedGuests) {
    return optionTexts.equals(wantedOptions) && participants.equals(wantedGuests);
  }

  /** Blocks, and never throws. */
  synchronized Solution solve(CompiledProblem problem, SolveListener listener) {
    try {
      if (driver == null) {
        runtime = jobs.open(new JobSpec(job, options, participants, Optional.empty()));
        driver = new Driver(runtime, options);
      }
      return driver.solve(problem, listener).solution();
    } catch (RuntimeException | Error e) {
      return SolveResult.failed(options, e).solution();
    }
  }

  /** Not to be called during a solve. */
  synchronized void close() {
    if (runtime != null) {
      runtime.close();
    }
  }
}
