package adopting.jade.worker;

import adopting.jade.compat.AlarmBehaviour;
import adopting.jade.compat.Delivery;
import adopting.jade.transport.MessageSender;
import adopting.jade.transport.ReceivedSignal;
import adopting.jade.transport.Route;
import adopting.jade.transport.protocol.DfRegistration;
import adopting.jade.transport.protocol.Protocols;
import adopting.jade.transport.protocol.Signal;
import adopting.wire.MalformedContentException;
import jade.core.AID;
import jade.core.Agent;
import jade.lang.acl.ACLMessage;
import jade.lang.acl.MessageTemplate;
import jade.wrapper.StaleProxyException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.logging.Level;

/**
 * Starts and ends solvers for launchers, answers their heartbeats, and passes on frames from other
 * machines. It never searches, so it answers promptly however busy its solvers are.
 */
@SuppressWarnings("serial")
public final class HostBehaviour extends AlarmBehaviour {
  /** Each solver is a thread. */
  private static final int MOST_SOLVERS = 4000;

  private static final int MESSAGES_PER_SLICE = 64;
  private static final MessageTemplate TEMPLATE = MessageTemplate.not(DfRegistration.ANSWERS);

  private final HostSettings settings;
  private final Supplier<Agent> solvers;
  private final Map<String, HostedJob> jobs = new HashMap<>();
  private final SolverRegistrations registrations = new SolverRegistrations();

  public HostBehaviour(HostSettings settings, Supplier<Agent> solvers) {
    this.settings = settings;
    this.solvers = solvers;
  }

  @Override
  protected boolean step() {
    boolean more = true;
    for (int i = 0; i < MESSAGES_PER_SLICE && more; i++) {
      ACLMessage message = myAgent.receive(TEMPLATE);
      more = message != null;
      if (message != null) {
        dispatch(message);
      }
    }
    registrations.renew(this, name -> jobs.values().stream().anyMatch(job -> job.runs(name)));
    for (String conversation : List.copyOf(jobs.keySet())) {
      more |= advance(conversation);
    }
    return more;
  }

  /** Ends every solver, for the host's {@code takeDown}. */
  public void releaseAll() {
    List.copyOf(jobs.keySet()).forEach(this::release);
  }

  private void dispatch(ACLMessage message) {
    String conversation = message.getConversationId();
    if (conversation == null || message.getSender() == null) {
      return;
    }
    if (Protocols.isFrom(message, myAgent.getDefaultDF())) {
      registrations.onAnswer(message);
    } else if (Protocols.SEARCH.equals(message.getProtocol())) {
      relay(conversation, message);
    } else if (!Protocols.HOSTING.equals(message.getProtocol())) {
      return;
    } else if (Protocols.isBounce(myAgent, message)) {
      release(conversation);
    } else {
      try {
        handle(conversation, message.getSender(), ReceivedSignal.parse(message));
      } catch (MalformedContentException e) {
        replyNotUnderstood(message, e);
      }
    }
  }

  /** Tells the launcher why its message cannot be read: it may be of another release. */
  private void replyNotUnderstood(ACLMessage message, MalformedContentException cause) {
    int performative = message.getPerformative();
    if (performative == ACLMessage.REQUEST || performative == ACLMessage.QUERY_IF) {
      ACLMessage reply = message.createReply();
      reply.setPerformative(ACLMessage.NOT_UNDERSTOOD);
      reply.setLanguage(null);
      reply.setOntology(null);
      reply.setContent(cause.getMessage());
      reply.addUserDefinedParameter(ACLMessage.DONT_NOTIFY_FAILURE, "true");
      Delivery.send(myAgent, reply);
    }
  }

  private void relay(String conversation, ACLMessage message) {
    HostedJob job = jobs.get(conversation);
    if (job != null && message.clearUserDefinedParameter(Protocols.RELAY_TO) instanceof String to) {
      AID solver = new AID(to, AID.ISGUID);
      if (job.runs(solver.getLocalName()) && myAgent.getHap().equals(solver.getHap())) {
        message.clearAllReceiver();
        message.setEnvelope(null);
        MessageSender.dispatch(myAgent, new Route(solver, null, true), message);
      }
    }
  }

  private void handle(String conversation, AID sender, ReceivedSignal incoming) {
    Signal signal = incoming.signal();
    MessageSender messageSender = new MessageSender(myAgent, conversation, incoming.language());
    HostedJob job = jobs.get(conversation);
    if (job == null && signal instanceof Signal.Allocate) {
      job = open(conversation, sender, messageSender);
    }
    if (job != null && job.lease().launcher().equals(sender)) {
      handleForJob(conversation, job, incoming);
    } else if (signal instanceof Signal.Heartbeat) {
      Signal answer =
          signal.epoch() == 0
              ? new Signal.Alive(0, true, messageSender.container())
              : new Signal.Lost(signal.epoch(), "it no longer has the job's solvers", true);
      messageSender.send(Route.to(sender), Protocols.HOSTING, answer);
    }
  }

  private HostedJob open(String conversation, AID launcher, MessageSender messageSender) {
    SolverArguments arguments =
        new SolverArguments(
            conversation,
            launcher,
            myAgent.getAID(),
            settings.lambdas().privateCosts(conversation),
            settings.registrationDelay());
    HostedJob job = new HostedJob(new JobLease(launcher, messageSender), arguments);
    jobs.put(conversation, job);
    return job;
  }

  private void handleForJob(String conversation, HostedJob job, ReceivedSignal incoming) {
    if (incoming.signal() instanceof Signal.Release) {
      if (job.lease().isReleasedBy(incoming.signal())) {
        release(conversation);
      }
      return;
    }
    if (job.lease().renew(incoming) && incoming.signal() instanceof Signal.Allocate allocate) {
      int others = jobs.values().stream().mapToInt(HostedJob::size).sum() - job.size();
      if (others + allocate.solvers().size() > MOST_SOLVERS) {
        abort(conversation, job, "it runs at most " + MOST_SOLVERS + " solvers", false);
        return;
      }
      job.keepOnly(allocate.solvers());
    }
    Optional<String> killedSolver = job.killedSolver();
    if (killedSolver.isPresent()) {
      abort(conversation, job, "its solver " + killedSolver.get() + " was killed", true);
    } else {
      job.lease().answer(job.isReady());
    }
  }

  /** Starts one solver at most, so that heartbeats are answered in between. */
  private boolean advance(String conversation) {
    HostedJob job = jobs.get(conversation);
    if (job == null || job.lease().hasLapsed(this, job.isReady())) {
      release(conversation);
      return false;
    } else if (job.isReady()) {
      return false;
    }
    try {
      job.startNext(myAgent, solvers.get());
      if (job.isReady()) {
        job.lease().answer(true);
      }
    } catch (StaleProxyException | RuntimeException | OutOfMemoryError e) {
      abort(conversation, job, "it cannot start a solver: " + e.getMessage(), false);
    }
    return true;
  }

  private void abort(String conversation, HostedJob job, String cause, boolean available) {
    job.lease().reportLost(cause, available);
    release(conversation);
  }

  private void release(String conversation) {
    HostedJob job = jobs.remove(conversation);
    if (job != null) {
      job.keepOnly(List.of());
    }
  }

  @Override
  protected void onError(Throwable cause) {
    log(Level.WARNING, myAgent.getName() + " dropped a message", cause);
  }
}
