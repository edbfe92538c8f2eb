package adopting.jade.launcher.job;

import adopting.jade.compat.AlarmBehaviour;
import adopting.jade.transport.MessageSender;
import adopting.jade.transport.ReceivedSignal;
import adopting.jade.transport.Route;
import adopting.jade.transport.protocol.Directory;
import adopting.jade.transport.protocol.Protocols;
import adopting.jade.transport.protocol.Signal;
import jade.core.AID;
import jade.core.Agent;
import jade.domain.DFService;
import jade.domain.FIPAAgentManagement.DFAgentDescription;
import jade.domain.FIPAAgentManagement.ServiceDescription;
import jade.domain.FIPAException;
import jade.lang.acl.ACLMessage;
import jade.lang.acl.MessageTemplate;
import java.util.function.Predicate;
import java.util.logging.Level;

/**
 * Cleans up after jobs. It discards the messages of those that have ended or are unknown, releases
 * hosts that still hold one, and removes the solvers of lost hosts from the DF.
 */
@SuppressWarnings("serial")
final class JobCleaner extends AlarmBehaviour {
  private static final String DF_CONVERSATION = "adopting-df-cleanup";

  /** The most results that a DF returns for one search, by default. */
  private static final int PAGE = 100;

  private final MessageTemplate strays;

  JobCleaner(MessageTemplate template, Predicate<String> isAwaited) {
    this.strays =
        new MessageTemplate(
            message -> template.match(message) && !isAwaited.test(conversation(message)));
  }

  /** Searches first, since the DF logs a stack trace when told to remove an unlisted agent. */
  static void deregisterSolvers(Agent launcher, String job, AID host) {
    Directory.search(launcher, Directory.service(Directory.SOLVER, job, host), DF_CONVERSATION);
  }

  private static String conversation(ACLMessage message) {
    // No job takes a message of another protocol, whatever its conversation id.
    String id = String.valueOf(message.getConversationId());
    return Protocols.ANY.match(message) || HostRecruiter.isRecruiting(id) ? id : "";
  }

  @Override
  protected boolean step() {
    ACLMessage message = myAgent.receive(strays);
    if (message == null) {
      return false;
    }
    if (Protocols.HOSTING.equals(message.getProtocol()) && message.getConversationId() != null) {
      ReceivedSignal.read(message).ifPresent(incoming -> release(message, incoming));
    } else if (DF_CONVERSATION.equals(message.getConversationId())
        && Protocols.isFrom(message, myAgent.getDefaultDF())
        && message.getPerformative() == ACLMessage.INFORM) {
      deregister(message);
    }
    return true;
  }

  private void release(ACLMessage message, ReceivedSignal incoming) {
    if (incoming.signal() instanceof Signal.Alive alive && alive.epoch() > 0) {
      Route host = Route.to(message.getSender());
      new MessageSender(myAgent, message.getConversationId(), incoming.language())
          .send(host, Protocols.HOSTING, new Signal.Release(alive.epoch()));
    }
  }

  private void deregister(ACLMessage result) {
    try {
      DFAgentDescription[] entries = DFService.decodeResult(result.getContent());
      for (DFAgentDescription entry : entries) {
        myAgent.send(Directory.deregister(myAgent, entry.getName()));
      }
      if (entries.length >= PAGE) {
        ServiceDescription service = (ServiceDescription) entries[0].getAllServices().next();
        Directory.search(myAgent, service, DF_CONVERSATION);
      }
    } catch (FIPAException e) {
      log(Level.WARNING, "The solvers of a lost host may stay in the DF", e);
    }
  }

  @Override
  protected void onError(Throwable cause) {
    log(Level.FINE, "Dropped a stray message", cause);
  }
}
