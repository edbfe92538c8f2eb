package adopting.jade.launcher.job;

import adopting.jade.compat.AlarmBehaviour;
import adopting.jade.transport.protocol.Directory;
import jade.core.AID;
import jade.core.Agent;
import jade.domain.DFService;
import jade.domain.FIPAAgentManagement.DFAgentDescription;
import jade.domain.FIPAAgentManagement.ServiceDescription;
import jade.domain.FIPAException;
import jade.lang.acl.ACLMessage;
import jade.lang.acl.MessageTemplate;
import java.util.logging.Level;

/**
 * Deregisters the solvers of a lost host from the DF. It searches first, since the DF logs a stack
 * trace for each attempt to remove an agent that it does not list.
 */
@SuppressWarnings("serial")
final class DfCleaner extends AlarmBehaviour {
  private static final String CONVERSATION = "adopting-df-cleanup";

  /** The most results that a DF returns for one search, by default. */
  private static final int PAGE = 100;

  private final MessageTemplate template;

  DfCleaner(Agent launcher) {
    template =
        MessageTemplate.and(
            MessageTemplate.MatchConversationId(CONVERSATION),
            MessageTemplate.MatchSender(launcher.getDefaultDF()));
  }

  /** Starts on the solvers that {@code host} ran for a job. It goes on after the job has ended. */
  static void deregisterSolvers(Agent launcher, String job, AID host) {
    Directory.search(launcher, Directory.service(Directory.SOLVER, job, host), CONVERSATION);
  }

  MessageTemplate template() {
    return template;
  }

  @Override
  protected boolean step() {
    ACLMessage answer = myAgent.receive(template);
    if (answer != null && answer.getPerformative() == ACLMessage.INFORM) {
      try {
        deregister(DFService.decodeResult(answer.getContent()));
      } catch (FIPAException e) {
        onError(e);
      }
    }
    return answer != null;
  }

  private void deregister(DFAgentDescription[] entries) {
    for (DFAgentDescription entry : entries) {
      myAgent.send(Directory.deregister(myAgent, entry.getName()));
    }
    if (entries.length >= PAGE) {
      Directory.search(
          myAgent, (ServiceDescription) entries[0].getAllServices().next(), CONVERSATION);
    }
  }

  @Override
  protected void onError(Throwable cause) {
    log(Level.WARNING, "The solvers of a lost host may stay in the DF", cause);
  }
}
