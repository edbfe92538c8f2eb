package adopting.jade.transport.protocol;

import adopting.jade.compat.AlarmBehaviour;
import jade.core.AID;
import jade.core.Agent;
import jade.lang.acl.ACLMessage;
import java.time.Duration;

/** Keeps an agent in the DF, from a moment after its start until it is {@link #withdraw}n. */
@SuppressWarnings("serial")
public final class DfRegistration extends AlarmBehaviour {
  private final Agent agent;
  private final String type;
  private final String name;
  private final AID replyTo;
  private final long dueAt;
  private boolean listed;

  /**
   * Lists {@code agent} as offering a service.
   *
   * @param replyTo who gets the DF's answers. For a solver that is its host: answers to many agents
   *     of a frozen container would hold all the DF's delivery threads.
   */
  public DfRegistration(Agent agent, String type, String name, AID replyTo, Duration delay) {
    this.agent = agent;
    this.type = type;
    this.name = name;
    this.replyTo = replyTo;
    this.dueAt = System.nanoTime() + delay.toNanos();
  }

  @Override
  protected boolean step() {
    if (System.nanoTime() - dueAt < 0) {
      wakeBy(dueAt);
    } else {
      finish();
      listed = true;
      send(Directory.register(agent, Directory.service(type, name, replyTo)));
    }
    return false;
  }

  @Override
  protected void onError(Throwable cause) {
    finish();
  }

  /** For the agent's {@code takeDown}, since the DF keeps the dead unless told otherwise. */
  public void withdraw() {
    if (listed) {
      send(Directory.deregister(agent, agent.getAID()));
    }
  }

  private void send(ACLMessage request) {
    request.addReplyTo(replyTo);
    request.addUserDefinedParameter(ACLMessage.DONT_NOTIFY_FAILURE, "true");
    agent.send(request);
  }
}
