package adopting.jade.transport.protocol;

import adopting.jade.compat.AlarmBehaviour;
import jade.core.AID;
import jade.core.Agent;
import jade.domain.FIPAAgentManagement.ServiceDescription;
import jade.lang.acl.ACLMessage;
import java.time.Duration;

/** Registers an agent with the DF after a delay, and keeps it there until {@link #deregister}. */
@SuppressWarnings("serial")
public final class DfRegistration extends AlarmBehaviour {
  private final Agent agent;
  private final ServiceDescription service;
  private final AID replyTo;
  private final long dueAt;
  private boolean registered;

  /**
   * Lists {@code agent} as offering a service.
   *
   * @param replyTo who gets the DF's answers. For a solver that is its host: answers to many agents
   *     of a frozen container would hold all the DF's delivery threads.
   */
  public DfRegistration(Agent agent, String type, String name, AID replyTo, Duration delay) {
    this.agent = agent;
    this.service = Directory.service(type, name, replyTo);
    this.replyTo = replyTo;
    this.dueAt = System.nanoTime() + delay.toNanos();
  }

  @Override
  protected boolean step() {
    if (System.nanoTime() - dueAt < 0) {
      wakeBy(dueAt);
    } else {
      finish();
      registered = true;
      send(Directory.register(agent, service));
    }
    return false;
  }

  @Override
  protected void onError(Throwable cause) {
    finish();
  }

  /** For the agent's {@code takeDown}, since by default the DF keeps the entries of dead agents. */
  public void deregister() {
    if (registered) {
      send(Directory.deregister(agent, agent.getAID()));
    }
  }

  private void send(ACLMessage request) {
    request.addReplyTo(replyTo);
    request.addUserDefinedParameter(ACLMessage.DONT_NOTIFY_FAILURE, "true");
    agent.send(request);
  }
}
