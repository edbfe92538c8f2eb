package adopting.jade.transport.protocol;

import adopting.jade.compat.AlarmBehaviour;
import adopting.wire.MalformedContentException;
import jade.core.AID;
import jade.core.Agent;
import jade.domain.FIPAAgentManagement.DFAgentDescription;
import jade.domain.FIPAAgentManagement.ServiceDescription;
import jade.lang.acl.ACLMessage;
import jade.lang.acl.MessageTemplate;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.logging.Level;
import org.jspecify.annotations.Nullable;

/**
 * Registers an agent with the DF after a delay, and keeps it there until {@link #deregister}: it
 * renews a lease, and registers again if the entry is lost.
 */
@SuppressWarnings("serial")
public final class DfRegistration extends AlarmBehaviour {
  private static final String CONVERSATION = "adopting-df-registration";

  /** The DF's answers, which the agent's other behaviours must leave queued. */
  public static final MessageTemplate ANSWERS = MessageTemplate.MatchConversationId(CONVERSATION);

  private static final long CHECK_NANOS = TimeUnit.SECONDS.toNanos(5);

  private enum Request {
    REGISTER,
    SEARCH,
    RENEW
  }

  private final Agent agent;
  private final ServiceDescription service;
  private final AID keeper;
  private Request next = Request.REGISTER;
  private @Nullable Request last;
  private long dueAt;

  /** Shortened when an entry expires early, as it does if the DF's clock is ahead of ours. */
  private long longestWait = CHECK_NANOS;

  /**
   * Lists {@code agent} as offering a service.
   *
   * @param keeper who gets the DF's answers and renews the lease. For a solver that is its host:
   *     answers to many agents of a frozen container would hold all the DF's delivery threads.
   */
  public DfRegistration(Agent agent, String type, String name, AID keeper, Duration delay) {
    this.agent = agent;
    this.service = Directory.service(type, name, keeper);
    this.keeper = keeper;
    this.dueAt = System.nanoTime() + delay.toNanos();
    if (keepsItself()) {
      DirectorySearch.addShard(service, agent.getAID());
    }
  }

  @Override
  protected boolean step() {
    ACLMessage answer = keepsItself() ? agent.receive(ANSWERS) : null;
    if (answer != null) {
      if (Protocols.isFrom(answer, agent.getDefaultDF())) {
        onAnswer(answer);
      }
      return true;
    }
    if (System.nanoTime() - dueAt >= 0) {
      ask();
    }
    if (keepsItself() || last == null) {
      wakeBy(dueAt);
    } else {
      finish();
    }
    return false;
  }

  @Override
  protected void onError(Throwable cause) {
    log(Level.FINE, "The DF could not be asked", cause);
    schedule(Request.SEARCH, CHECK_NANOS);
  }

  /** For the agent's {@code takeDown}, since by default the DF keeps the entries of dead agents. */
  public void deregister() {
    if (last != null) {
      send(Directory.deregister(agent, agent.getAID()));
    }
  }

  private boolean keepsItself() {
    return keeper.equals(agent.getAID());
  }

  private void ask() {
    DFAgentDescription entry = Directory.entry(agent.getAID(), service);
    last = next;
    send(
        switch (next) {
          case REGISTER -> Directory.register(agent, entry);
          case RENEW -> Directory.renew(agent, entry);
          case SEARCH -> Directory.search(agent, agent.getAID(), CONVERSATION);
        });
    schedule(Request.SEARCH, CHECK_NANOS); // Unless an answer comes first.
  }

  private void onAnswer(ACLMessage answer) {
    if (answer.getPerformative() == ACLMessage.FAILURE && last == Request.RENEW) {
      longestWait = Math.max(Directory.SHORTEST_RENEWAL_NANOS, longestWait / 2);
      schedule(Request.REGISTER, 0);
    } else if (answer.getPerformative() == ACLMessage.FAILURE && last == Request.REGISTER) {
      // A dead agent of this name is still listed.
      schedule(Request.RENEW, Directory.SHORTEST_RENEWAL_NANOS);
    } else if (answer.getPerformative() == ACLMessage.INFORM && last == Request.SEARCH) {
      onSearched(answer);
    } else {
      Directory.leasedEntry(answer)
          .map(Directory::renewalNanos)
          .ifPresent(wait -> schedule(Request.RENEW, Math.min(wait, longestWait)));
      longestWait = Math.min(CHECK_NANOS, longestWait + longestWait / 64);
    }
  }

  private void onSearched(ACLMessage result) {
    try {
      List<DFAgentDescription> entries = Directory.entries(result);
      if (entries.isEmpty()) {
        schedule(Request.REGISTER, 0);
      } else if (entries.get(0).getLeaseTime() != null) {
        schedule(Request.RENEW, 0);
      }
    } catch (MalformedContentException e) {
      onError(e);
    }
  }

  private void schedule(Request request, long nanos) {
    next = request;
    // Agents that ask in step could freeze together, with all the DF's delivery threads at them.
    dueAt = System.nanoTime() + nanos - ThreadLocalRandom.current().nextLong(nanos / 2 + 1);
  }

  private void send(ACLMessage request) {
    request.setConversationId(keepsItself() ? CONVERSATION : Directory.SOLVER);
    request.addReplyTo(keeper);
    request.addUserDefinedParameter(ACLMessage.DONT_NOTIFY_FAILURE, "true");
    agent.send(request);
  }
}
