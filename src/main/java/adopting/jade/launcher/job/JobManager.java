package adopting.jade.launcher.job;

import adopting.format.ProblemFiles;
import adopting.format.Source;
import adopting.jade.transport.protocol.DfRegistration;
import adopting.jade.transport.protocol.PartyMessage;
import adopting.jade.transport.protocol.Protocols;
import adopting.jade.worker.LambdaRegistry;
import adopting.model.InvalidProblemException;
import adopting.model.Problem;
import adopting.run.AgentRuntime;
import adopting.run.Driver;
import adopting.run.SolveListener;
import adopting.run.SolveResult;
import jade.core.AID;
import jade.core.Agent;
import jade.lang.acl.MessageTemplate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Opens and closes the jobs of one launcher. Any thread may open one. */
public final class JobManager {
  private final Agent launcher;
  private final HostPolicy policy;
  private final LambdaRegistry lambdas;
  private final List<Host> ownHosts;
  private final TaskQueue tasks = new TaskQueue();
  private final JobCleaner cleaner;
  private final Map<String, JobCoordinator> open = new HashMap<>();

  /**
   * Adds the behaviours that all jobs share to {@code launcher}.
   *
   * @param ownHosts are used beside those in the DF
   * @param lambdas the one that the hosts in this JVM were given
   */
  public JobManager(
      Agent launcher, HostPolicy policy, List<Host> ownHosts, LambdaRegistry lambdas) {
    this.launcher = launcher;
    this.policy = policy;
    this.ownHosts = ownHosts;
    this.lambdas = lambdas;
    launcher.addBehaviour(tasks);
    cleaner = new JobCleaner(template(), this::isAwaited);
    launcher.addBehaviour(cleaner);
  }

  /** The messages that jobs take. The launcher's other behaviours must leave them queued. */
  public MessageTemplate template() {
    MessageTemplate others =
        MessageTemplate.or(DfRegistration.ANSWERS, PartyMessage.BETWEEN_LAUNCHERS);
    return MessageTemplate.or(
        Protocols.ANY,
        MessageTemplate.and(
            MessageTemplate.MatchSender(launcher.getDefaultDF()), MessageTemplate.not(others)));
  }

  public HostPolicy policy() {
    return policy;
  }

  /** Removes the DF entry of an agent that has died without doing so. */
  public void deregisterDead(AID dead) {
    JobCleaner.deregisterDead(launcher, dead);
  }

  /** A job on {@code hosts}, or if there are none, on those that are found through the DF. */
  public AgentRuntime open(JobSpec spec, List<Host> hosts) {
    String conversation = spec.conversation();
    JobCoordinator coordinator =
        new JobCoordinator(
            launcher, spec, spec.participants().isEmpty() ? policy : policy.withoutRecruiting());
    tasks.post(
        () -> {
          open.put(conversation, coordinator);
          coordinator.open(hosts, ownHosts);
        });
    Runnable closing =
        () -> {
          open.remove(conversation);
          coordinator.close();
          lambdas.clear(conversation);
          // The job's messages that are still queued have just become strays.
          cleaner.restart();
        };
    boolean lingers = !policy.linger().isZero() && spec.participants().isEmpty();
    return new JadeRuntime(
        spec, coordinator, tasks, lambdas, lingers ? () -> closeAfterLinger(closing) : closing);
  }

  /**
   * Reads a problem and solves it in a job of its own. It blocks, and never throws.
   *
   * @param heapShare the part of the heap that it may plan for
   */
  public SolveResult solve(Source source, JobSpec spec, double heapShare, SolveListener listener) {
    try {
      Problem problem = ProblemFiles.read(source);
      try (AgentRuntime runtime = open(spec, List.of())) {
        return new Driver(runtime, spec.options(), heapShare).solve(problem, listener);
      }
    } catch (InvalidProblemException e) {
      return SolveResult.invalid(spec.options(), String.valueOf(e.getMessage()));
    } catch (RuntimeException | Error e) {
      return SolveResult.failed(spec.options(), e);
    }
  }

  /** Runs {@code task} on the launcher's thread. Any thread may call it. */
  public void post(Runnable task) {
    tasks.post(task);
  }

  /** Runs {@code work}, which must not throw, on a new thread, and posts its result back. */
  public <T> void runInBackground(Supplier<T> work, Consumer<T> then) {
    Runnable task =
        () -> {
          T result = work.get();
          post(() -> then.accept(result));
        };
    Thread thread = new Thread(task, "adopting-solve");
    thread.setDaemon(true);
    thread.start();
  }

  /** Fails every job and ends its solvers, for the launcher's {@code takeDown}. */
  public void closeAll() {
    tasks.close();
    open.values().forEach(JobCoordinator::close);
    open.clear();
  }

  /** The Sniffer erases an agent's column when it dies. */
  private void closeAfterLinger(Runnable closing) {
    CompletableFuture.delayedExecutor(
            policy.linger().toMillis(), TimeUnit.MILLISECONDS, Runnable::run)
        .execute(() -> tasks.post(closing));
  }

  private boolean isAwaited(String conversation) {
    JobCoordinator coordinator = open.get(HostRecruiter.jobOf(conversation));
    return coordinator != null && coordinator.awaits(conversation);
  }
}
