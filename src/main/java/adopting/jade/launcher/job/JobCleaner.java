package adopting.jade.launcher.job;

import adopting.jade.compat.AlarmBehaviour;
import adopting.jade.transport.MessageSender;
import adopting.jade.transport.ReceivedSignal;
import adopting.jade.transport.Route;
import adopting.jade.transport.protocol.Directory;
import adopting.jade.transport.protocol.Protocols;
import adopting.jade.transport.protocol.Signal;
import adopting.wire.MalformedContentException;
import jade.core.AID;
import jade.core.Agent;
import jade.domain.FIPAAgentManagement.DFAgentDescription;
import jade.domain.FIPAAgentManagement.ServiceDescription;
import jade.lang.acl.ACLMessage;
import jade.lang.acl.MessageTemplate;
import java.util.List;
import java.util.function.Predicate;
import java.util.logging.Level;

/**
 * Cleans up after jobs. It discards the messages of those that have ended or are unknown, releases
 * hosts that still hold one, and removes dead agents from the DF.
 */
@SuppressWarnings("serial")
final class JobCleaner extends AlarmBehaviour {
  private static final String DF_CONVERSATION = "adopting-df-cleanup";

  private final MessageTemplate strays;

  JobCleaner(MessageTemplate template, Predicate<String> isAwaited) {
    this.strays =
        new MessageTemplate(
            message -> template.match(message) && !isAwaited.test(conversation(message)));
  }

  /** Searches first, since the DF logs a stack trace when told to remove an unlisted agent. */
  static void deregisterSolvers(Agent launcher, String job, AID host) {
    launcher.send(
        Directory.search(
            launcher, Directory.service(Directory.SOLVER, job, host), DF_CONVERSATION));
  }

  /** Removes the entry of a host or a launcher that has died without doing so. */
  static void deregisterDead(Agent launcher, AID dead) {
    launcher.send(Directory.search(launcher, dead, DF_CONVERSATION));
  }

  private static String conversation(ACLMessage message) {
    // No job takes a message of another protocol, whatever its conversation id.
    String id = String.valueOf(message.getConversationId());
    return Protocols.ANY.match(message) || HostRecruiter.isRecruiting(id) ? id : "";
  }

  @Override
  protected boolean step() {
    for (ACLMessage message = myAgent.receive(strays);
        message != null;
        message = myAgent.receive(strays)) {
      discard(message);
    }
    return false;
  }

  private void discard(ACLMessage message) {
    if (Protocols.HOSTING.equals(message.getProtocol()) && message.getConversationId() != null) {
      ReceivedSignal.read(message).ifPresent(incoming -> release(message, incoming));
    } else if (DF_CONVERSATION.equals(message.getConversationId())
        && Protocols.isFrom(message, myAgent.getDefaultDF())
        && message.getPerformative() == ACLMessage.INFORM) {
      deregister(message);
    }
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
      List<DFAgentDescription> entries = Directory.entries(result);
      for (DFAgentDescription entry : entries) {
        myAgent.send(Directory.deregister(myAgent, entry.getName()));
      }
      if (entries.size() >= Directory.PAGE) {
        ServiceDescription service = (ServiceDescription) entries.get(0).getAllServices().next();
        myAgent.send(Directory.search(myAgent, service, DF_CONVERSATION));
      }
    } catch (MalformedContentException e) {
      log(Level.WARNING, "Dead agents may stay in the DF", e);
    }
  }

  @Override
  protected void onError(Throwable cause) {
    log(Level.FINE, "Dropped a stray message", cause);
  }
}
