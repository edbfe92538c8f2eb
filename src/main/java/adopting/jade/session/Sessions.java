package adopting.jade.session;

import adopting.jade.host.Locker;
import adopting.jade.protocol.Protocols;
import adopting.run.AgentRuntime;
import jade.core.Agent;
import jade.lang.acl.MessageTemplate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** Gives each job of one launcher its team. Any thread may ask for one. */
public final class Sessions {
  private final Agent launcher;
  private final HostPolicy policy;
  private final Locker locker;
  private final List<Host> ownHosts;
  private final RunErrands errands = new RunErrands();
  private final DiscardStrays strays;
  private final Map<String, Session> open = new HashMap<>();

  /**
   * Adds the behaviours that all jobs share to {@code launcher}.
   *
   * @param ownHosts are used beside those in the DF
   * @param locker the one that the hosts in this JVM were given
   */
  public Sessions(Agent launcher, HostPolicy policy, List<Host> ownHosts, Locker locker) {
    this.launcher = launcher;
    this.policy = policy;
    this.ownHosts = ownHosts;
    this.locker = locker;
    launcher.addBehaviour(errands);
    UnlistLost unlisting = new UnlistLost(launcher);
    launcher.addBehaviour(unlisting);
    MessageTemplate rest = MessageTemplate.and(mail(), MessageTemplate.not(unlisting.mail()));
    strays = new DiscardStrays(rest, this::isAwaited);
    launcher.addBehaviour(strays);
  }

  /** The messages that sessions take from the mailbox. Other behaviours must leave them there. */
  public MessageTemplate mail() {
    return MessageTemplate.or(
        Protocols.any(), MessageTemplate.MatchSender(launcher.getDefaultDF()));
  }

  /** A team on hosts that are found through the DF. */
  public AgentRuntime open(TeamSpec spec) {
    return open(spec, List.of());
  }

  /** A team on {@code hosts}, or if there are none, as for {@link #open(TeamSpec)}. */
  public AgentRuntime open(TeamSpec spec, List<Host> hosts) {
    String conversation = spec.conversation();
    Session session = new Session(launcher, spec, policy);
    errands.post(
        () -> {
          open.put(conversation, session);
          session.open(hosts, ownHosts);
        });
    Runnable closing =
        () -> {
          open.remove(conversation);
          session.close();
          locker.clear(conversation);
          // What the session left in the mailbox has just become stray.
          strays.restart();
        };
    boolean lingers = !policy.linger().isZero() && spec.guests().isEmpty();
    return new JadeRuntime(
        spec, session, errands, locker, lingers ? () -> later(closing) : closing);
  }

  /** Fails every job and ends its solvers, for the launcher's {@code takeDown}. */
  public void closeAll() {
    errands.close();
    open.values().forEach(Session::close);
    open.clear();
  }

  /** The Sniffer erases an agent's column when it dies. */
  private void later(Runnable closing) {
    CompletableFuture.delayedExecutor(
            policy.linger().toMillis(), TimeUnit.MILLISECONDS, Runnable::run)
        .execute(() -> errands.post(closing));
  }

  private boolean isAwaited(String conversation) {
    Session session = open.get(RecruitHosts.jobOf(conversation));
    return session != null && session.awaits(conversation);
  }
}
