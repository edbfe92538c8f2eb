package adopting.jade.launcher.enrolment;

import adopting.Options;
import adopting.Progress;
import adopting.Solution;
import adopting.Status;
import adopting.compile.CompiledProblem;
import adopting.jade.launcher.job.JobManager;
import adopting.jade.launcher.job.JobSpec;
import adopting.jade.transport.protocol.ClientOptions;
import adopting.jade.transport.protocol.PartyMessage;
import adopting.run.AgentRuntime;
import adopting.run.Deadline;
import adopting.run.Driver;
import adopting.run.SolveListener;
import adopting.run.TieBreaking;
import jade.core.AID;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** The job of one problem with participants. It spans rounds, so that nodes keep what they know. */
record ParticipantSession(
    JobSpec spec, Map<String, String> optionTexts, AgentRuntime runtime, Driver driver) {
  static ParticipantSession open(
      JobManager jobs, Options defaults, Map<String, String> texts, Map<Integer, AID> parties) {
    Options options = ClientOptions.over(defaults, texts).toBuilder().explain(false).build();
    String conversation = PartyMessage.CONVERSATION_PREFIX + JobSpec.newConversation();
    JobSpec spec = new JobSpec(conversation, options, parties, Optional.empty());
    AgentRuntime runtime = jobs.open(spec, List.of());
    return new ParticipantSession(spec, texts, runtime, new Driver(runtime, options));
  }

  boolean matches(Map<String, String> texts, Map<Integer, AID> parties) {
    return optionTexts.equals(texts) && spec.participants().equals(parties);
  }

  /** Whether the time limit, and not a gap, left {@code solution} without its proof. */
  boolean ranOutOfTime(Solution solution) {
    return solution.status() == Status.FEASIBLE
        && spec.options().timeout().isPresent()
        && spec.options().gap().isEmpty();
  }

  /** Stops at {@code limit}, if that is before the options' own. It blocks, and never throws. */
  Solution solve(
      CompiledProblem problem,
      Optional<Duration> limit,
      BooleanSupplier dropped,
      Consumer<Progress> onProgress) {
    Deadline deadline = new Deadline(limit, dropped);
    SolveListener listener =
        new SolveListener() {
          @Override
          public boolean cancelled() {
            return deadline.passed();
          }

          @Override
          public void progress(Progress progress) {
            onProgress.accept(progress);
          }
        };
    return driver.solve(problem, new TieBreaking(listener)).solution();
  }
}
