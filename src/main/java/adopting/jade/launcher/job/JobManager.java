package adopting.jade.launcher.job;

import adopting.jade.transport.protocol.Protocols;
import adopting.jade.worker.LambdaRegistry;
import adopting.run.AgentRuntime;
import jade.core.Agent;
import jade.lang.acl.MessageTemplate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** Gives each job of one launcher its team. Any thread may ask for one. */
public final class JobManager {
  private final Agent launcher;
  private final HostPolicy policy;
  private final LambdaRegistry lambdas;
  private final List<Host> ownHosts;
  private final TaskQueue errands = new TaskQueue();
  private final StrayMessageCleaner strays;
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
    launcher.addBehaviour(errands);
    DfCleaner unlisting = new DfCleaner(launcher);
    launcher.addBehaviour(unlisting);
    MessageTemplate rest =
        MessageTemplate.and(template(), MessageTemplate.not(unlisting.template()));
    strays = new StrayMessageCleaner(rest, this::isAwaited);
    launcher.addBehaviour(strays);
  }

  /** The messages that sessions take from the mailbox. Other behaviours must leave them there. */
  public MessageTemplate template() {
    return MessageTemplate.or(
        Protocols.any(), MessageTemplate.MatchSender(launcher.getDefaultDF()));
  }

  /** A team on hosts that are found through the DF. */
  public AgentRuntime open(JobSpec spec) {
    return open(spec, List.of());
  }

  /** A team on {@code hosts}, or if there are none, as for {@link #open(TeamSpec)}. */
  public AgentRuntime open(JobSpec spec, List<Host> hosts) {
    String conversation = spec.conversation();
    JobCoordinator coordinator = new JobCoordinator(launcher, spec, policy);
    errands.post(
        () -> {
          open.put(conversation, coordinator);
          coordinator.open(hosts, ownHosts);
        });
    Runnable closing =
        () -> {
          open.remove(conversation);
          coordinator.close();
          lambdas.clear(conversation);
          // What the session left in the mailbox has just become stray.
          strays.restart();
        };
    boolean lingers = !policy.linger().isZero() && spec.participants().isEmpty();
    return new JadeRuntime(
        spec, coordinator, errands, lambdas, lingers ? () -> later(closing) : closing);
  }

  /** Fails every job and ends its solvers, for the launcher's {@code takeDown}. */
  public void closeAll() {
    errands.close();
    open.values().forEach(JobCoordinator::close);
    open.clear();
  }

  /** The Sniffer erases an agent's column when it dies. */
  private void later(Runnable closing) {
    CompletableFuture.delayedExecutor(
            policy.linger().toMillis(), TimeUnit.MILLISECONDS, Runnable::run)
        .execute(() -> errands.post(closing));
  }

  private boolean isAwaited(String conversation) {
    JobCoordinator coordinator = open.get(HostRecruiter.jobOf(conversation));
    return coordinator != null && coordinator.awaits(conversation);
  }
}
