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
import java.util.logging.Logger;

/**
 * Takes the solvers of a lost host out of the DF, which they cannot do themselves. It asks who is
 * listed first, since the DF logs a stack trace for each that is not.
 */
@SuppressWarnings("serial")
final class DfCleaner extends AlarmBehaviour {
  private static final String CONVERSATION = "adopting-unlisting";

  /** A DF returns no more at a time, unless its owner says otherwise. */
  private static final int PAGE = 100;

  private final MessageTemplate template;

  DfCleaner(Agent launcher) {
    template =
        MessageTemplate.and(
            MessageTemplate.MatchConversationId(CONVERSATION),
            MessageTemplate.MatchSender(launcher.getDefaultDF()));
  }

  /** Starts on the solvers that {@code host} ran for a job. It goes on after the job has ended. */
  static void begin(Agent launcher, String job, AID host) {
    ask(launcher, Directory.service(Directory.SOLVER, job, host));
  }

  MessageTemplate template() {
    return template;
  }

  private static void ask(Agent launcher, ServiceDescription service) {
    ACLMessage search = Directory.search(launcher, service);
    search.setConversationId(CONVERSATION);
    launcher.send(search);
  }

  @Override
  protected boolean step() {
    ACLMessage answer = myAgent.receive(template);
    if (answer != null && answer.getPerformative() == ACLMessage.INFORM) {
      try {
        unlist(DFService.decodeResult(answer.getContent()));
      } catch (FIPAException e) {
        onError(e);
      }
    }
    return answer != null;
  }

  private void unlist(DFAgentDescription[] entries) {
    for (DFAgentDescription entry : entries) {
      myAgent.send(Directory.deregister(myAgent, entry.getName()));
    }
    if (entries.length >= PAGE) {
      ask(myAgent, (ServiceDescription) entries[0].getAllServices().next());
    }
  }

  @Override
  protected void onError(Throwable cause) {
    Logger.getLogger(DfCleaner.class.getName())
        .log(Level.WARNING, "The solvers of a lost host may stay in the DF", cause);
  }
}
